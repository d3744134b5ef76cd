import { readDirective } from '../../index/directives';
import type { Token } from '../../index/lexer';
import { bracketStep } from '../../index/token-lists';

/** An arm of an `#if`: the directives from the `#if` itself to the one that starts the arm. */
type Arm = readonly Token[];

function armsAt(tokens: readonly Token[], offset: number): Arm[] {
  const arms: Arm[] = [];
  for (const token of tokens.filter(({ kind, start }) => kind === 'directive' && start < offset)) {
    const { name } = readDirective(token.text);
    if (name === 'if') arms.push([token]);
    else if (name === 'elif' || name === 'else') arms.push([...(arms.pop() ?? []), token]);
    else if (name === 'endif') arms.pop();
  }
  return arms;
}

function textOf(arm: Arm): string[] {
  return arm.map(({ text }) => text.trim());
}

/** The directives that make code at the offset `to` depend on the `#if` arms that hold at `from` and not there. */
export function missingArms(
  tokens: readonly Token[],
  from: number,
  to: number,
): { opening: string[]; closing: string[] } {
  const given = new Set(armsAt(tokens, to).map((arm) => textOf(arm).join()));
  const missing = armsAt(tokens, from).filter((arm) => !given.has(textOf(arm).join()));
  return { opening: missing.flatMap(textOf), closing: missing.map(() => '#endif') };
}

export function areInSameArm(tokens: readonly Token[], first: number, second: number): boolean {
  return armsAt(tokens, first).at(-1)?.at(-1) === armsAt(tokens, second).at(-1)?.at(-1);
}

export function bracketBalance(tokens: readonly Token[]): number {
  return tokens.reduce((sum, token) => sum + bracketStep(token), 0);
}

/** Where each arm of an `#if` opens or closes the same bracket, keeps the code of the first arm only. */
export function withoutRepeatedBrackets(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  // For each open `#if`: where its current arm starts in `kept`, unless that is the first arm.
  const laterArms: (number | undefined)[] = [];
  for (const token of tokens) {
    const name = token.kind === 'directive' ? readDirective(token.text).name : '';
    if (name === 'elif' || name === 'else' || name === 'endif') {
      const start = laterArms.pop();
      if (start !== undefined && bracketBalance(kept.slice(start)) !== 0) kept.length = start;
    }
    kept.push(token);
    if (name === 'if') laterArms.push(undefined);
    else if (name === 'elif' || name === 'else') laterArms.push(kept.length);
  }
  return kept;
}
