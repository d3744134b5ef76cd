import type { Operation } from '../../../rules/model/operation';
import { tokenize } from '../../index/lexer';
import { FunctionCode, variablesIn } from '../function-code';
import { type MarkerProblem, type Proposal, propose, safeIf } from '../proposal';
import { replacement } from '../text/changes';
import { argumentsOf, mayHaveEffects, readCall, type WrittenCall } from '../text/written-call';
import { spellEndOf } from './end-spelling';
import { onlyMarks } from './wrapper-work';

/** Makes an End agree with its Begin, in context or in family. */
export function correctEnd(problem: MarkerProblem): Proposal[] {
  const { analysis, code, operation, finding } = problem;
  const begin = finding.counterpart;
  const written = code.writtenCallAt(operation.site);
  const spelled = begin && spellEndOf(analysis, begin);
  const wanted = spelled === undefined ? undefined : readCall(spelled, tokenize(spelled));
  if (!begin || !written || !wanted) return [];

  const isLocal = begin.site.function === operation.site.function;
  if (finding.rule === 'retail-mismatch' && argumentsOf(wanted).length === argumentsOf(written).length) {
    const isDirect = begin.through.length === 0 && operation.through.length === 0;
    const rename = replacement(written.name, wanted.name.text);
    return propose(code, `End the event with ${wanted.name.text}`, safeIf(isLocal && isDirect), [rename]);
  }
  if (!code.canName(wanted.text, written.start) || (!isLocal && namesForeignLocal(problem, begin, wanted))) {
    return [];
  }

  const isSameCall = wanted.name.text === written.name.text;
  const operands = [wanted, written].flatMap((call) => [call.prefix, ...argumentsOf(call)]);
  const isSafe =
    isLocal && isSameCall && onlyMarks(problem, operation) && !mayHaveEffects(tokenize(operands.join(' ')));
  return propose(code, `Change the End to ${wanted.text}`, safeIf(isSafe), [
    replacement(written, wanted.text),
  ]);
}

/** The Begin is in a partner function, and names a variable that only that function has. */
function namesForeignLocal({ code }: MarkerProblem, begin: Operation, wanted: WrittenCall): boolean {
  const foreign = FunctionCode.of(code.program, begin.site.function)?.variableNames() ?? [];
  return variablesIn(wanted.text).some(
    (name) => foreign.includes(name) && !code.variableNames().includes(name),
  );
}
