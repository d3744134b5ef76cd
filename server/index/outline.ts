import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import { append, groupBy } from '../../rules/support/collections';
import { looksLikeMacro } from '../../rules/support/words';
import {
  classWith,
  type Pending,
  pending,
  readDeclaration,
  readEnumerators,
  signatureOf,
  SymbolTable,
} from './declarations';
import { withoutDecorations } from './decorations';
import { FileCursor } from './file-cursor';
import { FunctionList } from './function-list';
import { type ClassHead, type FunctionHead, readClassHead, readFunctionHead, readLambdaHead } from './heads';
import { type Token, tokenize } from './lexer';
import { StatementText } from './statement-text';
import type { ClassSymbol, FunctionSymbol, Outline } from './symbols';
import { neverClosed, unreadEndOf } from './unread-text';

export { newFunctionId } from './function-list';

interface Scope {
  readonly path: readonly string[];
  /** A class's own declarations. Those of namespaces go to the file's list. */
  readonly members?: Pending[];
  readonly templateParameters?: readonly string[];
  /** For `typedef struct {...} Name;` and `struct {...} name;`, where the declaration goes on after the body. */
  readonly resumes?: Token[];
}

const ACCESS_LABEL = /\b(public|protected|private|internal|slots|signals)$/;
/** A longer initialiser is a table of data, whose text is of no use. */
const LONGEST_INITIALIZER = 400;
/** Deeper scopes add nothing to names, and would make each path a long copy. */
const DEEPEST_SCOPE = 32;
const LONGEST_TABLE_NAME = 200;

/** Finds a file's classes, functions, variables and macros without parsing it, and without reading function bodies. */
export function readOutline(file: string, text: string): Outline {
  return new OutlineReader(file, text).read();
}

class OutlineReader {
  private readonly cursor: FileCursor;
  private readonly functions: FunctionList;
  private readonly classes = new Map<string, ClassSymbol[]>();
  private readonly globals: Pending[] = [];
  /** Declarations in classes, where aliases and enumerators are also found by their bare names. */
  private readonly nestedTypes: Pending[] = [];
  private readonly outerScopes: Scope[] = [];
  private scope: Scope = { path: [] };
  private statement: StatementText;
  private openBrackets = 0;
  private closedGroups = 0;
  private outermostBracket = 0;

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {
    this.cursor = new FileCursor(file, text);
    this.functions = new FunctionList(file);
    this.statement = new StatementText(text);
  }

  read(): Outline {
    const { cursor, classes, text } = this;
    let codeEnd = 0;
    while (cursor.advance()) {
      this.accept();
      cursor.pendingTokens = this.statement.tokenCount;
      codeEnd = cursor.lexer.end;
    }
    this.restart();
    const unread = unreadEndOf(text, cursor.lexer, codeEnd);
    if (unread) this.functions.addUnread(unread, text.length);

    const functions = this.functions.symbols;
    const all = [...this.globals, ...this.nestedTypes];
    let byName: Map<string, FunctionSymbol[]> | undefined;
    return {
      functions,
      classes,
      macros: cursor.macros,
      aliases: new SymbolTable(all, 'aliases'),
      prototypes: new SymbolTable(this.globals, 'functions'),
      variables: new SymbolTable(all, 'variables'),
      functionsNamed: (name) => (byName ??= groupBy(functions, (symbol) => symbol.name)).get(name) ?? [],
    };
  }

  private accept(): void {
    const { lexer, followsGap } = this.cursor;
    const mark = lexer.kind === 'punctuation' && lexer.end - lexer.start === 1 ? lexer.firstCharacter : '';
    if (mark === '{') {
      this.openBrace(lexer.token);
    } else if (mark === '}') {
      this.restart(this.scope.resumes);
      this.scope = this.outerScopes.pop() ?? this.scope;
    } else if (mark === ';') {
      this.declare();
    } else if (mark === ':' && ACCESS_LABEL.test(this.statement.text.slice(-16))) {
      this.restart();
    } else {
      if (lexer.startsLine && lexer.kind === 'word' && this.lacksSemicolon()) this.restart();
      if (this.openBrackets === 0) this.outermostBracket = lexer.start;
      if (mark === '(' || mark === '[') this.openBrackets++;
      else if ((mark === ')' || mark === ']') && --this.openBrackets === 0) this.closedGroups++;
      this.statement.add(lexer.start, lexer.end, !followsGap);
    }
  }

  /** A macro such as `GENERATED_BODY()` on a line of its own, or a C++/CX property. */
  private lacksSemicolon(): boolean {
    const { text } = this.statement;
    if (this.openBrackets === 0 && text.endsWith('}')) return true;
    if (this.openBrackets !== 0 || this.closedGroups !== 1) return false;
    const name = /^(\w+)\s*\(/.exec(text)?.[1] ?? '';
    return text.endsWith(')') && looksLikeMacro(name) && !/NO_?RETURN/.test(name);
  }

  private restart(opening?: Token[]): void {
    if (this.openBrackets > 0) {
      this.functions.addUnread(neverClosed('bracket', this.outermostBracket), this.cursor.lexer.start);
    }
    this.statement = new StatementText(this.text, opening);
    this.openBrackets = 0;
    this.closedGroups = 0;
  }

  private enter(names: readonly string[], scope: Omit<Scope, 'path'> = {}): void {
    this.outerScopes.push(this.scope);
    this.scope = { ...scope, path: [...this.scope.path, ...names].slice(-DEEPEST_SCOPE) };
    this.restart();
  }

  private declare(): void {
    const { statement, scope, file } = this;
    if (statement.tokenCount > 0) {
      const declaration = pending(statement.text, () =>
        readDeclaration(statement.tokens(), { scope: scope.path, file }),
      );
      (scope.members ?? this.globals).push(declaration);
      if (scope.members && /\b(using|typedef)\b/.test(declaration.text)) this.nestedTypes.push(declaration);
    }
    this.restart();
  }

  private skipBraces(brace: Token): number {
    const end = this.cursor.skipBraces();
    if (end === undefined) this.functions.addUnread(neverClosed('brace', brace.start), this.text.length);
    return end ?? brace.end;
  }

  /** Each brace has the whole declaration before it read again. */
  private abandonDeclaration(brace: Token): void {
    this.restart();
    const problem = new BudgetExceeded('headTokens').message;
    this.functions.addUnread({ start: brace.start, problem }, this.cursor.skipBraces() ?? this.text.length);
  }

  private openBrace(brace: Token): void {
    if (this.openBrackets === 0 && this.statement.tokenCount > BUDGETS.headTokens) {
      this.abandonDeclaration(brace);
      return;
    }
    const written = this.openBrackets > 0 ? [] : this.statement.tokens();
    const tokens = withoutDecorations(written);
    const namespace = tokens.findIndex((token) => token.text === 'namespace');
    const last = tokens.at(-1);
    if (namespace >= 0 || last?.kind === 'string') {
      // The names in an inline namespace belong to the one around it.
      const isNamed = namespace >= 0 && tokens[namespace - 1]?.text !== 'inline';
      this.enter(
        isNamed
          ? tokens.slice(namespace + 1).flatMap(({ kind, text }) => (kind === 'word' ? [text] : []))
          : [],
      );
      return;
    }
    const classHead = readClassHead(tokens);
    const functionHead = classHead ? undefined : (readLambdaHead(tokens) ?? readFunctionHead(tokens));
    const initializesMember = functionHead?.initializers && (last?.kind === 'word' || last?.text === '>');
    if (classHead) this.openClass(classHead, written, brace);
    else if (functionHead && !initializesMember && last?.text !== '=') {
      this.readFunction(functionHead, written, brace);
    } else this.skipInitializer(brace);
  }

  private skipInitializer(brace: Token): void {
    const { conditions } = this.cursor;
    const end = this.skipBraces(brace);
    const isShort = end - brace.start <= LONGEST_INITIALIZER;
    // A table of lambdas is indexed as one function around them.
    if (
      !this.scope.members &&
      /\[[=&]?\]\s*[({]/.test(this.text.slice(brace.start, end)) &&
      this.openBrackets === 0
    ) {
      const head = readLambdaHead(
        tokenize(
          `${/(\w+)\s*(\[[^\]]*\]\s*)?=?$/.exec(this.statement.text.slice(-LONGEST_TABLE_NAME))?.[1] ?? 'table'} = []`,
        ),
      );
      const signature = head && signatureOf(head, [], { scope: this.scope.path, file: this.file });
      if (signature) {
        this.functions.add(signature, {
          conditions,
          extent: { start: brace.start, bodyStart: brace.start, end },
          isTable: true,
        });
      }
    }
    this.statement.add(brace.start, isShort ? end : brace.end, false);
    if (!isShort) this.statement.add(end - 1, end, false);
  }

  private openClass(head: ClassHead, written: readonly Token[], brace: Token): void {
    const { file, text } = this;
    const name = head.path.at(-1) ?? `unnamed${this.classes.size}`;
    const typedef = written.filter((token) => token.text === 'typedef');
    const resumes = [...typedef, { ...brace, kind: 'word' as const, text: name }];
    if (head.isEnumeration) {
      const end = this.skipBraces(brace) - 1;
      const place = { scope: [...this.scope.path, ...head.path], file };
      const read = (): ReturnType<typeof readEnumerators> =>
        readEnumerators(tokenize(text, brace.end, end), name, place);
      this.nestedTypes.push(pending(text.slice(brace.end, end), () => ({ variables: read() })));
      this.restart(resumes);
      return;
    }
    const { bases, templateParameters } = head;
    const isPlainStructure = head.isPlainStructure && !written.some((token) => token.text.includes('align'));
    const members: Pending[] = [];
    const scope = [...this.scope.path, ...head.path.slice(0, -1)];
    append(
      this.classes,
      name,
      classWith({ name, scope, file, bases, templateParameters, isPlainStructure }, members),
    );
    this.enter(head.path.length > 0 ? head.path : [name], { members, templateParameters, resumes });
  }

  private readFunction(head: FunctionHead, written: readonly Token[], brace: Token): void {
    const signature = signatureOf(head, written, { scope: this.scope.path, file: this.file });
    const list = head.modifiers.includes('friend') ? this.globals : (this.scope.members ?? this.globals);
    list.push(pending(head.name, () => ({ functions: [signature] })));
    const { conditions } = this.cursor;
    const start = this.statement.start ?? brace.start;
    this.restart();
    this.cursor.pendingTokens = 0;
    const end = this.cursor.skipBraces();
    this.functions.add(signature, {
      conditions,
      templateParameters: [...(this.scope.templateParameters ?? []), ...head.templateParameters],
      extent: { start, bodyStart: (head.initializers ?? brace).start, end: end ?? this.text.length },
      isUnterminated: end === undefined,
    });
  }
}
