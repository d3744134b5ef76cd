import type { TypeRef } from '../../../rules/model/code';
import { canonicalTypeOf } from '../../flow/api-operands';
import { type Token, tokenize } from '../../index/lexer';
import { closingIndex, findOutsideGroups } from '../../index/token-lists';
import type { FunctionCode } from '../function-code';
import { type Problem, type Proposal, propose, safeIf } from '../proposal';
import { replacement } from '../text/changes';
import { spanOf } from '../text/statement-queries';
import { mayHaveEffects } from '../text/written-call';
import { originOf } from './variables';

const STANDARD_STRING = /^(w?string|basic_string)$/;
const WIDE_CHARACTER = /^(wchar_t|WCHAR|L?PC?WSTR)$/;
const POSTFIX_PUNCTUATION = /^(\.|->|::|[([{<])$/;

/** Passes the text of each string object. Only the standard strings are known to give what the format expects. */
export function addCStr({ code, finding }: Problem): Proposal[] {
  const [written, call] = [code.writtenCallAt(finding.site), code.callAt(finding.site)];
  const count = finding.operation?.rest.length ?? 0;
  if (!written?.args || !call || count === 0) return [];

  // Counted from the end, the arguments of a variadic macro are those of the call.
  const strings = written.args.slice(-count).flatMap((argument, index, all) => {
    const expression = call.args.at(index - all.length);
    const type = expression && canonicalTypeOf(code.program, expression, finding.site.function);
    return type && hasCStr(code, type) ? [{ argument, type }] : [];
  });
  const changes = strings.map(({ argument, type }) =>
    replacement(argument, `${asOperand(argument.text)}${type.pointers > 0 ? '->' : '.'}c_str()`),
  );
  const isSafe = strings.every(({ type }) => STANDARD_STRING.test(type.name) && type.pointers === 0);
  return propose(code, 'Pass the text with c_str()', safeIf(isSafe), changes);
}

function hasCStr({ program: { classes }, symbol }: FunctionCode, type: TypeRef): boolean {
  if (type.pointers > 1 || type.dimensions.length > 0) return false;
  const owner = classes.classOf({ type: { ...type, pointers: 0 }, at: symbol });
  return owner ? classes.methodsOf(owner, 'c_str') !== undefined : STANDARD_STRING.test(type.name);
}

/** In parentheses, unless it binds as tightly as a name does. */
function asOperand(text: string): string {
  const isLoose = (token: Token): boolean =>
    token.kind === 'punctuation' && !POSTFIX_PUNCTUATION.test(token.text);
  const tokens = tokenize(text);
  const isCast = tokens[0]?.text === '(' && closingIndex(tokens, 0) < tokens.length - 1;
  return isCast || findOutsideGroups(tokens, isLoose) >= 0 ? `(${text})` : text;
}

/** Gives a raw marker's size in bytes. */
export function fixRawSize({ code, finding }: Problem): Proposal[] {
  const call = code.writtenCallAt(finding.site);
  const [text, argument] = call?.args?.slice(-2) ?? [];
  if (!call || !/(BeginEvent|SetMarker)$/.test(call.name.text) || !text || !argument) return [];
  if (code.symbol.parameters.some(({ name }) => name === argument.text)) return [];

  const asUint = (value: string): string => (code.isC ? `(UINT)(${value})` : `static_cast<UINT>(${value})`);
  if (finding.operation?.operands.pointerSize === undefined) {
    const bytes = asUint(`${asOperand(withoutCast(argument.text))} * sizeof(wchar_t)`);
    return propose(code, 'Give the size in bytes', 'safe', [replacement(argument, bytes)]);
  }

  const origin = originOf(code, argument);
  const character = finding.operation.types.text?.name ?? '';
  const pointer = withoutCast(text.text);
  if (
    !/char|STR$/i.test(character) ||
    !code.canName(pointer, origin.start) ||
    mayHaveEffects(tokenize(pointer))
  ) {
    return [];
  }
  const bytes = WIDE_CHARACTER.test(character)
    ? `(wcslen(${pointer}) + 1) * sizeof(wchar_t)`
    : `strlen(${pointer}) + 1`;
  return propose(code, 'Measure the text, not the pointer', 'unsafe', [replacement(origin, asUint(bytes))]);
}

/** Takes off one `static_cast<T>(...)`, `T(...)` or `(T)...` that covers all of the text. */
function withoutCast(text: string): string {
  const tokens = tokenize(text);
  const cast =
    /^(\w+_cast\s*<[^()]*>|UINT(32)?|uint32_t|unsigned|\(\s*(UINT(32)?|uint32_t|unsigned( int)?)\s*\))\s*(?=\()/.exec(
      text,
    );
  const opening = tokens.findIndex(({ start }) => start === cast?.[0].length);
  if (opening < 0 || closingIndex(tokens, opening) !== tokens.length - 1) return text;
  const { start, end } = spanOf(tokens.slice(opening + 1, -1));
  return text.slice(start, end);
}
