import type { Span } from '../../../rules/model/code';
import type { Token } from '../../index/lexer';
import { type Change, insertion, replacement } from './changes';
import type { Layout } from './layout';
import { isJump, outwardFrom, siblingsAfter, siblingsBefore, spanOf } from './statement-queries';
import type { Statement } from './statements';

/** Statements as lines, without the indentation of the place where they go. */
type Code = readonly string[];

/** Edits whole statements. It keeps comments and layout, and adds braces to a body that needs them. */
export class Rewriter {
  constructor(
    private readonly layout: Layout,
    private readonly tokens: readonly Token[],
  ) {}

  /** If so, `insertBefore` leaves the statement's own text alone. */
  hasOwnLine(statement: Statement): boolean {
    return !isUnbraced(statement) && this.layout.startsLine(statement.start);
  }

  insertBefore(statement: Statement, code: Code): Change[] {
    const { layout } = this;
    if (!this.hasOwnLine(statement)) return this.replace(statement, [...code, layout.slice(statement)]);
    const indent = layout.indentAt(statement.start);
    // A comment above a jump explains the whole branch; any other belongs to its statement.
    const offset = isJump(statement) ? layout.startOf(statement.start) : this.startOfComments(statement);
    return [insertion(offset, code.map((line) => layout.indented(indent, line) + layout.lineEnd).join(''))];
  }

  /** Like `insertBefore`, but the code joins the paragraph above, whose work it concludes. */
  insertAbove(statement: Statement, code: Code): Change[] {
    const previous = siblingsBefore(statement).at(-1);
    const isWork = previous && previous.kind !== 'label' && previous.kind !== 'directive';
    return isWork ? this.insertAfter(previous, code) : this.insertBefore(statement, code);
  }

  insertAfter(statement: Statement, code: Code): Change[] {
    const { layout } = this;
    if (isUnbraced(statement) || !layout.endsLine(statement.end)) {
      return this.replace(statement, [layout.slice(statement), ...code]);
    }
    return [insertion(layout.afterTrivia(statement.end), this.newLines(this.indentOf(statement), code))];
  }

  replace(statement: Statement, code: Code): Change[] {
    const { layout } = this;
    const needsBraces = isUnbraced(statement) && code.length > 1;
    if (this.sharesLine(statement)) {
      return [replacement(statement, layout.inOneLine(needsBraces ? ['{', ...code, '}'] : code))];
    }
    if (needsBraces) return this.replaceWithBlock(statement, code);

    const [first = '', ...rest] = code;
    const start = first.startsWith('#') ? layout.startOf(statement.start) : statement.start;
    const newText = first + this.newLines(layout.indentAt(statement.start), rest);
    return [replacement({ start, end: statement.end }, newText)];
  }

  /** Makes a statement the body of `header`. A comment beside it stays beside it. */
  putUnder(header: string, statement: Statement): Change[] {
    const { layout } = this;
    if (isUnbraced(statement) || this.sharesLine(statement)) {
      return this.replace(statement, layout.block(header, [layout.slice(statement)]));
    }
    const whole = { ...statement, end: layout.afterTrivia(statement.end) };
    return this.replace(whole, layout.block(header, [layout.slice(whole).trimEnd()]));
  }

  /** `code` starts with the word `else`. */
  addElse(choice: Statement, code: Code): Change[] {
    const { layout } = this;
    const [first = '', ...rest] = code;
    const followsBrace = layout.bracesEndLine && choice.children[0]?.kind === 'block';
    if (!followsBrace) return this.insertAfter(choice, code);
    return [insertion(choice.end, ` ${first}${this.newLines(layout.indentAt(choice.start), rest)}`)];
  }

  /** Leaves its comments where they are. */
  remove(statement: Statement): Change[] {
    const { layout } = this;
    if (isUnbraced(statement)) return [replacement(statement, '{}')];
    // A label needs a statement after it.
    if (siblingsBefore(statement).at(-1)?.kind === 'label' && siblingsAfter(statement).length === 0) {
      return [replacement(statement, ';')];
    }
    const trivia = layout.slice({ start: statement.end, end: layout.afterTrivia(statement.end) });
    if (layout.startsLine(statement.start) && layout.endsLine(statement.end) && trivia.trim() === '') {
      return [this.removeLines(statement)];
    }
    const blanks = trivia.length - trivia.trimStart().length;
    return [replacement({ start: statement.start, end: statement.end + blanks }, '')];
  }

  /** Moves neighbouring statements, with the comments above and beside them, in front of another. */
  move(statements: readonly Statement[], destination: Statement): Change[] {
    const { layout } = this;
    const [first] = statements;
    const span = spanOf(statements);
    if (!first) return [];
    if (isUnbraced(first) || !layout.startsLine(span.start) || !layout.endsLine(span.end)) {
      const code = statements.map((statement) => layout.slice(statement));
      return [...this.insertBefore(destination, code), ...statements.flatMap((moved) => this.remove(moved))];
    }
    const whole = { start: this.startOfComments(first), end: layout.afterTrivia(span.end) };
    const indent = layout.indentAt(span.start);
    const lines = layout.slice(whole).split(/\r\n?|\n/);
    const code = lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
    const startsParagraph = (statement: Statement): boolean =>
      layout.slice(layout.lineBefore(this.startOfComments(statement))).trim() === '';
    const separator = startsParagraph(first) && startsParagraph(destination) ? [''] : [];
    return [...this.insertBefore(destination, [...code, ...separator]), this.removeLines(whole)];
  }

  /** Puts a block around neighbouring statements, and makes the other changes within it. */
  enclose(statements: readonly Statement[], changes: readonly Change[] = []): Change[] {
    const { layout } = this;
    const span = spanOf(statements);
    if (!layout.startsLine(span.start) || !layout.endsLine(span.end)) {
      return [insertion(span.start, '{ '), ...changes, insertion(span.end, ' }')];
    }
    const indent = layout.indentAt(span.start);
    const [start, end] = [layout.startOf(span.start), layout.afterTrivia(span.end)];
    const lines = layout.slice({ start, end }).matchAll(/^(?=[ \t]*[^\s#])/gm);
    const indents = [...lines]
      .map(({ index }) => start + index)
      .filter((offset) => !this.tokens.some((token) => token.start < offset && offset < token.end))
      .filter((offset) => !changes.some((change) => change.start < offset && offset < change.end))
      .filter((offset) => !changes.some((change) => change.start === offset && change.newText === ''))
      .map((offset) => insertion(offset, layout.indentUnit));
    const afterLast = end + layout.lineEndAt(end).length;
    return [
      insertion(start, `${indent}{${layout.lineEnd}`),
      ...indents,
      ...changes,
      insertion(afterLast, `${indent}}${layout.lineEnd}`),
    ];
  }

  /** Leaves no doubled blank line behind, nor one that starts or ends a block. */
  private removeLines(span: Span): Change {
    const { layout } = this;
    const lineEnd = layout.afterTrivia(span.end);
    const end = lineEnd + layout.lineEndAt(lineEnd).length;
    const above = layout.lineBefore(span.start);
    const below = /^[ \t]*(?:\r\n?|\n|\})/.exec(layout.text.slice(end, end + 200))?.[0];
    const textAbove = layout.slice(above).trim();
    if (below !== undefined && textAbove === '') return replacement({ start: above.start, end }, '');
    const blankBelow = below?.trim() === '' && textAbove.endsWith('{') ? below.length : 0;
    return replacement({ start: above.end, end: end + blankBelow }, '');
  }

  private replaceWithBlock(statement: Statement, code: Code): Change[] {
    const { layout } = this;
    const headerEnd = this.tokens.findLast(({ end }) => end <= statement.start)?.end ?? statement.start;
    const outer = layout.indentAt(statement.parent?.start ?? headerEnd);
    const isBelowHeader = layout.startsLine(statement.start);
    const lines = this.newLines(this.indentOf(statement), code);

    const trivia = { start: headerEnd, end: statement.start };
    const blanks = layout.slice(trivia).length - layout.slice(trivia).trimEnd().length;
    const braceAt = isBelowHeader ? layout.afterTrivia(headerEnd) : statement.start - blanks;
    const opening = layout.bracesEndLine
      ? insertion(headerEnd, ' {')
      : insertion(braceAt, `${layout.lineEnd}${outer}{`);
    const body = replacement({ start: statement.start - blanks, end: statement.end }, lines);
    return [opening, body, this.closingBrace(statement, outer)];
  }

  private closingBrace(statement: Statement, indent: string): Change {
    const { layout } = this;
    const following = this.tokens.find(({ start }) => start >= statement.end);
    const gap = { start: layout.afterTrivia(statement.end), end: following?.start ?? statement.end };
    const brace = `${layout.lineEnd}${indent}}`;
    const continuesStatement = gap.end < (statement.parent?.end ?? 0) && layout.slice(gap).trim() === '';
    if (!continuesStatement) return insertion(gap.start, brace);
    const start = layout.endsLine(statement.end) ? gap.start : statement.end;
    const keepsTrivia = layout.slice({ start, end: gap.end }).trim();
    const separator = layout.bracesEndLine ? ' ' : layout.lineEnd + indent;
    return replacement({ start, end: gap.end }, keepsTrivia + brace + separator);
  }

  private newLines(indent: string, code: Code): string {
    return code.map((line) => this.layout.lineEnd + this.layout.indented(indent, line)).join('');
  }

  private indentOf(statement: Statement): string {
    const { layout } = this;
    const own = layout.indentAt(statement.start);
    if (!isUnbraced(statement)) return own;
    const outer = layout.indentAt(statement.parent?.start ?? statement.start);
    return layout.startsLine(statement.start) && !outer.startsWith(own) ? own : outer + layout.indentUnit;
  }

  /** The statement, or the control statement whose body it is, stands on a line with others. */
  private sharesLine(statement: Statement): boolean {
    const whole = outwardFrom(statement).find((outer) => !isUnbraced(outer)) ?? statement;
    return !this.layout.startsLine(whole.start) || !this.layout.endsLine(whole.end);
  }

  /** The start of the `//` lines directly above the statement, or of its own line. */
  private startOfComments(statement: Statement): number {
    const { layout } = this;
    let start = layout.startOf(statement.start);
    for (
      let line = layout.lineBefore(start);
      isLineComment(layout.slice(line));
      line = layout.lineBefore(start)
    ) {
      start = line.start;
    }
    return start;
  }
}

export function isUnbraced({ parent }: Statement): boolean {
  return parent !== undefined && parent.kind !== 'block';
}

function isLineComment(line: string): boolean {
  return line.trimStart().startsWith('//') && !line.includes('*/');
}
