/** Reads types and declared names from tokens, where export macros and the like would derail a grammar. */
import type { Parameter, TypeRef } from '../../rules/model/code';
import { looksLikeMacro } from '../../rules/support/words';
import type { Token } from './lexer';
import { closingAngle, closingIndex, findOutsideGroups, splitAtCommas, textOf } from './token-lists';

const SPECIFIERS = new Set(
  `const constexpr consteval constinit static extern inline virtual explicit friend mutable thread_local typedef
   struct class union enum template export`.split(/\s+/),
);

const BUILT_IN_WORDS = new Set(
  'void bool char wchar_t short int long float double signed unsigned __int64 auto'.split(' '),
);

const DEEPEST_TEMPLATE = 8;

export function namedType(name: string, pointers = 0): TypeRef {
  return {
    name,
    qualifier: [],
    typeArguments: [],
    pointers,
    isReference: false,
    isConst: false,
    dimensions: [],
  };
}

/** Of several names in a row the last is the type, and the others are macros; unless only the last looks like one. */
export function readType(tokens: readonly Token[], depth = 0): TypeRef {
  let path: string[] = [];
  let typeArguments: TypeRef[] = [];
  let pointers = 0;
  let isReference = false;
  let isConst = false;

  for (let index = 0; index < tokens.length; index++) {
    const { kind, text } = tokens[index] as Token;
    if (text === '*' || text === '^') {
      pointers++;
    } else if (text === '&' || text === '&&') {
      isReference = true;
    } else if (text === '(') {
      index = closingIndex(tokens, index);
    } else if (text === '<') {
      const closing = closingAngle(tokens, index) ?? tokens.length;
      const parts = depth < DEEPEST_TEMPLATE ? splitAtCommas(tokens.slice(index + 1, closing)) : [];
      if (tokens[index - 1]?.text !== 'template') {
        typeArguments = parts.map((part) =>
          isArithmetic(part) ? namedType(textOf(part)) : readType(part, depth + 1),
        );
      }
      index = closing;
    } else if (SPECIFIERS.has(text)) {
      isConst ||= text.startsWith('const') && pointers === 0;
    } else if (kind === 'word' || kind === 'number') {
      const previous = path.at(-1);
      if (tokens[index - 1]?.text === '::') path.push(text);
      else if (previous === undefined) path = [text];
      else if (BUILT_IN_WORDS.has(text) && isBuiltInName(previous)) path = [`${previous} ${text}`];
      else if (!looksLikeMacro(text) || (looksLikeMacro(previous) && pointers === 0)) path = [text];
      else continue;
      typeArguments = [];
    }
  }
  const name = path.at(-1) ?? '';
  return {
    name,
    qualifier: path.slice(0, -1),
    typeArguments,
    pointers,
    isReference,
    isConst,
    dimensions: [],
  };
}

/** A template argument such as `kPasses * 2`. */
function isArithmetic(tokens: readonly Token[]): boolean {
  const hasOperand = (index: number): boolean =>
    tokens[index] !== undefined && !['const', '*', '>', ','].includes(tokens[index].text);
  return (
    findOutsideGroups(tokens, ({ text }, index) => /^([-+*/]|<<)$/.test(text) && hasOperand(index + 1)) >= 0
  );
}

function isBuiltInName(name: string): boolean {
  return BUILT_IN_WORDS.has(name) || (name.includes(' ') && name.split(' ').every(isBuiltInName));
}

/** Types whose objects have no constructor worth following. */
export function isScalarType(type: TypeRef): boolean {
  return (
    type.pointers > 0 ||
    isBuiltInName(type.name) ||
    /^(u?int\d+(_t)?|size_t|U?INT\d*|BOOL|DWORD|HRESULT|SIZE_T|U?LONG|BYTE|FLOAT|HANDLE)$/.test(type.name)
  );
}

export interface Declarator {
  /** Empty for an unnamed parameter. */
  readonly name: string;
  /** `Owner` in `int Owner::count = 0`. */
  readonly qualifier: readonly string[];
  readonly type: TypeRef;
  /** What follows `=`, or the braces with their contents. */
  readonly initializer: readonly Token[] | undefined;
}

/** The names before the `::` that lead up to the token at `index`, and where they start. */
export function qualifierBefore(
  tokens: readonly Token[],
  index: number,
): { qualifier: string[]; start: number } {
  const qualifier: string[] = [];
  let start = index;
  while (tokens[start - 1]?.text === '::') {
    let owner = start - 2;
    if (tokens[owner]?.text.startsWith('>')) {
      owner = tokens.findLastIndex(opensAngleClosedAt(tokens, owner)) - 1;
    }
    const name = tokens[owner];
    if (name?.kind !== 'word' || BUILT_IN_WORDS.has(name.text)) return { qualifier, start: start - 1 };
    qualifier.unshift(name.text);
    start = owner;
  }
  return { qualifier, start };
}

function opensAngleClosedAt(
  tokens: readonly Token[],
  closing: number,
): (token: Token, index: number) => boolean {
  return (token, index) => index < closing && token.text === '<' && closingAngle(tokens, index) === closing;
}

/** Reads `const Foo* name[4] = value`. After a comma the type is left out, and `shared` stands for it. */
export function readDeclarator(tokens: readonly Token[], shared?: TypeRef): Declarator {
  const valueStart = findOutsideGroups(tokens, (token) => ['=', '{', ':'].includes(token.text));
  const opener = tokens[valueStart]?.text;
  const head = opener ? tokens.slice(0, valueStart) : tokens;
  const initializer =
    opener && opener !== ':' ? tokens.slice(valueStart + Number(opener === '=')) : undefined;

  const pointerName = functionPointerName(head);
  if (pointerName) return { name: pointerName, qualifier: [], type: namedType('void', 1), initializer };

  const bracket = findOutsideGroups(head, (token) => token.text === '[');
  const named = bracket < 0 ? head : head.slice(0, bracket);
  const { qualifier, start } = qualifierBefore(named, named.length - 1);
  const last = named.at(-1);
  const typeTokens = named.slice(0, start);
  const hasType =
    shared !== undefined || typeTokens.some((token) => token.kind === 'word' && !SPECIFIERS.has(token.text));
  if (last?.kind !== 'word' || BUILT_IN_WORDS.has(last.text) || SPECIFIERS.has(last.text) || !hasType) {
    return { name: '', qualifier: [], type: readType(named), initializer };
  }
  const own = readType(typeTokens);
  const type = shared ? { ...shared, pointers: own.pointers, isReference: own.isReference } : own;
  return {
    name: last.text,
    qualifier,
    type: { ...type, dimensions: dimensionsIn(head, bracket) },
    initializer,
  };
}

function dimensionsIn(tokens: readonly Token[], firstBracket: number): string[] {
  const dimensions: string[] = [];
  for (let opening = firstBracket; tokens[opening]?.text === '[';) {
    const closing = closingIndex(tokens, opening);
    dimensions.push(textOf(tokens.slice(opening + 1, closing)));
    opening = closing + 1;
  }
  return dimensions;
}

/** `name` in `void (*name)(int)`. */
export function functionPointerName(tokens: readonly Token[]): string | undefined {
  const opening = findOutsideGroups(tokens, (token) => token.text === '(');
  if (opening < 0) return undefined;
  const closing = closingIndex(tokens, opening);
  const isPointer = tokens[closing - 2]?.text === '*' && tokens[closing + 1]?.text === '(';
  return isPointer ? tokens[closing - 1]?.text : undefined;
}

export function readDeclarators(tokens: readonly Token[]): Declarator[] {
  const [first, ...others] = splitAtCommas(tokens);
  if (!first) return [];
  const leading = readDeclarator(first);
  return [leading, ...others.map((other) => readDeclarator(other, leading.type))];
}

/** C has no default arguments, so such interfaces write `int count DEFAULT_VALUE(1)`. */
function withPlainDefault(parameter: readonly Token[]): readonly Token[] {
  const opening = findOutsideGroups(parameter, ({ text }) => text === '(' || text === '=');
  const macro = parameter[opening - 1];
  if (parameter[opening]?.text !== '(' || !macro || !/^[A-Z_]*DEFAULT[A-Z_]*$/.test(macro.text)) {
    return parameter;
  }
  const equals: Token = { ...macro, kind: 'punctuation', text: '=' };
  return [...parameter.slice(0, opening - 1), equals, ...parameter.slice(opening + 1, -1)];
}

/** Reads the tokens between the parentheses of a parameter list. A C-style `...` has the type `...`. */
export function readParameters(written: readonly Token[]): Parameter[] {
  // In an interface that serves C too, these stand for the object.
  const tokens = /^THIS_?$/.test(written[0]?.text ?? '') ? written.slice(1) : written;
  if (tokens.length === 1 && tokens[0]?.text === 'void') return [];
  return splitAtCommas(tokens)
    .map(withPlainDefault)
    .map((part) => {
      const { name, type, initializer } = readDeclarator(part.filter((token) => token.text !== '...'));
      const isPack = part.some((token) => token.text === '...');
      return {
        name,
        type: isPack ? namedType('...') : type,
        defaultValue: initializer && textOf(initializer),
      };
    });
}
