import type { LintResult } from '../../project/lint';
import type { Sources } from '../../suppressions/identity';
import type { Colours } from '../terminal';

export interface FormatContext {
  readonly sources: Sources;
  readonly colours: Colours;
  readonly workingFolder: string;
  /** A path as the user would write it. */
  readonly show: (path: string) => string;
  /** The run is not to fail a build, whatever it finds. */
  readonly isAdvisory: boolean;
}

export type Format = (result: LintResult, context: FormatContext) => string | Promise<string>;
