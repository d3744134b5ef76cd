import type { FunctionKind } from '../../rules/model/code';
import { append } from '../../rules/support/collections';
import { looksLikeMacro } from '../../rules/support/words';
import { namedType, readDeclarators, readType } from './declarators';
import { withoutDecorations } from './decorations';
import { FileCursor } from './file-cursor';
import { type ClassHead, type FunctionHead, readClassHead, readFunctionHead, readLambdaHead } from './heads';
import { type Token, tokenize } from './lexer';
import type { ClassSymbol, Outline, Signature, VariableSymbol } from './symbols';
import { bracketStep, splitAtCommas, textOf } from './token-lists';

interface Scope {
  readonly path: readonly string[];
  readonly owner?: ClassSymbol;
  /** For `typedef struct {...} Name;` and `struct {...} name;`, where the declaration goes on after the body. */
  readonly resumes?: Token[];
}

const ACCESS_LABELS = new Set(['public', 'protected', 'private', 'internal', 'slots', 'signals']);
/** A longer initialiser is a table of data, whose text is of no use. */
const LONGEST_INITIALIZER = 400;
/** Deeper scopes add nothing to names, and would make each path a long copy. */
const DEEPEST_SCOPE = 32;

let nextFunctionId = 1;

export function newFunctionId(): number {
  return nextFunctionId++;
}

/** Finds a file's classes, functions, variables and macros without parsing it, and without reading function bodies. */
export function readOutline(file: string, text: string): Outline {
  return new OutlineReader(file, text).read();
}

class OutlineReader {
  private readonly cursor: FileCursor;
  private readonly outline: Outline;
  private readonly outerScopes: Scope[] = [];
  private scope: Scope = { path: [] };
  private statement: Token[] = [];
  private openBrackets = 0;

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {
    this.cursor = new FileCursor(file, text);
    this.outline = {
      functions: [],
      classes: new Map(),
      aliases: new Map(),
      prototypes: new Map(),
      variables: new Map(),
      macros: this.cursor.macros,
    };
  }

  read(): Outline {
    for (let token = this.cursor.next(); token; token = this.cursor.next()) {
      this.accept(token);
      this.cursor.pendingTokens = this.statement.length;
    }
    return this.outline;
  }

  private accept(token: Token): void {
    const previous = this.statement.at(-1)?.text ?? '';
    if (token.text === '{') {
      this.openBrace(token);
    } else if (token.text === '}') {
      this.restart(this.scope.resumes);
      this.scope = this.outerScopes.pop() ?? this.scope;
    } else if (token.text === ';') {
      this.readDeclaration(withoutDecorations(this.statement));
      this.restart();
    } else if (token.text === ':' && ACCESS_LABELS.has(previous)) {
      this.restart();
    } else {
      if (token.startsLine && token.kind === 'word' && this.isLoneMacro()) this.restart();
      this.openBrackets += bracketStep(token);
      this.statement.push(token);
    }
  }

  /** A macro such as `GENERATED_BODY()` on a line of its own, with no semicolon. */
  private isLoneMacro(): boolean {
    const [name, opening] = this.statement;
    if (!name || opening?.text !== '(' || this.openBrackets !== 0 || !looksLikeMacro(name.text)) return false;
    const topLevelGroups = this.statement.filter((token) => token.text === '(').length;
    return this.statement.at(-1)?.text === ')' && topLevelGroups === 1 && !/NO_?RETURN/.test(name.text);
  }

  private restart(tokens: Token[] = []): void {
    this.statement = tokens;
    this.openBrackets = 0;
  }

  private enter(names: readonly string[], scope: Omit<Scope, 'path'> = {}): void {
    this.outerScopes.push(this.scope);
    this.scope = { ...scope, path: [...this.scope.path, ...names].slice(-DEEPEST_SCOPE) };
    this.restart();
  }

  private openBrace(brace: Token): void {
    if (this.openBrackets > 0) {
      this.skipInitializer(brace);
      return;
    }
    const tokens = withoutDecorations(this.statement);
    const namespace = tokens.findIndex((token) => token.text === 'namespace');
    if (namespace >= 0 || tokens.at(-1)?.kind === 'string') {
      const names = namespace < 0 ? [] : tokens.slice(namespace + 1).filter((token) => token.kind === 'word');
      this.enter(names.map((token) => token.text));
      return;
    }
    const classHead = readClassHead(tokens);
    const functionHead = classHead ? undefined : (readLambdaHead(tokens) ?? readFunctionHead(tokens));
    const last = tokens.at(-1);
    const initializesMember = functionHead?.initializers && (last?.kind === 'word' || last?.text === '>');
    if (classHead) this.openClass(classHead, brace);
    else if (functionHead && !initializesMember && last?.text !== '=') this.readFunction(functionHead, brace);
    else this.skipInitializer(brace);
  }

  private skipInitializer(brace: Token): void {
    const end = this.cursor.skipBraces() ?? brace.end;
    const isShort = end - brace.start <= LONGEST_INITIALIZER;
    const contents = isShort ? tokenize(this.text, brace.end, end - 1) : [];
    this.statement.push(brace, ...contents.filter((token) => token.kind !== 'directive'), {
      ...brace,
      text: '}',
    });
  }

  private openClass(head: ClassHead, brace: Token): void {
    const name = head.path.at(-1) ?? `unnamed${this.outline.classes.size}`;
    const typedef = this.statement.filter((token) => token.text === 'typedef');
    const resumes = [...typedef, { ...brace, kind: 'word' as const, text: name }];
    if (head.isEnumeration) {
      this.readEnumerators(
        head.path,
        tokenize(this.text, brace.end, (this.cursor.skipBraces() ?? brace.end) - 1),
      );
      this.restart(resumes);
      return;
    }
    const { bases, templateParameters } = head;
    const scope = [...this.scope.path, ...head.path.slice(0, -1)];
    const owner: ClassSymbol = {
      name,
      scope,
      file: this.file,
      bases,
      templateParameters,
      fields: [],
      methods: [],
    };
    append(this.outline.classes, name, owner);
    this.enter(head.path.length > 0 ? head.path : [name], { owner, resumes });
  }

  private readEnumerators(path: readonly string[], body: readonly Token[]): void {
    const scope = [...this.scope.path, ...path];
    const type = { ...namedType(path.at(-1) ?? 'int'), isConst: true };
    // With directives or macros in the list, the positions are not known.
    let next = body.some((token) => token.kind === 'directive') ? undefined : { base: '0', offset: 0 };
    for (const [name, equals, ...value] of splitAtCommas(
      body.filter((token) => token.kind !== 'directive'),
    )) {
      if (name?.kind !== 'word') continue;
      if (equals) next = equals.text === '=' ? { base: textOf(value), offset: 0 } : undefined;
      const initializer = next && `(${next.base}) + ${next.offset++}`;
      const symbol = {
        name: name.text,
        scope,
        file: this.file,
        type,
        isStatic: true,
        initializer,
        isEnumerator: true,
      };
      append(this.outline.variables, name.text, symbol);
    }
  }

  private readFunction(head: FunctionHead, brace: Token): void {
    const signature = this.declareFunction(head);
    const { conditions } = this.cursor;
    const start = this.statement[0]?.start ?? brace.start;
    this.restart();
    this.cursor.pendingTokens = 0;
    const end = this.cursor.skipBraces();
    this.outline.functions.push({
      ...signature,
      id: newFunctionId(),
      kind: kindOf(signature),
      conditions,
      templateParameters: [...(this.scope.owner?.templateParameters ?? []), ...head.templateParameters],
      extent: { start, bodyStart: (head.initializers ?? brace).start, end: end ?? this.text.length },
      isUnterminated: end === undefined,
    });
  }

  private declareFunction({ name, qualifier, parameters, returnType, modifiers }: FunctionHead): Signature {
    const isFriend = modifiers.includes('friend');
    const signature: Signature = {
      name,
      scope: [...this.scope.path.slice(0, isFriend ? -1 : undefined), ...qualifier],
      file: this.file,
      parameters,
      returnType,
      isVirtual: modifiers.some((word) => /^(virtual|override|final|OVERRIDE|PURE)$/.test(word)),
      isStatic: modifiers.includes('static'),
      neverReturns: this.statement.some((token) => token.kind === 'word' && /no_?return/i.test(token.text)),
    };
    if (this.scope.owner && !isFriend) this.scope.owner.methods.push(signature);
    else append(this.outline.prototypes, name, signature);
    return signature;
  }

  private readDeclaration(tokens: readonly Token[]): void {
    const has = (word: string): boolean => tokens.some((token) => token.text === word);
    if (tokens.length < 2) return;
    if (has('using')) {
      const equals = tokens.findIndex(
        (token, index) => token.text === '=' && tokens[index - 2]?.text === 'using',
      );
      const name = tokens[equals - 1]?.text;
      if (name) this.declareAlias(name, readType(tokens.slice(equals + 1)));
    } else if (has('typedef')) {
      for (const { name, type } of readDeclarators(tokens)) this.declareAlias(name, type);
    } else {
      const head = readFunctionHead(tokens);
      if (head) this.declareFunction(head);
      else this.declareVariables(tokens, has('static'));
    }
  }

  private declareAlias(name: string, type: VariableSymbol['type']): void {
    if (name !== type.name) {
      append(this.outline.aliases, name, { name, scope: this.scope.path, file: this.file, type });
    }
  }

  private declareVariables(tokens: readonly Token[], isStatic: boolean): void {
    for (const { name, qualifier, type, initializer } of readDeclarators(tokens)) {
      if (name === '') continue;
      const variable: VariableSymbol = {
        name,
        scope: [...this.scope.path, ...qualifier],
        file: this.file,
        type,
        isStatic,
        initializer: initializer && textOf(initializer),
        isEnumerator: false,
      };
      if (this.scope.owner) this.scope.owner.fields.push(variable);
      else append(this.outline.variables, name, variable);
    }
  }
}

function kindOf({ name, scope }: Signature): FunctionKind {
  if (name.startsWith('~')) return 'destructor';
  return name === scope.at(-1) ? 'constructor' : 'function';
}
