import { looksLikeMacro } from '../../rules/support/words';
import { type Token, writtenAt } from '../index/lexer';
import { closingIndex, findOutsideGroups, splitAtCommas } from '../index/token-lists';

/** Stands for the test of a macro that leaves early, whose text is not read. */
export const FAILED_CHECK = '__failed';

const JUMPS = new Set(['return', 'goto', 'break', 'continue']);

/** Makes an `if` of each macro that is left unexpanded and is told how to leave: `CHECK_OR(ready, return false)`. */
export function withJumpArgumentsAsBranches(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const isMacroCall = tokens[index + 1]?.text === '(' && looksLikeMacro(token.text);
    const closing = isMacroCall ? closingIndex(tokens, index + 1) : index;
    const [test = [], ...others] = isMacroCall
      ? splitAtCommas(tokens.slice(index + 2, closing), 'ignore')
      : [];
    const exit = others.find(endsInJump);
    if (!exit) {
      output.push(token);
      continue;
    }
    const opening = writtenAt(token, `{ if (${FAILED_CHECK}(`);
    const ending = writtenAt(tokens[closing] as Token, '; } }');
    for (const part of [opening, test, writtenAt(token, ')) {'), exit, ending].flat()) output.push(part);
    index = closing + Number(tokens[closing + 1]?.text === ';');
  }
  return output;
}

/** Whether the last statement of the argument, or of the block that it is, always jumps. */
function endsInJump(argument: readonly Token[]): boolean {
  const statements = argument[0]?.text === '{' ? argument.slice(1, -1) : argument;
  const isJump = ({ text }: Token, index: number): boolean =>
    JUMPS.has(text) && [undefined, ';', '}'].includes(statements[index - 1]?.text);
  return findOutsideGroups(statements, isJump) >= 0;
}
