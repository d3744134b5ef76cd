/** Reads suppression comments out of C++ text. */
import type { Span } from '../../rules/model/code';
import { isRuleId, type RuleId } from '../../rules/registry';
import { Lexer } from '../index/lexer';

export type Scope = 'line' | 'next-line' | 'file' | 'range-start' | 'range-end';

export interface SuppressionComment extends Span {
  readonly scope: Scope;
  /** As written, so some may name no rule. None means all rules. */
  readonly rules: readonly string[];
  /** Offset of the first code after the comment. */
  readonly nextCode: number;
}

export interface MalformedComment extends Span {
  readonly keyword: string;
}

const PREFIX = 'marker-lint-';

const OWN_SCOPES = new Map<string, Scope>([
  [`${PREFIX}disable-line`, 'line'],
  [`${PREFIX}disable-next-line`, 'next-line'],
  [`${PREFIX}disable-file`, 'file'],
  [`${PREFIX}disable`, 'range-start'],
  [`${PREFIX}enable`, 'range-end'],
]);

const SHARED_SCOPES: Readonly<Record<string, Scope>> = {
  NOLINT: 'line',
  NOLINTNEXTLINE: 'next-line',
  NOLINTBEGIN: 'range-start',
  NOLINTEND: 'range-end',
};

export const KEYWORDS: readonly string[] = [...OWN_SCOPES.keys()];

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g;
/** At the start of a comment, or after a second `//` in it, so that prose about suppressions is not one. */
const OWN = /(?:^\/\*[*!]?\s*|\/\/!?[ \t]*)(marker-lint-(?:dis|en)[\w-]*)(.*?)(?=\/\/|\*\/|[\r\n]|$)/g;
const SHARED = /\b(NOLINT(?:NEXTLINE|BEGIN|END)?)\(([^()\r\n]*)\)/g;
const REASON = /(?:^|\s)(?:--|[-–—]\s).*|:.*/;

/** The text of a comment, without its `//`, that suppresses one rule. */
export function suppressionText(scope: 'line' | 'next-line' | 'file', rule: RuleId): string {
  return `${PREFIX}disable-${scope} ${rule}`;
}

export function readSuppressionComments(text: string): (SuppressionComment | MalformedComment)[] {
  const found: (SuppressionComment | MalformedComment)[] = [];
  const lexer = new Lexer(text, 0, text.length, false);
  // Comments are what lies between tokens, so text in string literals is never taken for one.
  for (let gapStart = 0, isDone = false; !isDone; gapStart = lexer.end) {
    isDone = lexer.next() === 'end';
    const gap = text.slice(gapStart, lexer.start);
    if (!gap.includes(PREFIX) && !gap.includes('NOLINT')) continue;
    for (const { 0: comment, index } of gap.matchAll(COMMENT)) {
      const start = gapStart + index;
      const place = { start, end: start + comment.length, nextCode: lexer.start };
      found.push(...ownIn(comment, place), ...sharedIn(comment, place));
    }
  }
  return found;
}

type Place = Pick<SuppressionComment, 'start' | 'end' | 'nextCode'>;

function ownIn(comment: string, place: Place): (SuppressionComment | MalformedComment)[] {
  return [...comment.matchAll(OWN)].map(([, keyword = '', rest = '']) => {
    const scope = OWN_SCOPES.get(keyword);
    if (!scope) return { ...place, keyword };
    const rules = namesIn(rest.replace(/^\s*:/, '').replace(REASON, ''));
    return { ...place, scope, rules };
  });
}

/** Other tools read `NOLINT` too, so only ids of ours count there. */
function sharedIn(comment: string, place: Place): SuppressionComment[] {
  return [...comment.matchAll(SHARED)].flatMap(([, keyword = '', list = '']) => {
    const rules = namesIn(list).filter(isRuleId);
    const scope = SHARED_SCOPES[keyword];
    return scope && rules.length > 0 ? [{ ...place, scope, rules }] : [];
  });
}

function namesIn(list: string): string[] {
  return list.match(/[^\s,()[\]]+/g) ?? [];
}
