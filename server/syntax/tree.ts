import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import { remember } from '../../rules/support/collections';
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
  const words = tokens.map(standInFor);
  const starts = new Int32Array(words.length);
  let length = 0;
  words.forEach((word, index) => {
    starts[index] = length;
    length += word.length + 1;
  });
  const copier = remember(copiers, parser, () => new TreeCopier());
  return parser.parse(`${words.join(' ')} `, (cursor) => copier.copy(cursor, starts));
}

interface NodeType {
  readonly name: string;
  readonly isNamed: boolean;
  readonly isLeaf: boolean;
}

const copiers = new Map<Parser, TreeCopier>();

/** A name costs much more to fetch from the parser than a number, so each is fetched once. */
class TreeCopier {
  private readonly types = new Map<number, NodeType>();
  private readonly fields = new Map<number, string | undefined>();

  copy(cursor: Cursor, starts: Int32Array, type = this.typeAt(cursor), depth = 0): Node {
    if (depth > BUDGETS.syntaxDepth) throw new BudgetExceeded('syntaxDepth');
    const field = remember(this.fields, cursor.currentFieldId, () => cursor.currentFieldName ?? undefined);
    const first = lastIndexAtMost(starts, cursor.startIndex);
    const last = lastIndexAtMost(starts, cursor.endIndex - 1);
    if (type.isLeaf || !cursor.gotoFirstChild()) {
      return { type: type.name, field, first, last, children: NO_CHILDREN };
    }

    const children: Node[] = [];
    do {
      const childType = this.typeAt(cursor);
      if (childType.isNamed) children.push(this.copy(cursor, starts, childType, depth + 1));
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return { type: type.name, field, first, last, children };
  }

  private typeAt(cursor: Cursor): NodeType {
    return remember(this.types, cursor.nodeTypeId, () => ({
      name: cursor.nodeType,
      isNamed: cursor.nodeIsNamed,
      isLeaf: LEAF_TYPES.has(cursor.nodeType),
    }));
  }
}
