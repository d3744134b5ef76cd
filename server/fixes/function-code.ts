import type { FunctionRef, Site, Span } from '../../rules/model/code';
import { isDefined } from '../../rules/support/collections';
import { type Token, tokenize } from '../index/lexer';
import type { ClassSymbol, FunctionSymbol } from '../index/symbols';
import { findOutsideGroups } from '../index/token-lists';
import { type Program, symbolOf } from '../names/program';
import type { Target } from '../names/targets';
import type { Call, FlowGraph, Instruction, Local } from '../syntax/graph';
import { calleeNameOf, instructionsIn, spell, withNested } from '../syntax/graph-queries';
import { covers } from './text/changes';
import { areInSameArm, withoutRepeatedBrackets } from './text/directives';
import { Layout } from './text/layout';
import { isUnbraced, Rewriter } from './text/rewriter';
import { innermostAt, spanOf, wordsIn } from './text/statement-queries';
import { readBody, type Statement } from './text/statements';
import { readCall, type WrittenCall } from './text/written-call';

export interface Declaration {
  readonly local: Local;
  readonly statement: Statement;
}

/** The text of one outermost function, joined to what the analysis knows of it. Offsets count from the file's start. */
export class FunctionCode {
  readonly layout: Layout;
  readonly edit: Rewriter;

  private constructor(
    readonly program: Program,
    readonly symbol: FunctionSymbol,
    readonly tokens: readonly Token[],
    readonly body: Statement,
  ) {
    this.layout = new Layout(program.index.file(symbol.file).text, body);
    this.edit = new Rewriter(this.layout, tokens);
  }

  /** Undefined where the text's structure cannot be told without choosing `#if` arms. */
  static of(program: Program, subject: FunctionRef): FunctionCode | undefined {
    const symbol = symbolOf(subject);
    const { text } = program.index.file(symbol.file);
    const tokens = withoutRepeatedBrackets(tokenize(text, symbol.extent.bodyStart, symbol.extent.end));
    const body = readBody(tokens);
    return body && new FunctionCode(program, symbol, tokens, body);
  }

  get isC(): boolean {
    return /\.c$/i.test(this.symbol.file);
  }

  get owner(): ClassSymbol | undefined {
    return this.program.classes.ownerOf(this.symbol);
  }

  owns(site: Site): boolean {
    return symbolOf(site.function) === this.symbol;
  }

  spanOf({ start, end }: Site): Span {
    return { start: this.symbol.extent.start + start, end: this.symbol.extent.start + end };
  }

  tokensIn(span: Span): Token[] {
    return this.tokens.filter((token) => covers(span, token));
  }

  /** The innermost statement around the site, unless an `#if` cuts through it or parts it from its header. */
  statementAround(site: Site): Statement | undefined {
    return this.owns(site) ? this.statementOver(this.spanOf(site)) : undefined;
  }

  statementOver(span: Span): Statement | undefined {
    const statement = innermostAt(this.body, span);
    return this.tokensIn(span).length > 0 && this.isEditable(statement) ? statement : undefined;
  }

  isEditable(statement: Statement): boolean {
    const start = isUnbraced(statement) ? (statement.parent?.start ?? 0) : statement.start;
    return areInSameArm(this.tokens, start, statement.end);
  }

  /** The statement that consists of nothing but the site's call. */
  statementAt(site: Site): Statement | undefined {
    const statement = this.statementAround(site);
    const span = this.writtenCallAt(site) ?? this.spanOf(site);
    const isWhole = statement?.tokens.every((token) => covers(span, token) || token.text === ';');
    return isWhole && statement?.kind === 'simple' ? statement : undefined;
  }

  writtenCallAt(site: Site): WrittenCall | undefined {
    const tokens = this.owns(site) ? this.tokensIn(this.spanOf(site)) : [];
    // The site of a call that initialises a variable is the whole declaration.
    const equals = findOutsideGroups(tokens, ({ text }) => text === '=');
    return readCall(this.layout.text, tokens.slice(equals + 1));
  }

  callAt(site: Site): Call | undefined {
    return this.callsIn(this.spanOf(site)).find((call) => call.site.id === site.id);
  }

  targetAt(site: Site): Target | undefined {
    const call = this.callAt(site);
    return call && this.program.calls.targetOf(call);
  }

  callsIn(span: Span): Call[] {
    return this.instructions()
      .filter((instruction) => instruction.kind === 'call')
      .filter(({ site }) => covers(span, this.spanOf(site)));
  }

  callsNamed(name: RegExp): WrittenCall[] {
    return this.callsIn(this.body)
      .filter((call) => name.test(calleeNameOf(call)))
      .map(({ site }) => this.writtenCallAt(site))
      .filter(isDefined);
  }

  /** Of its parameters and locals. */
  variableNames(): string[] {
    return [...this.symbol.parameters, ...this.declarations().map(({ local }) => local)].map(
      ({ name }) => name,
    );
  }

  declarations(): Declaration[] {
    return this.instructions().flatMap((instruction) => {
      const local = declaredBy(instruction);
      return local?.name ? [{ local, statement: innermostAt(this.body, this.spanOf(instruction.site)) }] : [];
    });
  }

  /** Whether each of the function's variables that `text` names is in scope at `offset`. */
  canName(text: string, offset: number): boolean {
    const declarations = this.declarations();
    return variablesIn(text).every((name) => {
      const own = declarations.filter(({ local }) => local.name === name);
      const isParameter = this.symbol.parameters.some((parameter) => parameter.name === name);
      return own.length === 0 || isParameter || own.some(({ statement }) => isInScope(statement, offset));
    });
  }

  /** The variables that are assigned anywhere in the span. */
  assignedIn(span: Span): string[] {
    return this.instructions()
      .filter((instruction) => instruction.kind === 'assign')
      .filter(({ site }) => covers(span, this.spanOf(site)))
      .flatMap(({ target }) => variablesIn(spell(target) ?? ''));
  }

  /** Whether braces around these neighbours would compile: nothing that they declare is used after them. */
  canEnclose(statements: readonly Statement[]): boolean {
    const { start, end } = spanOf(statements);
    const rest = new Set(wordsIn(this.tokensIn({ start: end, end: statements[0]?.parent?.end ?? end })));
    return (
      areInSameArm(this.tokens, start, end) &&
      statements.every(({ kind }) => kind !== 'label') &&
      this.declarations().every(
        ({ local, statement }) => !statements.includes(statement) || !rest.has(local.name),
      )
    );
  }

  /** The name, with a number if the function already uses it. */
  freshName(wanted: string): string {
    const taken = new Set([...wordsIn(this.tokens), ...this.symbol.parameters.map(({ name }) => name)]);
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
    return name;
  }

  graphs(): FlowGraph[] {
    return withNested(this.program.syntax.lower(this.symbol).graph);
  }

  instructions(): Instruction[] {
    return this.graphs().flatMap(instructionsIn);
  }
}

/** The names in an expression that are not members of something else. */
export function variablesIn(text: string): string[] {
  const tokens = tokenize(text);
  return wordsIn(tokens.filter((_, index) => !/^(\.|->|::)$/.test(tokens[index - 1]?.text ?? '')));
}

function declaredBy(instruction: Instruction): Local | undefined {
  if (instruction.kind === 'call') return instruction.use === 'declaration' ? instruction.result : undefined;
  if (instruction.kind !== 'assign' || instruction.form !== 'declare') return undefined;
  return instruction.target.kind === 'local' ? instruction.target.local : undefined;
}

/** A variable of a control statement's header lives in that statement; any other in the rest of its block. */
function isInScope(declaration: Statement, offset: number): boolean {
  if (declaration.kind !== 'simple') return declaration.start < offset && offset < declaration.end;
  return declaration.end <= offset && offset < (declaration.parent?.end ?? 0);
}
