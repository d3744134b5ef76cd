import type { RuleLevels } from '../config/types';

/** The settings under `markerLint`. The extension's manifest is generated from this type. */
export interface EditorSettings {
  /**
   * Show only the findings that hold in this build configuration. Empty means all of them, as on the command line.
   * @default ""
   */
  readonly configuration: string;
  /**
   * Which files to report on. Wrappers are found in the whole workspace either way.
   * @default "workspace"
   */
  readonly scope: 'workspace' | 'openFiles';
  /**
   * Levels by rule id, on top of those in `marker-lint.json`.
   * @default {}
   */
  readonly rules: RuleLevels;
  /**
   * Preprocessor symbols as `NAME` or `NAME=VALUE`, like `-D` on the command line.
   * @default []
   */
  readonly defines: readonly string[];
  /**
   * After each End, show the name of the event that it closes.
   * @default true
   */
  readonly inlayHints: boolean;
  /**
   * Let events fold from their Begin to their End.
   * @default true
   */
  readonly folding: boolean;
  /**
   * Milliseconds to wait after a keystroke before checking.
   * @default 150
   */
  readonly delay: number;
}

export const DEFAULT_EDITOR_SETTINGS: EditorSettings = {
  configuration: '',
  scope: 'workspace',
  rules: {},
  defines: [],
  inlayHints: true,
  folding: true,
  delay: 150,
};
