import { resolveWritten } from '../build-paths';
import { closingParenthesis, expand, type Scope, UNKNOWN } from './expansion';

/** Undefined where only a real build could tell. */
type Truth = boolean | undefined;

const TRUE_WORDS = ['true', 'on', 'yes'];
const FALSE_WORDS = ['false', 'off', 'no'];
const ORDERINGS = new Map<string, (order: number) => boolean>([
  ['<', (order) => order < 0],
  ['<=', (order) => order <= 0],
  ['>', (order) => order > 0],
  ['>=', (order) => order >= 0],
]);

/** Evaluates a `Condition` attribute. */
export function truthOf(condition: string, scope: Scope): Truth {
  if (condition.trim() === '') return true;
  const reader = new ConditionReader(tokensOf(condition), scope);
  const truth = reader.disjunction();
  return reader.isAtEnd() ? truth : undefined;
}

/** A `$(...)` is opaque, since the arguments of a property function may hold quotes of their own. */
function tokensOf(condition: string): string[] {
  const tokens: string[] = [];
  const start = /[=!<>]=|[()!<>,]|[^\s]/g;
  for (let match = start.exec(condition); match; match = start.exec(condition)) {
    if (!/^[=!<>(),]/.test(match[0])) start.lastIndex = endOfOperand(condition, match.index);
    tokens.push(condition.slice(match.index, start.lastIndex));
  }
  return tokens;
}

function endOfOperand(text: string, start: number): number {
  const isQuoted = text[start] === "'";
  for (let index = start + Number(isQuoted); index < text.length; index++) {
    if (/^[$%@]\($/.test(text.slice(index, index + 2))) {
      index = closingParenthesis(text, index + 1);
      if (index < 0) break;
    } else if (isQuoted && text[index] === "'") return index + 1;
    else if (!isQuoted && /[\s=!<>(),']/.test(text.charAt(index))) return index;
  }
  return text.length;
}

class ConditionReader {
  private position = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly scope: Scope,
  ) {}

  isAtEnd(): boolean {
    return this.position === this.tokens.length;
  }

  disjunction(): Truth {
    return this.chain('or', true, () => this.chain('and', false, () => this.negation()));
  }

  /** One operand with the `decisive` value settles the chain, even if others are unknown. */
  private chain(keyword: string, decisive: boolean, operand: () => Truth): Truth {
    const truths = [operand()];
    while (this.accept(keyword)) truths.push(operand());
    if (truths.includes(decisive)) return decisive;
    return truths.includes(undefined) ? undefined : !decisive;
  }

  private negation(): Truth {
    if (this.accept('!')) {
      const truth = this.negation();
      return truth === undefined ? undefined : !truth;
    }
    if (!this.accept('(')) return this.comparison();
    const truth = this.disjunction();
    return this.accept(')') ? truth : undefined;
  }

  private comparison(): Truth {
    const left = this.operand();
    if (this.accept('(')) return this.call(left.toLowerCase());
    const operator = ['==', '!=', ...ORDERINGS.keys()].find((candidate) => this.accept(candidate));
    if (operator === undefined) return booleanOf(left);

    const right = this.operand();
    if ((left + right).includes(UNKNOWN)) return undefined;
    const holds = ORDERINGS.get(operator);
    if (!holds) return areEqual(left, right) === (operator === '==');
    const areVersions = [left, right].every((text) => /^\d+(\.\d+)*$/.test(text));
    return areVersions ? holds(left.localeCompare(right, 'en', { numeric: true })) : undefined;
  }

  private call(name: string): Truth {
    const argument = this.operand();
    if (!this.accept(')') || argument.includes(UNKNOWN)) return undefined;
    if (name === 'hastrailingslash') return /[\\/]$/.test(argument);
    if (name !== 'exists') return undefined;
    const { disk, folder } = this.scope;
    return argument !== '' && disk.find(resolveWritten(argument, folder)) !== undefined;
  }

  private operand(): string {
    const token = this.tokens[this.position++] ?? UNKNOWN;
    const value = expand(token.replace(/^'(.*)'$/s, '$1'), this.scope);
    return /[%@]\(/.test(value) ? UNKNOWN : value;
  }

  private accept(token: string): boolean {
    const matches = this.tokens[this.position]?.toLowerCase() === token;
    if (matches) this.position++;
    return matches;
  }
}

function booleanOf(text: string): Truth {
  if (TRUE_WORDS.includes(text.toLowerCase())) return true;
  return FALSE_WORDS.includes(text.toLowerCase()) ? false : undefined;
}

function areEqual(left: string, right: string): boolean {
  const truth = booleanOf(left);
  return truth === undefined ? left.toLowerCase() === right.toLowerCase() : truth === booleanOf(right);
}
