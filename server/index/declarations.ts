/** Reads the declarations that end in `;`. Most of a file's are never asked for, so each scope's wait until they are. */
import { append } from '../../rules/support/collections';
import { namedType, readDeclarators, readType } from './declarators';
import { withoutDecorations } from './decorations';
import { type FunctionHead, readFunctionHead } from './heads';
import type { Token } from './lexer';
import type { AliasSymbol, ClassSymbol, Named, Signature, VariableSymbol } from './symbols';
import { splitAtCommas, textOf } from './token-lists';

type Place = Pick<Named, 'scope' | 'file'>;

export interface Declared {
  readonly functions: Signature[];
  readonly variables: VariableSymbol[];
  readonly aliases: AliasSymbol[];
}

/** Something that has been found but not read. */
export interface Pending {
  /** Its source text, to tell cheaply whether it can declare a name. */
  readonly text: string;
  read(): Declared;
}

function declared(some: Partial<Declared>): Declared {
  return { functions: [], variables: [], aliases: [], ...some };
}

export function pending(text: string, read: () => Partial<Declared>): Pending {
  let result: Declared | undefined;
  return { text, read: () => (result ??= declared(read())) };
}

export function signatureOf(
  head: FunctionHead,
  written: readonly Token[],
  { scope, file }: Place,
): Signature {
  const { name, qualifier, modifiers } = head;
  return {
    name,
    scope: [...scope.slice(0, modifiers.includes('friend') ? -1 : undefined), ...qualifier],
    file,
    get parameters() {
      return head.parameters;
    },
    get returnType() {
      return head.returnType;
    },
    isVirtual: modifiers.some((word) => /^(virtual|override|final|OVERRIDE|PURE)$/.test(word)),
    isStatic: modifiers.includes('static'),
    neverReturns: written.some(
      ({ kind, text }) => kind === 'word' && text !== name && /no_?return/i.test(text),
    ),
  };
}

export function readDeclaration(written: readonly Token[], place: Place): Partial<Declared> {
  const tokens = withoutDecorations(written);
  const has = (word: string): boolean => tokens.some((token) => token.text === word);
  const aliasesOf = (names: readonly Pick<AliasSymbol, 'name' | 'type'>[]): Partial<Declared> => ({
    aliases: names
      .filter(({ name, type }) => name !== type.name)
      .map(({ name, type }) => ({ name, type, ...place })),
  });
  if (tokens.length < 2) return {};
  if (has('using') || has('namespace')) {
    const equals = tokens.findIndex(
      (token, index) => token.text === '=' && /^(using|namespace)$/.test(tokens[index - 2]?.text ?? ''),
    );
    const name = tokens[equals - 1]?.text;
    return name === undefined ? {} : aliasesOf([{ name, type: readType(tokens.slice(equals + 1)) }]);
  }
  if (has('typedef')) return aliasesOf(readDeclarators(tokens));
  const head = readFunctionHead(tokens);
  if (head) return { functions: [signatureOf(head, written, place)] };
  const named = readDeclarators(tokens).filter(({ name }) => name !== '');
  return {
    variables: named.map(({ name, qualifier, type, initializer }) => ({
      name,
      scope: [...place.scope, ...qualifier],
      file: place.file,
      type,
      isStatic: has('static'),
      initializer: initializer && textOf(initializer),
      isEnumerator: false,
    })),
  };
}

export function readEnumerators(body: readonly Token[], typeName: string, place: Place): VariableSymbol[] {
  const type = { ...namedType(typeName), isConst: true };
  const enumerators: VariableSymbol[] = [];
  // With directives or macros in the list, the positions are not known.
  let next = body.some((token) => token.kind === 'directive') ? undefined : { base: '0', offset: 0 };
  for (const [name, equals, ...value] of splitAtCommas(body.filter((token) => token.kind !== 'directive'))) {
    if (name?.kind !== 'word') continue;
    if (equals) next = equals.text === '=' ? { base: textOf(value), offset: 0 } : undefined;
    const initializer =
      next && (next.base === '0' ? String(next.offset++) : `(${next.base}) + ${next.offset++}`);
    enumerators.push({ name: name.text, ...place, type, isStatic: true, initializer, isEnumerator: true });
  }
  return enumerators;
}

/** The declarations of one kind in a scope, read as their names are asked for. */
export class SymbolTable<Kind extends keyof Declared> {
  private readonly found = new Map<string, Declared[Kind][number][]>();

  constructor(
    private readonly source: readonly Pending[],
    private readonly kind: Kind,
  ) {}

  get(name: string): Declared[Kind][number][] {
    if (!this.found.has(name)) {
      this.found.set(name, []);
      for (const symbol of this.mentioning(name.replace(/^~|^(operator).*/, '$1'))) {
        if (symbol.name === name) append(this.found, name, symbol);
      }
    }
    return this.found.get(name) ?? [];
  }

  /** Those whose text holds the word; without one, all. */
  mentioning(word = ''): Declared[Kind][number][] {
    const candidates = this.source.filter(({ text }) => text.includes(word));
    return candidates.flatMap((candidate): Declared[Kind][number][] => candidate.read()[this.kind]);
  }
}

export function classWith(
  head: Pick<ClassSymbol, keyof Named | 'bases' | 'templateParameters' | 'isPlainStructure'>,
  members: readonly Pending[],
): ClassSymbol {
  const { name, scope, file, bases, templateParameters, isPlainStructure } = head;
  const fieldTable = new SymbolTable(members, 'variables');
  const methodTable = new SymbolTable(members, 'functions');
  return {
    name,
    scope,
    file,
    bases,
    templateParameters,
    isPlainStructure,
    members,
    fieldTable,
    methodTable,
    get fields() {
      return fieldTable.mentioning();
    },
    get methods() {
      return methodTable.mentioning();
    },
  };
}
