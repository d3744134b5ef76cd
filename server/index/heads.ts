/** Recognises what a declaration introduces, from the tokens before its `{` or `;`. */
import type { TypeRef } from '../../rules/model/code';
import { looksLikeMacro } from '../../rules/support/words';
import { functionPointerName, qualifierBefore, readType } from './declarators';
import { type Token, tokenize } from './lexer';
import { closingAngle, closingIndex, endOfGroup, findOutsideGroups, splitAtCommas } from './token-lists';

export interface FunctionHead {
  readonly name: string;
  readonly qualifier: readonly string[];
  /** Few functions' types are ever asked for, so they stay tokens until then. */
  readonly parameterTokens: readonly Token[];
  readonly returnTypeTokens: readonly Token[];
  /** Words before the name and after the parameters, such as `static` and `override`. */
  readonly modifiers: readonly string[];
  readonly templateParameters: readonly string[];
  /** The `:` that starts a constructor's initialisers. */
  readonly initializers: Token | undefined;
}

export interface ClassHead {
  readonly isEnumeration: boolean;
  /** Its members follow each other at their natural alignments. */
  readonly isPlainStructure: boolean;
  /** With any qualifier; empty for an unnamed class. */
  readonly path: readonly string[];
  readonly bases: readonly TypeRef[];
  readonly templateParameters: readonly string[];
}

const NOT_FUNCTION_NAMES = new Set(
  'noexcept throw decltype requires sizeof alignof static_assert explicit void if while for switch'.split(
    ' ',
  ),
);
const CLASS_MACRO = /(BEGIN|DECLARE|DEFINE)_INTERFACE(_IID)?_?$|^[A-Z\d_]+_(STRUCT|CLASS)$/;
const SCOPE_MACRO = /^([A-Z\d_]+_)?(NAMESPACE|NS|EXTERN_?C)(_[A-Z\d_]+)?$/;
const METHOD_MACRO = /^[A-Z_]*METHOD_?$/;
const HEAD_ENDS = new Set([':', '=', '->', '{']);
const CLASS_KEYS = new Set(['class', 'struct', 'union', 'enum', 'interface', '__interface']);
const CLASS_MODIFIERS = new Set(['final', 'sealed', 'abstract', ...CLASS_KEYS]);

interface NameAndList {
  readonly nameIndex: number;
  readonly name: string;
  readonly opening: number;
}

function operatorAt(tokens: readonly Token[], index: number): NameAndList | undefined {
  const opening = tokens.findIndex((token, at) => at > index + 1 && token.text === '(');
  const symbols = tokens.slice(index + 1, opening).map((token) => token.text);
  return opening < 0 ? undefined : { nameIndex: index, name: `operator${symbols.join('')}`, opening };
}

function callLikeAt(tokens: readonly Token[], index: number): NameAndList | undefined {
  const token = tokens[index];
  if (token?.kind !== 'word' || NOT_FUNCTION_NAMES.has(token.text)) return undefined;
  if (token.text === 'operator') return operatorAt(tokens, index);
  const opening = (tokens[index + 1]?.text === '<' ? (closingAngle(tokens, index + 1) ?? index) : index) + 1;
  if (tokens[opening]?.text !== '(') return undefined;
  const closing = closingIndex(tokens, opening);
  if (tokens[closing + 1]?.text === '(' && METHOD_MACRO.test(token.text)) {
    return { nameIndex: index, name: tokens[closing - 1]?.text ?? '', opening: closing + 1 };
  }
  const isDestructor = tokens[index - 1]?.text === '~';
  return {
    nameIndex: index - Number(isDestructor),
    name: isDestructor ? `~${token.text}` : token.text,
    opening,
  };
}

/** Macros without a semicolon can stand before and after the name, so the last name that is not one wins. */
export function readFunctionHead(tokens: readonly Token[]): FunctionHead | undefined {
  let chosen: NameAndList | undefined;
  let end = tokens.length;
  for (let index = 0; index < tokens.length; index = endOfGroup(tokens, index) + 1) {
    if (HEAD_ENDS.has(tokens[index]?.text ?? '')) {
      end = index;
      break;
    }
    const candidate = callLikeAt(tokens, index);
    if (!candidate) continue;
    if (!chosen || looksLikeMacro(chosen.name) || !looksLikeMacro(candidate.name)) chosen = candidate;
    index = candidate.opening;
  }
  if (!chosen || functionPointerName(tokens.slice(chosen.nameIndex, end))) return undefined;

  const closing = closingIndex(tokens, chosen.opening);
  const trailing = tokens.slice(closing + 1, end).filter((token) => token.kind === 'word');
  if (looksLikeMacro(chosen.name) && trailing.some((token) => !isTrailingModifier(token.text))) {
    return undefined;
  }

  const { qualifier, start } = qualifierBefore(tokens, chosen.nameIndex);
  const leading = tokens.slice(0, start);
  const terminator = tokens[end];
  return {
    name: chosen.name,
    qualifier,
    parameterTokens: tokens.slice(chosen.opening + 1, closing),
    returnTypeTokens: terminator?.text === '->' ? withoutModifiers(tokens.slice(end + 1)) : leading,
    modifiers: [...leading, ...tokens.slice(closing + 1)].map((token) => token.text),
    templateParameters: templateParametersIn(leading),
    initializers: terminator?.text === ':' ? terminator : undefined,
  };
}

export function isTrailingModifier(word: string): boolean {
  return ['const', 'noexcept', 'override', 'final', 'throw', 'try'].includes(word);
}

function withoutModifiers(tokens: readonly Token[]): Token[] {
  return tokens.filter((token) => token.text === 'const' || !isTrailingModifier(token.text));
}

/** `auto name = [](int x)`, which is indexed as a function of that name. */
function readLambdaHead(tokens: readonly Token[]): FunctionHead | undefined {
  const equals = findOutsideGroups(tokens, (token) => token.text === '=');
  const name = tokens[equals - 1];
  if (name?.kind !== 'word' || tokens[equals + 1]?.text !== '[') return undefined;
  const opening = closingIndex(tokens, equals + 1) + 1;
  const list = tokens[opening]?.text === '(' ? tokens.slice(opening + 1, closingIndex(tokens, opening)) : [];
  return plainHead(name.text, list);
}

function plainHead(name: string, parameterTokens: readonly Token[]): FunctionHead {
  return {
    name,
    qualifier: [],
    parameterTokens,
    returnTypeTokens: tokenize('auto'),
    modifiers: [],
    templateParameters: [],
    initializers: undefined,
  };
}

/** The head of a function with a body, which may be a lambda. */
export function readDefinitionHead(tokens: readonly Token[]): FunctionHead | undefined {
  return readLambdaHead(tokens) ?? readFunctionHead(tokens) ?? readMacroHead(tokens);
}

/** A macro alone before a block, such as `APP_MAIN`, stands for a function's whole head. */
function readMacroHead([macro, ...others]: readonly Token[]): FunctionHead | undefined {
  const isAlone = macro !== undefined && others.length === 0 && looksLikeMacro(macro.text);
  return isAlone ? plainHead(macro.text, []) : undefined;
}

/** A macro alone before a block whose name says that it is a namespace or a linkage. */
export function opensScopeByMacro([macro, ...others]: readonly Token[]): boolean {
  return others.length === 0 && SCOPE_MACRO.test(macro?.text ?? '');
}

export function readClassHead(tokens: readonly Token[], hasClassBody: () => boolean): ClassHead | undefined {
  const key = findOutsideGroups(tokens, (token) => CLASS_KEYS.has(token.text));
  if (key < 0) return readClassMacro(tokens, hasClassBody);
  const afterKey = tokens.slice(key + 1);
  const colon = findOutsideGroups(afterKey, (token) => token.text === ':');
  const naming = colon < 0 ? afterKey : afterKey.slice(0, colon);

  let nameIndex = -1;
  for (let index = 0; index < naming.length; index = endOfGroup(naming, index) + 1) {
    const { kind, text } = naming[index] as Token;
    if (['=', '*', '&', '['].includes(text)) return undefined;
    if (kind !== 'word' || CLASS_MODIFIERS.has(text)) continue;
    if (naming[index + 1]?.text !== '(') nameIndex = index;
    else if (!looksLikeMacro(text)) return undefined;
  }
  const name = naming[nameIndex]?.text;
  const baseList = colon < 0 ? [] : afterKey.slice(colon + 1);
  return {
    isPlainStructure: tokens[key]?.text !== 'union' && colon < 0 && naming.length === 1,
    isEnumeration: tokens[key]?.text === 'enum',
    path: name === undefined ? [] : [...qualifierBefore(naming, nameIndex).qualifier, name],
    bases: splitAtCommas(baseList).map((base) => readType(base)),
    templateParameters: templateParametersIn(tokens.slice(0, key)),
  };
}

/** `DECLARE_INTERFACE_(Name, Base)` from the Windows SDK, and any macro whose name or body shows that it is one like it. */
function readClassMacro(
  [macro, opening, name, , base]: readonly Token[],
  hasClassBody: () => boolean,
): ClassHead | undefined {
  if (!macro || opening?.text !== '(' || name?.kind !== 'word' || !looksLikeMacro(macro.text)) {
    return undefined;
  }
  if (!CLASS_MACRO.test(macro.text) && !hasClassBody()) return undefined;
  return {
    isPlainStructure: false,
    isEnumeration: false,
    path: [name.text],
    bases: base?.kind === 'word' ? [readType([base])] : [],
    templateParameters: [],
  };
}

function templateParametersIn(tokens: readonly Token[]): string[] {
  const opening = tokens.findLastIndex(
    (token, index) => token.text === '<' && tokens[index - 1]?.text === 'template',
  );
  if (opening < 0) return [];
  return splitAtCommas(tokens.slice(opening + 1, closingAngle(tokens, opening))).map((parameter) => {
    const equals = parameter.findIndex((token) => token.text === '=');
    return parameter.at(equals < 0 ? -1 : equals - 1)?.text ?? '';
  });
}
