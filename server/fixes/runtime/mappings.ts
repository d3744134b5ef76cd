/**
 * Which resource a write goes to, and which tracker belongs to it. Re-analysis proves neither: it stays quiet about a
 * tracker that it cannot place.
 */
import { isDefined } from '../../../rules/support/collections';
import { FunctionCode, variablesIn } from '../function-code';
import { wordsIn } from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { type Piece, receiverOf } from '../text/written-call';

export interface Mapping {
  readonly resource: string;
  readonly subresource: string;
  /** The function that calls `Map`. */
  readonly code: FunctionCode;
}

/** The `Map` calls that fill a pointer which the write names. Failing that, all of the function and its class. */
export function mappingsFor(code: FunctionCode, write: Statement): Mapping[] {
  const written = wordsIn(write.tokens);
  const all = relativesNaming(code, 'Map').flatMap((owner) =>
    owner.callsNamed(/^Map$/).flatMap((call) => {
      const receiver = receiverOf(call);
      if (!receiver?.isPointer || call.args?.length !== 3 || (owner === code && call.start > write.start)) {
        return [];
      }
      const [subresource, , output] = call.args as [Piece, Piece, Piece];
      const pointer = variablesIn(output.text).at(-1) ?? '';
      const isExact = written.includes(pointer) && (owner === code || isShared(owner, pointer));
      return [{ resource: receiver.text, subresource: subresource.text, code: owner, isExact }];
    }),
  );
  const exact = all.filter(({ isExact }) => isExact);
  return exact.length > 0 ? exact : all;
}

/** Whether some statement queries the resource for this tracker. */
export function isTrackerOf(code: FunctionCode, tracker: string, { resource }: Mapping): boolean {
  return relativesNaming(code, tracker)
    .flatMap((owner) => owner.callsNamed(/^(As|QueryInterface)$/))
    .some(
      (call) =>
        receiverOf(call)?.text === resource && variablesIn(call.args?.at(-1)?.text ?? '').includes(tracker),
    );
}

/** Whether the text means the same in other functions: it names no parameter or local. */
export function isShared(code: FunctionCode, text: string): boolean {
  const own = code.variableNames();
  return variablesIn(text).every((name) => !own.includes(name));
}

/** The function itself, and the methods of its class's hierarchy that hold the name. */
function relativesNaming(code: FunctionCode, name: string): FunctionCode[] {
  const { program, symbol } = code;
  const owner = program.classes.ownerOf(symbol);
  const methods = (owner ? program.classes.hierarchyOf(owner) : [])
    .flatMap((ancestor) => ancestor.methods)
    .flatMap((method) => program.definitions.of(method))
    .filter((method) => method !== symbol && program.bodyOf(method).includes(name));
  return [code, ...[...new Set(methods)].map((method) => FunctionCode.of(program, method)).filter(isDefined)];
}
