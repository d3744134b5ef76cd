/** What a wrapper does besides its marker call decides whether a fix may add, drop or move it. */
import type { Operation } from '../../../rules/model/operation';
import { isOnThread, listOrQueueOf, stackOf } from '../../../rules/pairing/contexts';
import { wordsOf } from '../../../rules/support/words';
import type { Call } from '../../syntax/graph';
import type { MarkerProblem } from '../proposal';

const MARKER_WORDS = /^(event|marker|label|annotation|zone|region|range|pix|debug|trace|profil(e|er|ing))s?$/;
const CLOSE_CALL = /\bClose\s*\(\s*\)/;

/** `EndEvent` may keep books as well. `EndFrame` or `Finish` may submit, present or free, unless it calls nothing else. */
export function onlyMarks(
  { analysis: { pairing }, code }: MarkerProblem,
  { site, through }: Operation,
): boolean {
  const isNamedForMarkers = (name: string): boolean => wordsOf(name).some((word) => MARKER_WORDS.test(word));
  const macroDoesMore =
    site.macro !== undefined && !isNamedForMarkers(site.macro) && code.callsIn(code.spanOf(site)).length > 1;
  return (
    !macroDoesMore &&
    through.every(({ function: wrapper }) => {
      const closes = pairing.effectsOf(wrapper).some(({ action }) => action === 'close-list');
      return (
        !closes &&
        (isNamedForMarkers(wrapper.name) || pairing.verdicts.get(wrapper)?.calledNames.length === 1)
      );
    })
  );
}

/** The event may be on a command list, and the call closes one. That they are the same is often more than can be proved. */
export function mayCloseContext(
  { analysis: { program, pairing }, operation }: MarkerProblem,
  call: Call,
): boolean {
  if (isOnThread(operation) || listOrQueueOf(operation) === 'queue' || stackOf(operation) === 'd3d11') {
    return false;
  }
  const target = program.calls.targetOf(call);
  if (target.kind === 'api') return target.api.action === 'close-list';
  return program.definitions
    .bodiesOf(target)
    .some(
      (body) =>
        pairing.effectsOf(body).some(({ action }) => action === 'close-list') ||
        (!body.parent && CLOSE_CALL.test(program.bodyOf(body))),
    );
}
