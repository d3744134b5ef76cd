import type { Workspace } from '../../host/workspace';
import type { Project } from '../../project/project';
import type { OpenFiles } from '../open-files';
import type { Session } from '../session';
import type { EditorSettings } from '../settings';

/** What a request about one document is answered from. */
export interface View {
  readonly path: string;
  readonly session: Session;
  readonly workspace: Workspace;
  readonly project: Project;
  readonly openFiles: OpenFiles;
  readonly settings: EditorSettings;
}
