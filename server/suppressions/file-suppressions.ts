import type { Location } from '../../rules/model/code';
import { isRuleId, RULE_IDS, type RuleId } from '../../rules/registry';
import { unknownRuleMessage } from '../config/rule-names';
import { suggestionFor } from '../config/suggestions';
import type { SourceFile } from '../index/source-file';
import { KEYWORDS, readSuppressionComments, type SuppressionComment } from './comments';

/** One rule of one comment, with the lines that it covers. */
export interface Suppression {
  readonly comment: Location;
  /** Undefined for all rules. */
  readonly rule: RuleId | undefined;
  readonly firstLine: number;
  lastLine: number;
  /** In a range for all rules, the line from which each is enabled again. */
  readonly enabledFrom: Map<RuleId, number>;
}

export interface FileSuppressions {
  readonly suppressions: readonly Suppression[];
  /** Comments that cannot work as written. */
  readonly mistakes: readonly { readonly comment: Location; readonly message: string }[];
}

const NONE: FileSuppressions = { suppressions: [], mistakes: [] };
const WORDS_OF_RULES = RULE_IDS.map((rule) => rule.split('-'));

/** A digest stands for one version of a file's text, so an editor reads only the edited file again. */
const byDigest = new WeakMap<object, FileSuppressions>();

export function suppressionsIn(file: SourceFile): FileSuppressions {
  const known = byDigest.get(file.digest) ?? (mayHoldSuppressions(file) ? readSuppressions(file) : NONE);
  byDigest.set(file.digest, known);
  return known;
}

export function covers(suppression: Suppression, rule: RuleId, { line, endLine }: Location): boolean {
  const { firstLine, lastLine, enabledFrom } = suppression;
  if ((suppression.rule ?? rule) !== rule || line > (enabledFrom.get(rule) ?? Infinity)) return false;
  return line <= lastLine && endLine >= firstLine;
}

/** Answered from the digest, so that files without suppressions are never read. */
function mayHoldSuppressions(file: SourceFile): boolean {
  const mentions = (word: string): boolean => file.mayMention(word);
  if (file.digest.isSdk) return false;
  if (mentions('lint') && mentions('marker')) return true;
  const isShared = ['NOLINT', 'NOLINTNEXTLINE', 'NOLINTBEGIN'].some(mentions);
  return isShared && WORDS_OF_RULES.some((words) => words.every(mentions));
}

function readSuppressions(file: SourceFile): FileSuppressions {
  const suppressions: Suppression[] = [];
  const mistakes: FileSuppressions['mistakes'][number][] = [];
  let openRanges: Suppression[] = [];

  for (const written of readSuppressionComments(file.text)) {
    const comment = file.locate(written);
    const complain = (message: string): void => void mistakes.push({ comment, message });
    if ('keyword' in written) {
      complain(`"${written.keyword}" is not a suppression; ${suggestionFor(written.keyword, KEYWORDS)}`);
      continue;
    }
    for (const name of written.rules) if (!isRuleId(name)) complain(unknownRuleMessage(name));
    const rules = written.rules.length === 0 ? [undefined] : written.rules.filter(isRuleId);

    for (const rule of rules) {
      if (written.scope === 'range-end') {
        if (!endRanges(openRanges, rule, comment.line)) complain('no suppression is open for this to end');
        openRanges = openRanges.filter(({ lastLine }) => lastLine === Infinity);
        continue;
      }
      const [firstLine, lastLine] = linesOf(written, comment, file);
      const suppression = { comment, rule, firstLine, lastLine, enabledFrom: new Map<RuleId, number>() };
      suppressions.push(suppression);
      if (written.scope === 'range-start') openRanges.push(suppression);
    }
  }
  return { suppressions, mistakes };
}

function linesOf(
  { scope, nextCode }: SuppressionComment,
  { line, endLine }: Location,
  file: SourceFile,
): [number, number] {
  if (scope === 'line') return [line, endLine];
  if (scope !== 'next-line') return [scope === 'file' ? 1 : line, Infinity];
  const nextLine = Math.max(file.lines.positionAt(nextCode).line, endLine + 1);
  return [nextLine, nextLine];
}

/** Returns whether any range was open for the rule. */
function endRanges(open: readonly Suppression[], rule: RuleId | undefined, line: number): boolean {
  const ended = open.filter((range) => rule === undefined || (range.rule ?? rule) === rule);
  for (const range of ended) {
    if (rule === undefined || range.rule === rule) range.lastLine = line;
    else if (!range.enabledFrom.has(rule)) range.enabledFrom.set(rule, line);
  }
  return ended.length > 0;
}
