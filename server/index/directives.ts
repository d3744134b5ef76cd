import { type Token, tokenize } from './lexer';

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
  const [head = '', name = ''] = /^#\s*(\w*)/.exec(text) ?? [];
  const argument = text.slice(head.length);
  const test = /^(if|elif)(n?)def$/.exec(name);
  if (!test) return { name, argument };
  return { name: test[1] ?? 'if', argument: `${test[2] ? '!' : ''}defined(${firstWordOf(argument)})` };
}

export function firstWordOf(text: string): string {
  return /[\w$]+/.exec(text)?.[0] ?? '';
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
  /** Conditions of the arms before the current one. */
  readonly passed: string[];
  current: string | undefined;
}

/** Follows the nesting of conditional directives. */
export class ConditionalStack {
  private readonly open: OpenConditional[] = [];
  conditions: Conditions = [];

  get depth(): number {
    return this.open.length;
  }

  apply({ name, argument }: Directive): void {
    const innermost = this.open.at(-1);
    if (name === 'if') {
      this.open.push({ passed: [], current: argument });
    } else if (name === 'endif') {
      this.open.pop();
    } else if (innermost && (name === 'elif' || name === 'else')) {
      if (innermost.current !== undefined) innermost.passed.push(innermost.current);
      innermost.current = name === 'elif' ? argument : undefined;
    } else {
      return;
    }
    this.update();
  }

  /** Forgets the outermost condition once it has turned out to be an include guard. */
  dropIncludeGuard(macro: string): void {
    const [only, ...others] = this.open;
    if (others.length > 0 || only?.current?.replace(/[\s()]/g, '') !== `!defined${macro}`) return;
    only.current = undefined;
    this.update();
  }

  private update(): void {
    this.conditions = this.open.flatMap(({ passed, current }) => [
      ...passed.map((condition) => `!(${condition}\n)`),
      ...(current === undefined ? [] : [current]),
    ]);
  }
}
