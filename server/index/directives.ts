import { BUDGETS } from '../../rules/model/budgets';
import { Lexer, type Token, tokenize } from './lexer';
import { textOf } from './token-lists';

export interface Directive {
  /** `if`, `define` and so on. `ifdef`, `ifndef` and their `elif` forms are rewritten with `defined`. */
  readonly name: string;
  readonly argument: string;
}

export interface MacroDefinition {
  readonly name: string;
  /** Undefined for an object-like macro. The last is `__VA_ARGS__`, or its own name, if the macro is variadic. */
  readonly parameters: readonly string[] | undefined;
  readonly isVariadic: boolean;
  readonly body: readonly Token[];
}

export function readDirective(text: string): Directive {
  const { kind, text: word, end } = firstTokenOf(text, 1);
  const name = kind === 'word' ? word : '';
  const argument = text.slice(end);
  const test = /^(if|elif)(n?)def$/.exec(name);
  if (!test) return { name, argument };
  return { name: test[1] ?? 'if', argument: `${test[2] ? '!' : ''}defined(${firstWordOf(argument)})` };
}

function firstTokenOf(text: string, from = 0): Token {
  const lexer = new Lexer(text, from, text.length, false);
  lexer.next();
  return lexer.token;
}

export function firstWordOf(text: string): string {
  return firstTokenOf(text).text;
}

export function afterFirstWord(text: string): string {
  return text.slice(firstTokenOf(text).end);
}

/** Reads what follows `#define`. */
export function readMacro(argument: string): MacroDefinition {
  const [name, ...rest] = tokenize(argument, 0, argument.length, false);
  const isFunctionLike = rest[0]?.text === '(' && rest[0].start === name?.end;
  if (!isFunctionLike) {
    return { name: name?.text ?? '', parameters: undefined, isVariadic: false, body: rest };
  }

  const closing = rest.findIndex((token) => token.text === ')');
  const list = rest.slice(1, closing);
  const parameters = list.filter((token) => token.kind === 'word').map((token) => token.text);
  const isVariadic = list.at(-1)?.text === '...';
  if (isVariadic && list.at(-2)?.kind !== 'word') parameters.push('__VA_ARGS__');
  return { name: name.text, parameters, isVariadic, body: rest.slice(closing + 1) };
}

/** The conditions of the `#if` arms around a place, outermost first. */
export type Conditions = readonly string[];

interface OpenConditional {
  /** Where its arms start in the list of all conditions. */
  readonly start: number;
  current: string | undefined;
}

/** Follows the nesting of conditional directives. */
export class ConditionalStack {
  private readonly open: OpenConditional[] = [];
  /** For each open `#if`, the negations of the arms that have passed, and then the current arm's condition. */
  private readonly all: string[] = [];
  private snapshot: Conditions | undefined;

  /** Cut off just past the limit of nesting, so that a copy stays cheap and its length still shows the excess. */
  get conditions(): Conditions {
    return (this.snapshot ??= this.all.slice(0, BUDGETS.syntaxDepth + 1));
  }

  apply({ name, argument }: Directive): void {
    const { open, all } = this;
    const innermost = open.at(-1);
    if (name === 'if') {
      open.push({ start: all.length, current: argument });
      all.push(argument);
    } else if (innermost && name === 'endif') {
      open.pop();
      all.length = innermost.start;
    } else if (innermost && (name === 'elif' || name === 'else')) {
      if (innermost.current !== undefined) all[all.length - 1] = `!(${innermost.current}\n)`;
      innermost.current = name === 'elif' ? argument : undefined;
      if (name === 'elif') all.push(argument);
    } else {
      return;
    }
    this.snapshot = undefined;
  }

  /** Forgets the outermost condition once it has turned out to be an include guard. */
  dropIncludeGuard(macro: string): void {
    const [only] = this.open;
    if (this.open.length > 1 || only?.current === undefined) return;
    const words = tokenize(only.current).filter(({ text }) => text !== '(' && text !== ')');
    if (textOf(words) !== `! defined ${macro}`) return;
    only.current = undefined;
    this.all.pop();
    this.snapshot = undefined;
  }
}
