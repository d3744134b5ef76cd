import { readDirective } from '../../index/directives';
import type { Token } from '../../index/lexer';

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

/** Makes code for the place `to` conditional on the `#if` arms that hold at `from` and not there. */
export function underArmsOf(
  tokens: readonly Token[],
  from: number,
  to: number,
  code: readonly string[],
): string[] {
  const given = new Set(armsAt(tokens, to).map((arm) => textOf(arm).join()));
  const missing = armsAt(tokens, from).filter((arm) => !given.has(textOf(arm).join()));
  return [...missing.flatMap(textOf), ...code, ...missing.map(() => '#endif')];
}

export function areInSameArm(tokens: readonly Token[], first: number, second: number): boolean {
  return armsAt(tokens, first).at(-1)?.at(-1) === armsAt(tokens, second).at(-1)?.at(-1);
}
