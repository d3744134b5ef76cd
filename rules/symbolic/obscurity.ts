import { isLiteral, subtermsOf, type Term, term, ZERO } from './terms';

/** Stands for the null test of any pointer to a marker function. */
export const POINTERS_ARE_NULL = term.operator('==', term.global('(marker functions)'), ZERO);

const OBSCURE_KINDS: readonly Term['kind'][] = ['call', 'unknown', 'element', 'result', 'local', 'aggregate'];

const PLAIN_OPERATORS = ['==', '<', '&'];

/** A plain variable against a constant is independent of other tests; calls and arithmetic may be tied in ways not seen. */
export function isObscure(atom: Term): boolean {
  return subtermsOf(atom).some((part) => {
    if (part.kind === 'operator') {
      return !PLAIN_OPERATORS.includes(part.operator) || !part.operands.some(isLiteral);
    }
    return part.kind === 'pointee' ? part.base.kind !== 'parameter' : OBSCURE_KINDS.includes(part.kind);
  });
}

/** `value` in the atom `value == 0`. */
export function nullTestSubjectOf(atom: Term): Term | undefined {
  if (atom.kind !== 'operator' || atom.operator !== '==') return undefined;
  const [subject, bound] = atom.operands;
  return bound?.kind === 'number' && bound.value === 0 ? subject : undefined;
}
