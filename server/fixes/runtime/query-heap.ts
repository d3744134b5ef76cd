import type { FunctionRef, Site } from '../../../rules/model/code';
import type { Program } from '../../names/program';
import { callsIn } from '../../syntax/graph-queries';
import { FunctionCode } from '../function-code';
import { type Problem, type Proposal, propose } from '../proposal';
import { type Change, insertion, replacement } from '../text/changes';
import type { WrittenCall } from '../text/written-call';
import { interfaceBehind, originOf, pointersTo } from './variables';

const CPU_RESOLVE = 'D3D12_QUERY_HEAP_FLAG_CPU_RESOLVE';
const NO_FLAGS = /^(D3D12_QUERY_HEAP_FLAG_NONE|\{\s*\})$/;
/** `CreateQueryHeap1` came with `ID3D12Device15`. */
const NEW_DEVICE = /^ID3D12Device(1[5-9]|[2-9]\d)$/;
const MOST_FACTORY_CALLS = 12;
const ARGUMENTS_OF_DEVICE_RESOLVE = 5;

/** Always unsafe: code out of sight may resolve the same heap on a command list, which the flag forbids. */
export function createForCpuResolve({ analysis, code, finding }: Problem): Proposal[] {
  if (code.writtenCallAt(finding.site)?.args?.length !== ARGUMENTS_OF_DEVICE_RESOLVE) return [];
  const creations = finding.notes.map(({ site }) => site);
  const sites = [
    ...creations,
    ...creations.flatMap((site) => callsOfFactory(analysis.program, site.function)),
  ];
  return sites.flatMap((site) => {
    const creator = FunctionCode.of(analysis.program, site.function);
    return creator
      ? propose(creator, 'Create the heap with CPU_RESOLVE', 'unsafe', changesAt(creator, site))
      : [];
  });
}

function flagsIndexOf({ parameters }: Pick<FunctionRef, 'parameters'>): number {
  return parameters.findIndex(({ type }) => type.name === 'D3D12_QUERY_HEAP_FLAGS');
}

/** Where a function that is given the flags is called. Re-analysis picks the call that makes this heap. */
function callsOfFactory(program: Program, factory: FunctionRef): Site[] {
  const callers = flagsIndexOf(factory) < 0 ? [] : program.callers.of(factory);
  return callers
    .flatMap((caller) => callsIn(program.syntax.graphOf(caller)))
    .filter((call) => program.definitions.bodiesOf(program.calls.targetOf(call)).includes(factory))
    .map(({ site }) => site)
    .slice(0, MOST_FACTORY_CALLS);
}

function changesAt(code: FunctionCode, site: Site): Change[] {
  const call = code.writtenCallAt(site);
  if (!call) return [];
  if (call.name.text === 'CreateQueryHeap1') return withFlagAt(code, call, 1);
  const target = code.targetAt(site);
  if (target?.kind === 'function') return withFlagAt(code, call, flagsIndexOf(target.signature));

  const description = call.args?.[0];
  if (call.name.text !== 'CreateQueryHeap' || target?.kind !== 'api' || !target.receiver || !description) {
    return [];
  }
  const isNew = NEW_DEVICE.test(
    interfaceBehind(code, code.program.types.typeOf(target.receiver, site.function)),
  );
  const [newDevice] = pointersTo(code, NEW_DEVICE, call.start);
  if (!isNew && !newDevice) return [];
  const prefix = isNew ? call.prefix : `${newDevice?.name ?? ''}->`;
  return [
    replacement({ start: call.start, end: call.name.end }, `${prefix}CreateQueryHeap1`),
    insertion(description.end, `, ${CPU_RESOLVE}`),
  ];
}

/** Replaces a plain "no flags", or supplies the argument where its default was left to apply. */
function withFlagAt(code: FunctionCode, { args = [], end }: WrittenCall, index: number): Change[] {
  const argument = args[index];
  if (argument) {
    const flags = originOf(code, argument);
    return NO_FLAGS.test(flags.text) ? [replacement(flags, CPU_RESOLVE)] : [];
  }
  const last = args.at(-1);
  if (args.length !== index) return [];
  return [last ? insertion(last.end, `, ${CPU_RESOLVE}`) : insertion(end - 1, CPU_RESOLVE)];
}
