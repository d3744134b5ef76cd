import type { Workspace } from '../../host/workspace';
import type { Project } from '../../project/project';
import type { OpenFiles } from '../documents/open-files';
import type { Session } from '../projects/session';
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
