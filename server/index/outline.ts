import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import { append } from '../../rules/support/collections';
import { looksLikeMacro } from '../../rules/support/words';
import { ACCESS_LABEL, definesMethod, startsWithLabel } from './class-bodies';
import { PendingEnumerators, PendingStatement } from './declarations';
import { DeclaredClass } from './declared-class';
import { DefinedFunction } from './declared-function';
import { withoutDecorations } from './decorations';
import type { Conditions } from './directives';
import { FileCursor } from './file-cursor';
import { FunctionList } from './function-list';
import {
  type ClassHead,
  type FunctionHead,
  opensScopeByMacro,
  readClassHead,
  readDefinitionHead,
} from './heads';
import { type Token, tokenize } from './lexer';
import { outlineOf } from './outline-tables';
import { StatementText } from './statement-text';
import type { Pending } from './symbol-table';
import type { ClassSymbol, Extent, Outline, Place } from './symbols';
import { neverClosed, unreadEndOf } from './unread-text';

interface Scope {
  readonly place: Place;
  /** A class's own declarations. Those of namespaces go to the file's list. */
  readonly members?: Pending[];
  readonly templateParameters?: readonly string[];
  /** For `typedef struct {...} Name;` and `struct {...} name;`, where the declaration goes on after the body. */
  readonly resumes?: Token[];
}

/** A longer initialiser is a table of data, whose text is of no use. */
const LONGEST_INITIALIZER = 400;
/** Deeper scopes add nothing to names, and would make each path a long copy. */
const DEEPEST_SCOPE = 32;
const NO_NAMES: readonly string[] = [];
const LONGEST_TABLE_NAME = 200;
const TABLE_NAME = /(\w+)\s*(\[[^\]]*\]\s*)?=?$/;
const LAMBDA_START = /\[[=&]?\]\s*[({]/;

/** Finds a file's classes, functions, variables and macros without parsing it, and without reading function bodies. */
export function readOutline(file: string, text: string): Outline {
  return new OutlineReader(file, text).read();
}

class OutlineReader {
  private readonly cursor: FileCursor;
  private readonly functions: FunctionList;
  private readonly classes = new Map<string, ClassSymbol[]>();
  private readonly globals: Pending[] = [];
  private readonly nestedTypes: Pending[] = [];
  private readonly outerScopes: Scope[] = [];
  private scope: Scope;
  private statement: StatementText;
  private openBrackets = 0;
  private closedGroups = 0;
  private outermostBracket = 0;

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {
    this.scope = { place: { scope: [], file } };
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

    const { globals, nestedTypes } = this;
    return outlineOf({
      functions: this.functions.symbols,
      classes,
      macros: cursor.macros,
      globals,
      nestedTypes,
    });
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

  private enter(names: readonly string[], scope: Omit<Scope, 'place'> = {}): void {
    this.outerScopes.push(this.scope);
    const path = [...this.scope.place.scope, ...names].slice(-DEEPEST_SCOPE);
    this.scope = { place: { scope: path, file: this.file }, ...scope };
    this.restart();
  }

  private declare(): void {
    const { statement, scope } = this;
    if (statement.tokenCount > 0) {
      const declaration = new PendingStatement(statement, scope.place);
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
    const namespace = tokens.findIndex(({ text }) => text === 'namespace');
    const last = tokens.at(-1);
    if (namespace >= 0 || last?.kind === 'string' || opensScopeByMacro(tokens)) {
      // The names in an inline namespace belong to the one around it.
      const isNamed = namespace >= 0 && tokens[namespace - 1]?.text !== 'inline';
      this.enter(
        isNamed
          ? tokens.slice(namespace + 1).flatMap(({ kind, text }) => (kind === 'word' ? [text] : []))
          : [],
      );
      return;
    }
    const classHead = readClassHead(tokens, () => this.isClassBodyAt(brace.end));
    const functionHead = classHead ? undefined : readDefinitionHead(tokens);
    const initializesMember = functionHead?.initializers && (last?.kind === 'word' || last?.text === '>');
    if (classHead) this.openClass(classHead, written, brace);
    else if (functionHead && !initializesMember && last?.text !== '=') {
      this.readFunction(functionHead, written, brace);
    } else this.skipInitializer(brace);
  }

  /** Only an outermost body is searched for a method, so that nesting has no text read over and over. */
  private isClassBodyAt(offset: number): boolean {
    return startsWithLabel(this.text, offset) || (!this.scope.members && definesMethod(this.text, offset));
  }

  private skipInitializer(brace: Token): void {
    const { conditions } = this.cursor;
    const end = this.skipBraces(brace);
    const isShort = end - brace.start <= LONGEST_INITIALIZER;
    const isGlobal = !this.scope.members && this.openBrackets === 0;
    if (isGlobal && LAMBDA_START.test(this.text.slice(brace.start, end))) {
      this.addTable({ start: brace.start, bodyStart: brace.start, end }, conditions);
    }
    this.statement.add(brace.start, isShort ? end : brace.end, false);
    if (!isShort) this.statement.add(end - 1, end, false);
  }

  /** A table of lambdas is indexed as one function around them. */
  private addTable(extent: Extent, conditions: Conditions): void {
    const name = TABLE_NAME.exec(this.statement.text.slice(-LONGEST_TABLE_NAME))?.[1] ?? 'table';
    const source = { tokens: (): Token[] => tokenize(`${name} = []`) };
    const head = readDefinitionHead(source.tokens());
    if (!head) return;
    const body = { conditions, templateParameters: [], extent, isUnterminated: false, isTable: true };
    this.functions.add(new DefinedFunction(head, [], source, this.scope.place, body));
  }

  private openClass(head: ClassHead, written: readonly Token[], brace: Token): void {
    const { file, text } = this;
    const name = head.path.at(-1) ?? `unnamed${this.classes.size}`;
    const typedef = written.filter((token) => token.text === 'typedef');
    const resumes = [...typedef, { ...brace, kind: 'word' as const, text: name }];
    if (head.isEnumeration) {
      const end = this.skipBraces(brace) - 1;
      const place = { scope: [...this.scope.place.scope, ...head.path], file };
      this.nestedTypes.push(new PendingEnumerators(text.slice(brace.end, end), name, place));
      this.restart(resumes);
      return;
    }
    const { bases, templateParameters } = head;
    const isPlainStructure = head.isPlainStructure && !written.some((token) => token.text.includes('align'));
    const members: Pending[] = [];
    const scope = [...this.scope.place.scope, ...head.path.slice(0, -1)];
    const symbol = new DeclaredClass(
      { name, scope, file, bases, templateParameters, isPlainStructure },
      members,
    );
    append<string, ClassSymbol>(this.classes, name, symbol);
    this.enter(head.path.length > 0 ? head.path : [name], { members, templateParameters, resumes });
  }

  private readFunction(head: FunctionHead, written: readonly Token[], brace: Token): void {
    const { statement, scope, cursor } = this;
    const { conditions } = cursor;
    this.restart();
    cursor.pendingTokens = 0;
    const end = cursor.skipBraces();
    const outer = scope.templateParameters ?? NO_NAMES;
    const symbol = new DefinedFunction(head, written, statement, scope.place, {
      conditions,
      templateParameters: head.templateParameters.length > 0 ? [...outer, ...head.templateParameters] : outer,
      extent: {
        start: statement.start ?? brace.start,
        bodyStart: (head.initializers ?? brace).start,
        end: end ?? this.text.length,
      },
      isUnterminated: end === undefined,
    });
    this.functions.add(symbol);
    (head.modifiers.includes('friend') ? this.globals : (scope.members ?? this.globals)).push(symbol);
  }
}
