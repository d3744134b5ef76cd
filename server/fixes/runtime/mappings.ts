/**
 * Which resource a write goes to, and which tracker belongs to it. Re-analysis proves neither: it stays quiet about a
 * tracker that it cannot place.
 */
import { isDefined, uniqueBy } from '../../../rules/support/collections';
import type { ClassSymbol } from '../../index/symbols';
import type { Program } from '../../names/program';
import type { Expression, ExpressionOf } from '../../syntax/graph';
import { operandsOf, spell } from '../../syntax/graph-queries';
import { FunctionCode, variablesIn } from '../function-code';
import { covers } from '../text/changes';
import { wordsIn } from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { type Piece, receiverOf } from '../text/written-call';

/** One `Map` call, in the words of the function that makes it. */
export interface Mapping {
  readonly resource: string;
  readonly subresource: string;
  readonly pointer: string;
  readonly code: FunctionCode;
  /** Set if that is a method of another object: how the writer reaches its members, such as `upload.`. */
  readonly holder?: string;
}

/** The `Map` calls that fill a pointer which the write uses. Failing that, all of the function and its class. */
export function mappingsFor(code: FunctionCode, write: Statement): Mapping[] {
  const own = [
    ...mappingsIn(code),
    ...methodsNaming(code.program, code.owner, 'Map')
      .filter(({ symbol }) => symbol !== code.symbol)
      .flatMap(mappingsIn),
  ];
  const written = wordsIn(write.tokens);
  const exact = own.filter(
    (mapping) =>
      written.includes(mapping.pointer) && (mapping.code === code || isShared(mapping.code, mapping.pointer)),
  );
  return [exact, heldMappings(code, write), own].find(({ length }) => length > 0) ?? [];
}

/** A write through `upload.bytes` goes to what the class of `upload` maps into `bytes`. */
function heldMappings(code: FunctionCode, write: Statement): Mapping[] {
  const { program } = code;
  const used = code
    .instructions()
    .filter(({ site }) => covers(write, code.spanOf(site)))
    .flatMap((instruction) => {
      if (instruction.kind === 'assign') return [instruction.target];
      return instruction.kind === 'call' ? instruction.args : [];
    });
  const mappings = used
    .flatMap((expression) => membersIn(expression, new Set()))
    .flatMap(({ object, arrow, name }) => {
      const holder = spell(object);
      const owner = program.classes.classOf(program.types.objectTypeOf(object, arrow, code.symbol));
      return methodsNaming(program, holder === undefined ? undefined : owner, 'Map')
        .flatMap(mappingsIn)
        .filter(({ pointer }) => pointer === name)
        .map((mapping) => ({ ...mapping, holder: `${holder ?? ''}${arrow ? '->' : '.'}` }));
    });
  return uniqueBy(mappings, ({ holder, resource }) => holder + resource);
}

/** The member accesses in an expression, and in the initialisers of the locals that it names. */
function membersIn(expression: Expression, seen: Set<Expression>): ExpressionOf<'member'>[] {
  if (seen.has(expression)) return [];
  seen.add(expression);
  const source = expression.kind === 'local' ? expression.local.source : undefined;
  const parts = source && source.kind !== 'call' ? [source] : operandsOf(expression);
  const inner = parts.flatMap((part) => membersIn(part, seen));
  return expression.kind === 'member' ? [expression, ...inner] : inner;
}

function mappingsIn(code: FunctionCode): Mapping[] {
  return code.callsNamed(/^Map$/).flatMap((call) => {
    const receiver = receiverOf(call);
    if (!receiver?.isPointer || call.args?.length !== 3) return [];
    const [subresource, , output] = call.args as [Piece, Piece, Piece];
    const pointer = variablesIn(output.text).at(-1) ?? '';
    return [{ resource: receiver.text, subresource: subresource.text, pointer, code }];
  });
}

/** Whether the function that maps the resource, or a method of its class, queries the resource for this tracker. */
export function isTrackerOf(tracker: string, { code, resource }: Mapping): boolean {
  return [code, ...methodsNaming(code.program, code.owner, tracker)]
    .flatMap((method) => method.callsNamed(/^(As|QueryInterface)$/))
    .some(
      (call) =>
        receiverOf(call)?.text === resource && variablesIn(call.args?.at(-1)?.text ?? '').includes(tracker),
    );
}

/** Whether the text means the same in other methods: it names no parameter or local. */
export function isShared(code: FunctionCode, text: string): boolean {
  const own = code.variableNames();
  return variablesIn(text).every((name) => !own.includes(name));
}

function methodsNaming(program: Program, owner: ClassSymbol | undefined, name: string): FunctionCode[] {
  const methods = (owner ? program.classes.hierarchyOf(owner) : [])
    .flatMap((ancestor) => ancestor.methods)
    .flatMap((method) => program.definitions.of(method))
    .filter((method) => program.bodyOf(method).includes(name));
  return [...new Set(methods)].map((method) => FunctionCode.of(program, method)).filter(isDefined);
}
