import { existsSync, statSync } from 'node:fs';
import { tuneCompilerFor } from '../../host/compiler-tuning';
import { foldersAbove, parentOf, walk } from '../../host/discovery';
import { digestFile, readText } from '../../host/reading';
import { isSettingsFile, openWorkspace, type Workspace, type WorkspaceRequest } from '../../host/workspace';
import { isSourcePath } from '../../sources/paths';
import type { OpenFile } from '../documents/open-file';

/** Keeps one project equal to the disk, with the open files laid over it. */
export class ProjectLoader {
  workspace: Workspace | undefined;
  needsOpening = true;
  private readonly changedOnDisk = new Set<string>();
  /** What the project has been given in place of the disk's text. */
  private readonly overlays = new Map<string, string>();
  private sourceFolders: ReadonlySet<string> = new Set();

  /** If this fails, the workspace from before stays. */
  async open(request: WorkspaceRequest): Promise<void> {
    this.needsOpening = false;
    this.workspace = await openWorkspace(request);
    tuneCompilerFor(this.workspace.sources.length);
    this.overlays.clear();
    const parents = new Set(this.workspace.sources.map(parentOf));
    this.sourceFolders = new Set([...parents].flatMap(foldersAbove));
  }

  /** Notes that something happened to a file or folder. Says whether that can matter. */
  notice(path: string): boolean {
    if (this.workspace?.project.file(path) && existsSync(path)) {
      this.changedOnDisk.add(path);
      return !this.overlays.has(path);
    }
    if (this.needsOpening) return false;
    const matters = isSourcePath(path) || isSettingsFile(path) || this.isFolderOfSources(path);
    this.needsOpening = matters;
    return matters;
  }

  update(openFiles: readonly OpenFile[]): void {
    const project = this.workspace?.project;
    if (!project) return;
    for (const path of this.changedOnDisk) {
      if (this.overlays.has(path) || !existsSync(path)) continue;
      // Only a file whose old text is at hand can be compared with it, and so keep most of its analysis.
      if (project.file(path)?.isOutlined) project.setText(path, readText(path));
      else project.addFile(path, digestFile(path), readText);
    }
    this.changedOnDisk.clear();

    for (const path of this.overlays.keys()) {
      if (openFiles.some((file) => file.path === path)) continue;
      this.overlays.delete(path);
      if (existsSync(path)) project.setText(path, readText(path));
      else project.removeFile(path);
    }
    for (const file of openFiles) {
      file.catchUp();
      if (this.overlays.get(file.path) !== file.text) project.setText(file.path, file.text);
      this.overlays.set(file.path, file.text);
    }
  }

  discardAnalysis(): void {
    const project = this.workspace?.project;
    if (project) project.settings = { ...project.settings };
  }

  /** A folder that is moved or deleted gives one event, and none for its files. */
  private isFolderOfSources(path: string): boolean {
    if (!existsSync(path)) return this.sourceFolders.has(path);
    const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
    return isFolder && walk([path]).sources.some((source) => !this.workspace?.project.file(source));
  }
}
