import type { LintResult } from '../../project/lint';
import type { Sources } from '../../suppressions/identity';
import type { Colours } from '../terminal';

export interface FormatContext {
  readonly sources: Sources;
  readonly colours: Colours;
  readonly workingFolder: string;
  /** A path as the user would write it. */
  readonly show: (path: string) => string;
  /** How many of the named files a config or an ignore file left out. */
  readonly leftOutCount: number;
  /** The run is not to fail a build, whatever it finds. */
  readonly isAdvisory: boolean;
}

export type Format = (result: LintResult, context: FormatContext) => string | Promise<string>;
