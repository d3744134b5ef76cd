/** Rewrites each object of a local scope class into its fields, a lambda that runs at once, and a scope guard. */
import { type Token, writtenAt } from '../index/lexer';
import { closingIndex, splitAtCommas } from '../index/token-lists';
import { type LocalClass, readLocalClass, type Slot } from './local-class';

type Tokens = readonly Token[];
type Renaming = ReadonlyMap<string, string>;

const STATEMENT_ENDS = new Set([';', '{', '}']);
const ACCESS_OPERATORS = new Set(['.', '->', '::']);

/** A function that does more with such a class than declare objects of it is left as it is. */
export function withLocalClassesInlined(tokens: Tokens): Tokens {
  if (!tokens.some(({ text }) => text === '~')) return tokens;
  const classes = new Map<string, LocalClass>();
  const objectNames = new Set<string>();
  const output: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const startsStatement = STATEMENT_ENDS.has(tokens[index - 1]?.text ?? '');
    const type = startsStatement ? typeAt(tokens, index, classes) : undefined;
    if (!type) {
      if (classes.has(token.text) || objectNames.has(token.text)) return tokens;
      output.push(token);
      continue;
    }
    index = type.end;
    if (tokens[index]?.text === ';') continue;
    const object = objectAt(tokens, index);
    if (!object) return tokens;
    objectNames.add(object.name.text);
    output.push(...inlined(type.definition, object, `${object.name.text}_${index}`));
    index = object.semicolon;
  }
  return output;
}

/** The local class that is named or defined here, and the index after it. A definition is added to `classes`. */
function typeAt(
  tokens: Tokens,
  start: number,
  classes: Map<string, LocalClass>,
): { definition: LocalClass; end: number } | undefined {
  const [key = '', name = '', opening] = tokens.slice(start, start + 3).map(({ text }) => text);
  const known = classes.get(key);
  if (known) return { definition: known, end: start + 1 };
  if ((key !== 'struct' && key !== 'class') || opening !== '{') return undefined;
  const closing = closingIndex(tokens, start + 2);
  const definition = readLocalClass(name, tokens.slice(start + 3, closing));
  if (definition) classes.set(name, definition);
  return definition && { definition, end: closing + 1 };
}

interface DeclaredObject {
  readonly name: Token;
  readonly args: readonly Tokens[];
  readonly semicolon: number;
}

function objectAt(tokens: Tokens, start: number): DeclaredObject | undefined {
  const name = tokens[start];
  const opening = start + (tokens[start + 1]?.text === '=' ? 2 : 1);
  const hasArguments = ['(', '{'].includes(tokens[opening]?.text ?? '');
  const semicolon = hasArguments ? closingIndex(tokens, opening) + 1 : start + 1;
  if (name?.kind !== 'word' || tokens[semicolon]?.text !== ';') return undefined;
  return { name, args: splitAtCommas(tokens.slice(opening + 1, semicolon - 1)), semicolon };
}

function inlined(definition: LocalClass, { name, args }: DeclaredObject, prefix: string): Token[] {
  const { fields, onlyConstructor, destructorBody } = definition;
  const parameters = onlyConstructor?.parameters ?? [];
  const fieldNames = renamingOf(fields, `${prefix}_field`);
  const parameterNames = renamingOf(parameters, `${prefix}_parameter`);
  const inConstructor = (code: Tokens): Token[] => renamed(code, fieldNames, parameterNames);
  const write = (text: string): Token[] => writtenAt(name, text);
  const declare = (slot: Slot, names: Renaming, given: Tokens | undefined): Token[] => {
    const value = given ?? slot.defaultValue;
    const initializer = value?.length ? [...write('='), ...value] : [];
    return slot.name === '' ? [] : [...renamed(slot.declaration, names), ...initializer, ...write(';')];
  };
  const firstValueOf = (field: Slot, position: number): Tokens | undefined => {
    const initializer = onlyConstructor?.initializers.get(field.name);
    return onlyConstructor ? initializer && inConstructor(initializer) : args[position];
  };
  const body = onlyConstructor?.body ?? [];
  return [
    ...parameters.flatMap((parameter, position) => declare(parameter, parameterNames, args[position])),
    ...fields.flatMap((field, position) => declare(field, fieldNames, firstValueOf(field, position))),
    ...(body.length > 0 ? [...write('[&]'), ...inConstructor(body), ...write('();')] : []),
    ...write(`scope_exit ${prefix}{[&]`),
    ...renamed(destructorBody, fieldNames),
    ...write('};'),
  ];
}

function renamingOf(slots: readonly Slot[], prefix: string): Renaming {
  return new Map(slots.map(({ name }) => [name, `${prefix}_${name}`]));
}

/** A parameter hides the field of its name, except after `this->`. */
function renamed(code: Tokens, fields: Renaming, parameters?: Renaming): Token[] {
  const isThisArrow = (index: number): boolean =>
    code[index]?.text === 'this' && code[index + 1]?.text === '->';
  return code.flatMap((token, index) => {
    if (isThisArrow(index) || isThisArrow(index - 1)) return [];
    if (isThisArrow(index - 2)) return [{ ...token, text: fields.get(token.text) ?? token.text }];
    if (ACCESS_OPERATORS.has(code[index - 1]?.text ?? '')) return [token];
    return [{ ...token, text: parameters?.get(token.text) ?? fields.get(token.text) ?? token.text }];
  });
}
