import { tokenize } from '../../index/lexer';
import { variablesIn } from '../function-code';
import type { MarkerProblem } from '../proposal';
import { covers } from '../text/changes';
import {
  areSiblings,
  codeOf,
  guardOf,
  headerOf,
  siblingsOf,
  spanOf,
  wordsIn,
} from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { mayHaveEffects } from '../text/written-call';
import { spellEndOf } from './end-spelling';
import { endsOf, openingOf } from './pairs';
import { onlyMarks } from './wrapper-work';

/** A missing End as it is to be written at each exit. */
export interface EndCode {
  readonly lines: readonly string[];
  /** The statement that it copies or follows from, whose `#if` arms it needs. */
  readonly model: Statement;
  /** Those that the Begin does not name. They may get their values only after an exit. */
  readonly ownVariables: readonly string[];
  /** The function's own code shows that this is the End, and it does nothing but end the event. */
  readonly isProven: boolean;
}

/** The End that the function already has comes first. One that follows from the Begin may be usable sooner. */
export function endCodesFor(
  problem: MarkerProblem,
  begin: Statement,
  mainEnd: Statement | undefined,
): EndCode[] {
  const { analysis, code, operation } = problem;
  const guard = mainEnd ? sharedGuardOf(begin, mainEnd) : ownGuardOf(problem, begin);
  const header = guard && headerOf(guard);
  const linesOf = (line: string): string[] =>
    header ? code.layout.block(code.layout.slice(spanOf(header)), [line]) : [line];

  const codes: EndCode[] = [];
  const end = mainEnd && endsOf(problem).get(mainEnd);
  const isGuardPlain =
    !header || (siblingsOf(mainEnd ?? begin).length === 1 && !mayHaveEffects(header.slice(1)));
  const isProven = end !== undefined && isGuardPlain && onlyMarks(problem, end);
  const own = end && code.statementAt(end.site);
  if (own) {
    const text = code.layout.slice(own);
    const ownVariables = variablesIn(text).filter((name) => !wordsIn(begin.tokens).includes(name));
    codes.push({ lines: linesOf(text), model: own, ownVariables, isProven });
  }

  const derived = spellEndOf(analysis, operation);
  if (derived !== undefined && codeOf(tokenize(`${derived};`)) !== codeOf(own?.tokens ?? [])) {
    const isRepeatable = !mayHaveEffects(tokenize(derived.slice(derived.indexOf('('))));
    const isDirect = operation.through.length === 0 && operation.site.macro === undefined;
    codes.push({
      lines: linesOf(`${derived};`),
      model: begin,
      ownVariables: [],
      isProven: isProven && isDirect && isRepeatable,
    });
  }
  return codes;
}

/** The `if` around an End whose Begin has a condition too. */
function sharedGuardOf(begin: Statement, end: Statement): Statement | undefined {
  const guard = guardOf(end);
  return guard && !covers(guard, begin) && !areSiblings(guard, begin) ? guard : undefined;
}

/** The `if` that holds nothing but the Begin. */
function ownGuardOf(problem: MarkerProblem, begin: Statement): Statement | undefined {
  return openingOf(problem, begin) === begin ? undefined : guardOf(begin);
}
