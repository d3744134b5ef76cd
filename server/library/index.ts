/** The entry point for programs that import marker-lint. */
import { isRuleId } from '../../rules/registry';
import { LEVELS, unknownRuleMessage } from '../config/rule-names';
import { createParser } from '../host/assets';
import { relativePath } from '../host/discovery';
import { UsageError } from '../host/errors';
import { openWorkspace } from '../host/workspace';
import { lintProject } from '../project/lint';
import { Project } from '../project/project';
import { DEFAULT_SETTINGS } from '../project/settings';
import { withDefines } from '../sources/defines';
import { publicReport } from './public-report';
import type { Report } from './report';

export type * from './report';

export type Level = 'error' | 'warning' | 'info' | 'off';

export interface LintOptions {
  /** Where relative paths start, both those given and those in the report. Without it, the process's own. */
  readonly workingFolder?: string;
  /** Levels by rule id. They win over `marker-lint.json`. */
  readonly rules?: Readonly<Record<string, Level>>;
  /** Preprocessor symbols, as `NAME` or `NAME=VALUE`. */
  readonly defines?: readonly string[];
  /** Build files to read in place of those that are found. */
  readonly projects?: readonly string[];
  /** Whether to work out the fixes of each finding. */
  readonly fixes?: boolean;
  /** Hears of problems that do not stop the run, such as a build file that cannot be read. */
  readonly onNote?: (note: string) => void;
}

export interface TextOptions extends LintOptions {
  /** The file that the text stands in for, whose project then supplies wrappers and config. It need not exist. */
  readonly filePath?: string;
}

const LONE_FILE = 'text.cpp';

/** Lints files and folders as the command line does. Rejects if a path or a config is wrong. */
export function lintPaths(paths: readonly string[], options: LintOptions = {}): Promise<Report> {
  return lintOnDisk(paths, options);
}

/** Without `filePath` the text is a project of its own, named `text.cpp`, and no source or config is read. */
export async function lintText(text: string, options: TextOptions = {}): Promise<Report> {
  const { filePath, rules = {}, defines = [], fixes, onNote } = options;
  if (filePath !== undefined) return lintOnDisk([filePath], options, new Map([[filePath, text]]));
  checkRules(rules);
  const configurations = withDefines(defines);
  const project = new Project(await createParser(), {
    ...DEFAULT_SETTINGS,
    levelOf: (rule, file) => rules[rule] ?? DEFAULT_SETTINGS.levelOf(rule, file),
    configurationsOf: () => configurations,
  });
  project.setText(`/${LONE_FILE}`, text);
  return publicReport(lintProject(project, { fixes, onNote }), () => LONE_FILE);
}

async function lintOnDisk(
  paths: readonly string[],
  { workingFolder = '.', rules = {}, defines, projects, fixes, onNote }: LintOptions,
  texts?: ReadonlyMap<string, string>,
): Promise<Report> {
  checkRules(rules);
  const request = { paths, workingFolder, texts, defines, projects, config: { rules }, onNote };
  const { project, isReported, baseline } = await openWorkspace(request);
  const result = lintProject(project, { isReported, baseline, fixes, onNote });
  return publicReport(result, (path) => relativePath(path, workingFolder));
}

function checkRules(rules: Readonly<Record<string, Level>>): void {
  for (const [rule, level] of Object.entries(rules)) {
    if (!isRuleId(rule)) throw new UsageError(unknownRuleMessage(rule));
    if (!LEVELS.includes(level)) {
      throw new UsageError(`the level of ${rule} must be one of ${LEVELS.join(', ')}`);
    }
  }
}
