import type { FunctionRef } from '../../../rules/model/code';
import { isScalarType } from '../../index/declarators';
import { splitAtCommas } from '../../index/token-lists';
import type { FunctionCode } from '../function-code';
import type { Change } from '../text/changes';
import { firstWordOf, siblingsOf, spanOf } from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { mayHaveEffects } from '../text/written-call';

export interface Placement {
  readonly changes: readonly Change[];
  readonly isSafe: boolean;
}

/** Macros and casts that only spell a value. */
const VALUE_MAKERS = /^(HRESULT_FROM_\w+|MAKE_HRESULT|SUCCEEDED|FAILED)$/;

/** Puts code where a jump leaves. Work that a `return` does to compute its value stays before that code. */
export function placeAtJump(
  code: FunctionCode,
  owner: FunctionRef,
  jump: Statement,
  lines: readonly string[],
): Placement | undefined {
  const value = jump.tokens.slice(1, -1);
  if (
    !firstWordOf(jump).endsWith('return') ||
    !mayHaveEffects(value.filter(({ text }) => !VALUE_MAKERS.test(text)))
  ) {
    return { changes: code.edit.insertBefore(jump, lines), isSafe: true };
  }
  if (firstWordOf(jump) !== 'return' || value[0]?.text === '{' || splitAtCommas(value).length > 1) {
    return undefined;
  }

  const expression = code.layout.slice({ start: spanOf(value).start, end: jump.end });
  const type = owner.parent ? undefined : code.symbol.returnType;
  if (type?.pointers === 0 && /^(void|VOID)$/.test(type.name)) {
    return { changes: code.edit.replace(jump, [expression, ...lines, 'return;']), isSafe: true };
  }

  const name = code.freshName('result');
  const declared = code.isC ? writtenReturnType(code) : `auto${type?.isReference ? '&&' : ''}`;
  const statements = [`${declared} ${name} = ${expression}`, ...lines, `return ${name};`];
  // A jump to a later label must not cross the new variable.
  const needsBlock = siblingsOf(jump).some(({ kind }) => kind === 'label');
  return {
    changes: code.edit.replace(jump, needsBlock ? code.layout.block(undefined, statements) : statements),
    isSafe:
      !code.isC && type !== undefined && !type.isReference && type.name !== 'auto' && isScalarType(type),
  };
}

function writtenReturnType({ symbol, layout }: FunctionCode): string {
  const head = layout.slice({ start: symbol.extent.start, end: symbol.extent.bodyStart });
  const specifiers = head.slice(0, head.search(new RegExp(`\\b${symbol.name}\\s*\\(`)));
  const kept =
    specifiers.match(/\w+|\*/g)?.filter((word) => isPartOfType(word, symbol.returnType.name)) ?? [];
  return kept.join(' ').replaceAll(' *', '*');
}

function isPartOfType(word: string, typeName: string): boolean {
  return word === typeName || /^(\*|const|struct|enum|union|unsigned|signed|long|short|int|char)$/.test(word);
}
