/** Reads the declarations that end in `;`. Most of a file's are never asked for, so each scope's wait until they are. */
import { namedType, readDeclarators, readType } from './declarators';
import { DeclaredFunction } from './declared-function';
import { withoutDecorations } from './decorations';
import { readFunctionHead } from './heads';
import { type Token, tokenize } from './lexer';
import type { StatementText } from './statement-text';
import type { Declared, Pending } from './symbol-table';
import type { AliasSymbol, Place, VariableSymbol } from './symbols';
import { splitAtCommas, textOf } from './token-lists';

/** A statement that ends in `;`. */
export class PendingStatement implements Pending {
  readonly text: string;
  private result: Declared | undefined;

  constructor(
    private readonly statement: StatementText,
    private readonly place: Place,
  ) {
    this.text = statement.text;
  }

  read(): Declared {
    return (this.result ??= readDeclaration(this.statement, this.place));
  }

  identity(): string {
    return JSON.stringify([this.place.scope, textOf(this.statement.opening), this.text]);
  }
}

/** The body of an enumeration. */
export class PendingEnumerators implements Pending {
  private result: Declared | undefined;

  constructor(
    readonly text: string,
    private readonly typeName: string,
    private readonly place: Place,
  ) {}

  read(): Declared {
    return (this.result ??= { variables: readEnumerators(tokenize(this.text), this.typeName, this.place) });
  }

  identity(): string {
    return JSON.stringify([this.place.scope, this.typeName, this.text]);
  }
}

function readDeclaration(statement: StatementText, place: Place): Declared {
  const written = statement.tokens();
  const tokens = withoutDecorations(written);
  const has = (word: string): boolean => tokens.some((token) => token.text === word);
  const aliasesOf = (names: readonly Pick<AliasSymbol, 'name' | 'type'>[]): Declared => ({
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
  if (head) return { functions: [new DeclaredFunction(head, written, statement, place)] };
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

function readEnumerators(body: readonly Token[], typeName: string, place: Place): VariableSymbol[] {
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
