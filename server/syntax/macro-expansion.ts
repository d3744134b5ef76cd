import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import { remember } from '../../rules/support/collections';
import type { MacroDefinition } from '../index/directives';
import { type Token, tokenize } from '../index/lexer';
import { bracketStep, textOf } from '../index/token-lists';

/** The macros whose expansion a token came from, which therefore do not apply to it again. */
interface Ancestry {
  readonly name: string;
  readonly depth: number;
  readonly parent: Ancestry | undefined;
}

interface PendingToken extends Token {
  readonly ancestry?: Ancestry;
}

type Arguments = ReadonlyMap<string, readonly PendingToken[]>;

type Origin = Omit<PendingToken, 'kind' | 'text'>;

/** Pasting and quoting can double the length of one token at each step, so their results count by length. */
const CHARACTERS_PER_TOKEN = 8;

/** Expands macros. Tokens of a macro's body take the position of its use; those of its arguments keep their own. */
export function expandMacros(
  tokens: readonly Token[],
  definitionOf: (name: string) => MacroDefinition | undefined,
): Token[] {
  const expanded = new Expander(definitionOf).expand(tokens, 0);
  limitNesting(expanded);
  return expanded;
}

/** Later passes search for each bracket's partner, so their time grows with the square of the depth. */
function limitNesting(tokens: readonly Token[]): void {
  let depth = 0;
  for (const token of tokens) {
    depth += bracketStep(token);
    if (depth > BUDGETS.syntaxDepth) throw new BudgetExceeded('syntaxDepth');
  }
}

class Expander {
  private tokensLeft: number = BUDGETS.macroTokens;
  private counter = 0;

  constructor(private readonly definitionOf: (name: string) => MacroDefinition | undefined) {}

  expand(tokens: readonly PendingToken[], depth: number): PendingToken[] {
    if (depth > BUDGETS.macroDepth) throw new BudgetExceeded('macroDepth');
    const output: PendingToken[] = [];
    const input = tokens.toReversed();
    for (let token = input.pop(); token; token = input.pop()) {
      const replacement = token.kind === 'word' ? this.replace(token, input, depth) : undefined;
      if (!replacement) output.push(token);
      else for (const produced of replacement.reverse()) input.push(produced);
    }
    return output;
  }

  private replace(use: PendingToken, input: PendingToken[], depth: number): PendingToken[] | undefined {
    if (use.text === '__LINE__' || use.text === '__COUNTER__') {
      // One use of a macro may build the same name from its line twice.
      const number = use.text === '__LINE__' ? use.start + 1 : ++this.counter;
      return [{ ...use, kind: 'number', text: String(number) }];
    }
    const macro = this.definitionOf(use.text);
    if (!macro || descendsFrom(use.ancestry, macro.name)) return undefined;
    if (macro.parameters && input.at(-1)?.text !== '(') return undefined;

    const written = macro.parameters ? takeArguments(input, macro) : { values: new Map(), end: use.end };
    const ancestry = { name: macro.name, depth: (use.ancestry?.depth ?? 0) + 1, parent: use.ancestry };
    if (ancestry.depth > BUDGETS.macroDepth) throw new BudgetExceeded('macroDepth');
    const origin = {
      start: use.start,
      end: Math.max(use.end, written.end),
      startsLine: false,
      macro: use.macro ?? macro.name,
      ancestry,
    };
    const produced = this.substitute(macro, written.values, origin, depth);
    this.spend(1);
    const [first] = produced;
    if (first) produced[0] = tokenAt(first, first, use.startsLine);
    return produced;
  }

  private spend(tokens: number): void {
    this.tokensLeft -= tokens;
    if (this.tokensLeft < 0) throw new BudgetExceeded('macroTokens');
  }

  private tokensOf(text: string, origin: Origin): PendingToken[] {
    this.spend(text.length / CHARACTERS_PER_TOKEN);
    return tokenize(text).map((token) => tokenAt(origin, token));
  }

  private substitute(
    { body }: MacroDefinition,
    values: Arguments,
    origin: Origin,
    depth: number,
  ): PendingToken[] {
    const output: PendingToken[] = [];
    const expanded = new Map<string, readonly PendingToken[]>();
    let previousWasEmpty = false;
    for (const [index, token] of body.entries()) {
      if (token.text === '##' || token.text === '#') continue;
      const before = body[index - 1]?.text;
      const value = values.get(token.text);
      let part: readonly PendingToken[];
      if (!value) part = [tokenAt(origin, token, token.startsLine)];
      else if (before === '#') part = this.tokensOf(JSON.stringify(textOf(value)), origin);
      else if (before === '##' || body[index + 1]?.text === '##') part = value;
      else part = remember(expanded, token.text, () => this.expand(value, depth + 1));
      this.spend(part.length);

      const last = output.at(-1);
      const [first] = part;
      // Both MSVC and GCC drop the comma before an empty variadic argument.
      if (!first && last?.text === ',' && token.text === '__VA_ARGS__') output.pop();
      const pastes = before === '##' && !previousWasEmpty && last && first && last.text !== ',';
      if (pastes) output.splice(-1, 1, ...this.tokensOf(last.text + first.text, origin));
      for (const produced of pastes ? part.slice(1) : part) output.push(produced);
      previousWasEmpty = !first;
    }
    return output;
  }
}

/** Spelled out, because spreading is several times slower and this runs for every token produced. */
function tokenAt(
  { start, end, macro, ancestry }: Origin,
  { kind, text }: Token,
  startsLine = false,
): PendingToken {
  return { kind, text, start, end, startsLine, macro, ancestry };
}

function descendsFrom(ancestry: Ancestry | undefined, name: string): boolean {
  return ancestry !== undefined && (ancestry.name === name || descendsFrom(ancestry.parent, name));
}

/** Takes `(arguments)` off the reversed input. */
function takeArguments(input: PendingToken[], macro: MacroDefinition): { values: Arguments; end: number } {
  const parameters = macro.parameters ?? [];
  const written: PendingToken[][] = [[]];
  let end = input.pop()?.end ?? 0;
  let depth = 0;
  for (let token = input.pop(); token; token = input.pop()) {
    end = token.end;
    depth += Number(token.text === '(') - Number(token.text === ')');
    if (depth < 0) break;
    const isLastParameter = macro.isVariadic && written.length >= parameters.length;
    if (depth === 0 && token.text === ',' && !isLastParameter) written.push([]);
    else written.at(-1)?.push(token);
  }
  return { values: new Map(parameters.map((name, index) => [name, written[index] ?? []])), end };
}
