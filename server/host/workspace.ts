import { Project } from '../project/project';
import { DEFAULT_SETTINGS } from '../project/settings';
import { withDefines } from '../sources/defines';
import { isSourcePath, SOURCE_EXTENSIONS } from '../sources/paths';
import { createParser } from './assets';
import { digestFiles } from './digesting';
import { absolutePath, isFolder, isInside, projectRootOf, walk } from './discovery';
import { UsageError } from './errors';
import { readText } from './reading';

export interface WorkspaceRequest {
  /** Files and folders to report on, as the user wrote them. */
  readonly paths: readonly string[];
  readonly workingFolder: string;
  /** `NAME` or `NAME=VALUE`. */
  readonly defines?: readonly string[];
  /** Problems that do not stop the run. */
  readonly onNote?: (note: string) => void;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Workspace {
  readonly project: Project;
  readonly roots: readonly string[];
  /** The requested files that are to be reported on. The rest of their project only supplies wrappers. */
  readonly isReported: (path: string) => boolean;
  readonly reportedCount: number;
}

/** Turns paths on disk into a project. The command line and the language server both start here. */
export async function openWorkspace(request: WorkspaceRequest): Promise<Workspace> {
  const workingFolder = absolutePath('.', request.workingFolder);
  const targets = request.paths.map((written) => {
    const path = absolutePath(written, workingFolder);
    if (!isFolder(path, written) && !isSourcePath(path)) {
      throw new UsageError(
        `${written} is not a C or C++ file (expected one of .${SOURCE_EXTENSIONS.join(' .')})`,
      );
    }
    return path;
  });
  const roots = [...new Set(targets.map((target) => projectRootOf(target, workingFolder)))].sort();
  const tree = walk([...roots, ...targets.filter((target) => isFolder(target))]);
  for (const problem of tree.problems) request.onNote?.(problem);
  const sources = [...new Set([...tree.sources, ...targets.filter((target) => !isFolder(target))])];

  const configurations = withDefines(request.defines ?? []);
  const project = new Project(await createParser(), {
    ...DEFAULT_SETTINGS,
    configurationsOf: () => configurations,
  });
  const digests = await digestFiles(sources, (done) => request.onProgress?.(done, sources.length));
  digests.forEach((digest, index) => {
    project.addFile(sources[index] as string, digest, readText);
  });
  const isReported = (path: string): boolean => targets.some((target) => isInside(path, target));
  return { project, roots, isReported, reportedCount: sources.filter(isReported).length };
}
