import { existsSync } from 'node:fs';
import { isDefined } from '../../rules/support/collections';
import { type Config, CONFIG_FILE_NAME } from '../config/types';
import type { Digest } from '../index/digest';
import { Project } from '../project/project';
import { baseName } from '../sources/paths';
import type { Baseline } from '../suppressions/baseline';
import { createParser } from './assets';
import { BASELINE_FILE_NAME, readBaseline } from './baseline-file';
import { ConfigFiles, readConfig } from './config-files';
import { digestFiles } from './digesting';
import { absolutePath, BUILD_FILE, childOf, IGNORE_FILE_NAMES, ignoreFilesAbove } from './discovery';
import { IgnoreFiles } from './ignore-files';
import { readText } from './reading';
import { selectionOf } from './selection';
import { resolveTargets, walkAround } from './targets';
import { settingsOf } from './workspace-settings';

const READ_BY_BUILD_FILES = /\.(props|targets|vcxitems|rsp)$|\/CMakeCache\.txt$/i;

/** Paths are as the user wrote them: absolute, or relative to the working folder. */
export interface WorkspaceRequest {
  /** Files and folders to report on. */
  readonly paths: readonly string[];
  readonly workingFolder: string;
  /** Text that stands in for a file, by its entry in `paths`. */
  readonly texts?: ReadonlyMap<string, string>;
  /** `NAME` or `NAME=VALUE`. */
  readonly defines?: readonly string[];
  /** Build files to read in place of those that are found. */
  readonly projects?: readonly string[];
  /** A config file to read in place of those that are found. */
  readonly configFile?: string;
  /** Wins over the config files. */
  readonly config?: Config;
  /** A baseline to read in place of the one in the project's root, or false for none. */
  readonly baselineFile?: string | false;
  /** Problems that do not stop the run. */
  readonly onNote?: (note: string) => void;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Workspace {
  readonly project: Project;
  readonly roots: readonly string[];
  /** Every source file of the project, reported on or not. */
  readonly sources: readonly string[];
  /** The absolute form of each of the request's `paths`. */
  readonly targets: readonly string[];
  /** Whether a file is among the requested ones, even if a config or an ignore file leaves it out. */
  readonly isNamed: (path: string) => boolean;
  /** Whether to report on a file, even one created later. The rest of the project only supplies wrappers. */
  readonly isReported: (path: string) => boolean;
  readonly reportedCount: number;
  /** How many of the named files a config or an ignore file leaves out. */
  readonly leftOutCount: number;
  readonly baseline: Baseline;
  /** The config, ignore and baseline files that were read. */
  readonly settingsFiles: readonly string[];
}

/** Whether a change to this file calls for opening the workspace again. */
export function isSettingsFile(path: string): boolean {
  const names = [CONFIG_FILE_NAME, BASELINE_FILE_NAME, ...IGNORE_FILE_NAMES];
  return names.includes(baseName(path)) || BUILD_FILE.test(path) || READ_BY_BUILD_FILES.test(path);
}

/** Turns paths on disk into a project. The command line, the library and the language server all start here. */
export async function openWorkspace(request: WorkspaceRequest): Promise<Workspace> {
  const { paths, texts, defines, configFile, onNote } = request;
  const workingFolder = absolutePath('.', request.workingFolder);
  const resolve = (path: string): string => absolutePath(path, workingFolder);
  const targets = resolveTargets(paths, workingFolder, (written) => texts?.has(written) === true);
  const roots = [...new Set(targets.map(({ root }) => root))].sort();
  const tree = walkAround(targets);
  for (const problem of tree.problems) onNote?.(problem);

  const configPaths = configFile === undefined ? tree.configFiles : [];
  const namedConfig = configFile === undefined ? undefined : await readConfig(resolve(configFile));
  const overlays = [request.config, namedConfig].filter(isDefined);
  const configs = await ConfigFiles.read(configPaths, overlays, workingFolder);
  const ignorePaths = [...new Set([...tree.ignoreFiles, ...roots.flatMap(ignoreFilesAbove)])];
  const statusOf = selectionOf(targets, configs, await IgnoreFiles.read(ignorePaths));
  const baselinePaths = baselinePathsOf(request, roots, resolve);
  const baseline = (await Promise.all(baselinePaths.map(readBaseline))).flat();

  const builds = { found: tree.buildFiles, named: request.projects?.map(resolve), defines, onNote };
  const project = new Project(await createParser(), await settingsOf(configs, builds));
  const namedFiles = targets.filter(({ isFolder }) => !isFolder).map(({ path }) => path);
  const sources = [...new Set([...tree.sources, ...namedFiles])];
  const digests = await digestFiles(sources, {
    onProgress: (done) => request.onProgress?.(done, sources.length),
  });
  sources.forEach((path, index) => {
    project.addFile(path, digests[index] as Digest, readText);
  });
  targets.forEach(({ path }, index) => {
    const text = texts?.get(paths[index] as string);
    if (text !== undefined) project.setText(path, text);
  });

  return {
    project,
    roots,
    sources,
    targets: targets.map(({ path }) => path),
    isNamed: (path) => statusOf(path) !== 'not-named',
    isReported: (path) => statusOf(path) === 'reported',
    reportedCount: sources.filter((path) => statusOf(path) === 'reported').length,
    leftOutCount: sources.filter((path) => statusOf(path) === 'left-out').length,
    baseline,
    settingsFiles: [...configPaths, ...ignorePaths, ...baselinePaths],
  };
}

function baselinePathsOf(
  { baselineFile }: WorkspaceRequest,
  roots: readonly string[],
  resolve: (path: string) => string,
): string[] {
  if (baselineFile !== undefined) return baselineFile === false ? [] : [resolve(baselineFile)];
  return roots.map((root) => childOf(root, BASELINE_FILE_NAME)).filter((path) => existsSync(path));
}
