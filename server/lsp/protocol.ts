/** What the server adds to the Language Server Protocol. This is all that the extension knows of it. */
import type { Location, Position } from 'vscode-languageserver';

export const SETTINGS_SECTION = 'markerLint';

/** Notification from the server, with `Status`. */
export const STATUS = 'markerLint/status';
/** Request with `TextDocumentPositionParams`, answered with `MarkerTrees`, or null outside any function. */
export const MARKER_TREES = 'markerLint/markerTrees';

/** Command that takes `DocumentPosition`, shows the partner of the marker there, and returns all its partners. */
export const GO_TO_PARTNER = 'marker-lint.goToPartner';
/** Command that reads the workspace again, reports on all its files, and returns `Totals`. */
export const LINT_WORKSPACE = 'marker-lint.lintWorkspace';

export interface DocumentPosition {
  readonly textDocument: { readonly uri: string };
  readonly position: Position;
}

export interface Status {
  readonly state: 'indexing' | 'ready' | 'error';
  /** What went wrong, in the state `error`. */
  readonly problem?: string;
  /** Names of the build configurations that are analysed. */
  readonly configurations: readonly string[];
  /** The one whose findings are shown; absent if those of all are. */
  readonly selected?: string;
}

export interface Totals {
  readonly files: number;
  readonly markerSites: number;
  readonly findings: number;
}

export interface MarkerTrees {
  readonly function: string;
  readonly builds: readonly BuildTree[];
}

export interface BuildTree {
  readonly configuration: string;
  readonly markers: readonly MarkerNode[];
  /** What went wrong in the run. */
  readonly problems: readonly Note[];
  /** What had to be assumed to run the function, such as the way that a branch goes. */
  readonly assumptions: readonly Note[];
}

export interface Note {
  readonly message: string;
  readonly location?: Location;
}

export interface MarkerNode {
  readonly kind: 'event' | 'marker' | 'stray-end';
  readonly label: string;
  /** How far the marker gets in this build. */
  readonly reach: 'compiled-out' | 'runtime' | 'driver';
  /** The same in words. */
  readonly detail: string;
  /** The list, queue or thread. */
  readonly context: string;
  /** The event is still open when the function returns. */
  readonly isLeftOpen: boolean;
  readonly location?: Location;
  readonly children: readonly MarkerNode[];
}
