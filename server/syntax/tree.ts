import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import type { Token } from '../index/lexer';
import { lastIndexAtMost } from '../sources/line-map';
import type { Cursor, Parser } from './parser';

/** A named node of the syntax tree, copied out of the parser. It covers the tokens `first` to `last`. */
export interface Node {
  readonly type: string;
  readonly field: string | undefined;
  readonly first: number;
  readonly last: number;
  readonly children: readonly Node[];
}

/** Their tokens say all that the lowering needs, and each step of a cursor is a call into the parser. */
const LEAF_TYPES = new Set(
  `identifier field_identifier type_identifier primitive_type number_literal string_literal char_literal
   concatenated_string qualified_identifier template_type template_function template_method type_descriptor
   sized_type_specifier placeholder_type_specifier type_qualifier storage_class_specifier true false null this
   parameter_list struct_specifier class_specifier union_specifier enum_specifier`.split(/\s+/),
);

const NO_CHILDREN: readonly Node[] = [];

export function child(node: Node | undefined, field: string): Node | undefined {
  return node?.children.find((candidate) => candidate.field === field);
}

export function childOfType(node: Node | undefined, type: string): Node | undefined {
  return node?.children.find((candidate) => candidate.type === type);
}

/** Literals are parsed as stand-ins; their values are read from the tokens. */
function standInFor({ kind, text }: Token): string {
  if (kind === 'string') return '""';
  return kind === 'number' || kind === 'character' ? '0' : text;
}

export function parseTokens(parser: Parser, tokens: readonly Token[]): Node {
  const starts = new Int32Array(tokens.length);
  let text = '';
  tokens.forEach((token, index) => {
    starts[index] = text.length;
    text += `${standInFor(token)} `;
  });
  return parser.parse(text, (cursor) => copyNode(cursor, starts, 0));
}

function copyNode(cursor: Cursor, starts: Int32Array, depth: number): Node {
  if (depth > BUDGETS.syntaxDepth) throw new BudgetExceeded('syntaxDepth');
  const type = cursor.nodeType;
  const field = cursor.currentFieldName ?? undefined;
  const first = lastIndexAtMost(starts, cursor.startIndex);
  const last = lastIndexAtMost(starts, cursor.endIndex - 1);
  if (LEAF_TYPES.has(type) || !cursor.gotoFirstChild()) {
    return { type, field, first, last, children: NO_CHILDREN };
  }

  const children: Node[] = [];
  do {
    if (cursor.nodeIsNamed) children.push(copyNode(cursor, starts, depth + 1));
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return { type, field, first, last, children };
}
