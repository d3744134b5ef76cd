import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import { remember } from '../../rules/support/collections';
import type { Token } from '../index/lexer';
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
  const text = `${words.join(' ')} `;
  const tokenAt = new Int32Array(text.length + 1).fill(words.length - 1);
  let offset = 0;
  words.forEach(({ length }, index) => {
    for (const end = offset + length; offset <= end; offset++) tokenAt[offset] = index;
  });
  const copier = remember(copiers, parser, () => new TreeCopier());
  return parser.parse(text, (cursor) => copier.copy(cursor, tokenAt));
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

  /** `tokenAt` holds the index of the token at each offset. */
  copy(cursor: Cursor, tokenAt: Int32Array, type = this.typeAt(cursor), depth = 0): Node {
    if (depth > BUDGETS.syntaxDepth) throw new BudgetExceeded('syntaxDepth');
    const field = this.fieldAt(cursor);
    const first = tokenAt[cursor.startIndex] ?? 0;
    const last = tokenAt[cursor.endIndex - 1] ?? 0;
    if (type.isLeaf || !cursor.gotoFirstChild()) {
      return { type: type.name, field, first, last, children: NO_CHILDREN };
    }

    const children: Node[] = [];
    do {
      const childType = this.typeAt(cursor);
      if (childType.isNamed) children.push(this.copy(cursor, tokenAt, childType, depth + 1));
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return { type: type.name, field, first, last, children };
  }

  private fieldAt(cursor: Cursor): string | undefined {
    const id = cursor.currentFieldId;
    if (!this.fields.has(id)) this.fields.set(id, cursor.currentFieldName ?? undefined);
    return this.fields.get(id);
  }

  private typeAt(cursor: Cursor): NodeType {
    const id = cursor.nodeTypeId;
    let type = this.types.get(id);
    if (!type) {
      const name = cursor.nodeType;
      type = { name, isNamed: cursor.nodeIsNamed, isLeaf: LEAF_TYPES.has(name) };
      this.types.set(id, type);
    }
    return type;
  }
}
