/** The options and arguments of every command that reads a project. */
import { existsSync, statSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import { plural } from '../../rules/support/words';
import { tuneCompilerFor } from '../host/compiler-tuning';
import { UsageError } from '../host/errors';
import { readTextFile } from '../host/text-files';
import { openWorkspace, type Workspace, type WorkspaceRequest } from '../host/workspace';
import type { Project } from '../project/project';
import { isSourcePath, withForwardSlashes } from '../sources/paths';
import { note, showProgress } from './terminal';

export interface ProjectOptions {
  readonly define?: readonly string[];
  readonly project?: readonly string[];
  readonly config?: string;
  readonly allowEmpty?: boolean;
}

export function addProjectOptions(command: Command): Command {
  return command
    .option('-D, --define <name[=value]>', 'set a preprocessor symbol (repeatable)', collectDefine)
    .option('--project <file>', 'read this compile_commands.json, .vcxproj or .sln (repeatable)', collect)
    .option('--config <file>', 'read this file in place of marker-lint.json')
    .option('--no-cache', 'neither read nor write a cache');
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function collectDefine(value: string, earlier?: readonly string[]): string[] {
  if (!/^[A-Za-z_]\w*($|[=#(])/.test(value)) throw new InvalidArgumentError('Write NAME or NAME=VALUE.');
  return collect(value, earlier);
}

/** No path means the working folder, and `@file` stands for the paths that the file lists. */
export async function openFromOptions(
  written: readonly string[],
  options: ProjectOptions,
  more: Partial<WorkspaceRequest> = {},
): Promise<Workspace> {
  const given = written.length > 0 ? written : ['.'];
  const workspace = await openWorkspace({
    paths: more.texts ? given : (await Promise.all(given.map(expand))).flat(),
    workingFolder: process.cwd(),
    defines: options.define,
    projects: options.project,
    configFile: options.config,
    onNote: note,
    onProgress: (done, total) => {
      showProgress(() => `Reading files: ${done} of ${total}`);
    },
    ...more,
  });
  if (workspace.reportedCount === 0 && !options.allowEmpty) {
    throw new UsageError(emptyMessage(given, workspace));
  }
  tuneCompilerFor(workspace.sources.length);
  return workspace;
}

/** Does the analysis that a report would do anyway, showing how far it has come. */
export function analyseWithProgress(project: Project): void {
  const steps = project.analysis.steps();
  for (let done = 0; !steps.next().done; done++) showProgress(() => `Analysing: ${plural(done, 'function')}`);
}

async function expand(argument: string): Promise<string[]> {
  if (argument === '') throw new UsageError('one of the paths is empty');
  if (existsSync(argument)) return [argument];
  if (argument.startsWith('@')) return pathsInList(argument.slice(1));
  if (!/[*?]/.test(argument)) return [argument];
  return (await import('../host/wildcards')).sourcesMatching(argument, process.cwd());
}

/** A list comes from version control, so it also names assets and deleted files. */
function pathsInList(list: string): string[] {
  const lines = readTextFile(list, `the list ${list}`).split(/[\r\n]+/);
  const paths = lines.map((line) => withForwardSlashes(line.trim().replace(/^"(.*)"$/, '$1')));
  return paths.filter((path) => {
    if (path === '' || path.startsWith('#')) return false;
    if (!existsSync(path) && isSourcePath(path)) note(`skipped ${path} of ${list}: it does not exist`);
    return existsSync(path) && (isSourcePath(path) || statSync(path).isDirectory());
  });
}

function emptyMessage(given: readonly string[], { leftOutCount }: Workspace): string {
  const place = given.length > 3 ? `the ${given.length} paths` : given.join(', ');
  if (leftOutCount === 0) return `no C or C++ file was found in ${place}`;
  return `no file is left to check in ${place}: the config or an ignore file excludes ${plural(leftOutCount, 'file')}`;
}
