import { isInside, projectRootOf } from '../../host/discovery';
import type { OpenFile } from '../documents/open-file';
import { Session, type SessionHost } from './session';

/**
 * Decides which project a file belongs to. All folders of the workspace make one, as they would on one command line,
 * so that a game sees the wrappers of an engine beside it. A file elsewhere has its own for as long as it is open.
 */
export class Sessions {
  folders: readonly string[] = [];
  private main: Session | undefined;
  private readonly outside = new Map<string, Session>();

  constructor(private readonly host: SessionHost) {}

  all(): Session[] {
    return [...(this.main ? [this.main] : []), ...this.outside.values()];
  }

  of({ path, root }: OpenFile): Session | undefined {
    return this.main?.covers(path) ? this.main : this.outside.get(root);
  }

  setFolders(folders: readonly string[]): void {
    this.main?.dispose();
    this.folders = folders;
    const outermostOf = (folder: string): string =>
      folders.toSorted().find((other) => isInside(folder, other)) ?? folder;
    const roots = [...new Set(folders.map((folder) => projectRootOf(folder, outermostOf(folder))))];
    this.main = folders.length > 0 ? new Session(this.host, roots, folders) : undefined;
  }

  /** Starts and ends the sessions of files outside the workspace. */
  serve(files: readonly OpenFile[]): void {
    const roots = new Set(files.filter(({ path }) => !this.main?.covers(path)).map(({ root }) => root));
    for (const [root, session] of this.outside) {
      if (roots.delete(root)) continue;
      session.dispose();
      this.outside.delete(root);
    }
    for (const root of roots) this.outside.set(root, new Session(this.host, [root], []));
  }
}
