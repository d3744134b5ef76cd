/** The Direct3D 12 methods that the model knows, creations aside. */
import { interfaceKindOf } from '../../../rules/catalogue/direct3d';
import { withoutCasts } from '../../syntax/graph-queries';
import { Allocator, CommandList, type Fence } from '../runtime/commands';
import { Device } from '../runtime/device';
import { QUERY_TYPES, type QueryType } from '../runtime/queries';
import type { Result } from '../runtime/system';
import { outputLabel } from './creations';
import type { Invocation } from './invocation';
import { isKind, Thing, type Value } from './values';

type Method = (call: Invocation) => Value | undefined;

export const MODE_PREFIX = 'D3D12_USER_DEFINED_ANNOTATION_MODE_';
export const TRACKING_SUPPORTED = 'ManualWriteTrackingResourceSupported';
const MOST_LISTS = 16;

/** A success that the model cannot vouch for stays unknown: the real call may fail for other reasons. */
export function resultOf(result: Result): Value | undefined {
  return result === 'S_OK' ? undefined : -1;
}

function queryTypeOf(call: Invocation): QueryType | undefined {
  const value = call.number(1);
  if (value === undefined) call.run.approximate();
  return Object.values(QUERY_TYPES).find((type) => type.value === value);
}

function pinned(call: Invocation, index: number, least = 0): number {
  return call.run.inputs.pin(call.value(index), least);
}

function listOf(call: Invocation): CommandList {
  return call.run.models.list(call.receiverObject);
}

function fenceOf(call: Invocation, index?: number): Fence {
  return call.run.models.fence(index === undefined ? call.receiverObject : call.object(index));
}

function queryInterface(call: Invocation): Value | undefined {
  const { run, frame, written } = call;
  const output = withoutCasts(written.at(-1) ?? { kind: 'unknown' });
  const variable =
    output.kind === 'local' && output.local.source?.kind === 'call' ? output.local.source.callee : output;
  const typed = run.evaluator.typeOf(
    variable !== output && variable.kind === 'member' ? variable.object : output,
    frame,
  );
  const isTracker =
    (typed?.type.typeArguments[0] ?? typed?.type)?.name === 'ID3D12ManualWriteTrackingResource';
  const succeeds = !isTracker || run.system.environment.hasCaptureTool();
  call.output(-1, succeeds ? call.receiverObject : 0);
  if (!isTracker) return undefined;
  return succeeds ? 0 : -1;
}

function resolveQueries(call: Invocation): Value | undefined {
  const { models, sizes, evaluator } = call.run;
  const heap = models.queryHeap(call.object(0));
  const slots = { type: queryTypeOf(call), start: pinned(call, 2), count: pinned(call, 3, 1) };
  if (call.args.length > 5) {
    heap.resolveOnGpu(listOf(call), slots);
    return undefined;
  }
  const written = withoutCasts(call.written[4] ?? { kind: 'unknown' });
  const isAddress = written.kind === 'unary' && written.operator === '&' && written.operand.kind !== 'index';
  const typed = evaluator.typeOf(isAddress ? written.operand : written, call.frame);
  const bytes = isAddress || typed?.type.dimensions.length ? sizes.of(typed) : undefined;
  if (bytes === undefined) call.run.approximate();
  return resultOf(heap.resolveOnCpu(slots, bytes));
}

function trackWrite(call: Invocation): undefined {
  const { inputs, models } = call.run;
  const isWhole = call.value(1) === 0;
  const [begin, end] = isWhole ? [] : ['Begin', 'End'].map((field) => inputs.numberOf(call.field(1, field)));
  const range = begin === undefined || end === undefined ? undefined : { begin, end };
  if (!isWhole && !range) call.run.approximate();
  models.resource(call.receiverObject).trackWrite(pinned(call, 0), range);
}

function registerCallback(call: Invocation): Value {
  const { run } = call;
  const [given, context] = [call.value(0), call.value(2)];
  const { likelyCallback } = run.options;
  const target: Value =
    given instanceof Thing && likelyCallback ? { kind: 'callable', function: likelyCallback } : given;
  const callback = (): void => {
    if (!isKind(target, 'callable')) return;
    const args = [
      new Thing('category'),
      new Thing('severity'),
      new Thing('id'),
      new Thing('description'),
      context,
    ];
    // The debug layer holds its lock meanwhile, so no other thread gets a turn.
    const steps = run.calls.invokeCallable(
      target,
      args.map((value) => ({ value })),
    );
    while (!steps.next().done);
  };
  const listener = { callback, context, ignoresFilters: call.number(1) === 1 };
  call.output(3, run.system.infoQueue.register(listener, call.value(3) !== 0));
  run.direct3d.provokeCallbacks();
  return 0;
}

/** A method that gives nothing has a result that the run does not know. */
export const METHODS = new Map<string, Method>(
  Object.entries({
    QueryInterface: queryInterface,
    As: queryInterface,
    D3D12CreateDevice(call) {
      call.output(-1, call.run.models.pointerTo(new Device(call.run.system), outputLabel(call)));
      return undefined;
    },
    CheckFeatureSupport(call) {
      const { variables, system } = call.run;
      const feature = call.object(0).constant;
      const answer = (field: string, value: boolean): void => {
        call.output(1, new Thing());
        variables.field(call.object(1), field).value = Number(value);
      };
      if (feature === 'D3D12_FEATURE_D3D12_OPTIONS17') {
        answer(TRACKING_SUPPORTED, system.environment.hasCaptureTool());
      } else if (feature === 'D3D12_FEATURE_USER_DEFINED_ANNOTATION') {
        answer('Supported', system.environment.driverTakesAnnotations);
      } else call.output(1, new Thing());
      return undefined;
    },
    GetUserDefinedAnnotationMode(call) {
      const name = MODE_PREFIX + call.run.models.device(call.receiverObject).mode;
      return call.run.evaluator.value({ kind: 'name', name, qualifier: [] }, call.frame);
    },
    SetName(call) {
      const { models } = call.run;
      const name = call.value(0);
      const type = call.receiverType?.type;
      const kind = type && interfaceKindOf((type.typeArguments[0] ?? type).name);
      const object = models.anyObject(call.receiverObject, kind);
      return resultOf(
        object.setName(isKind(name, 'text') ? name.text : `<${call.object(0).label || 'unknown'}>`),
      );
    },
    Close: (call) => resultOf(listOf(call).close()),
    Reset(call) {
      const { models } = call.run;
      const known = models.known(call.receiverObject);
      if (call.args.length > 0) listOf(call).reset(models.allocator(call.object(0)));
      else if (known instanceof Allocator) known.reset();
      return undefined;
    },
    ExecuteBundle(call) {
      listOf(call).executeBundle(call.run.models.list(call.object(0)));
      return undefined;
    },
    ExecuteCommandLists(call) {
      const { models, evaluator, inputs } = call.run;
      const count = call.number(0) ?? Math.max(call.object(1).fields.size, 1);
      const pointers = Array.from({ length: Math.min(count, MOST_LISTS) }, (_, index) =>
        inputs.objectOf(evaluator.element(call.value(1), index).value),
      );
      if (pointers.some((pointer) => !(models.known(pointer) instanceof CommandList))) call.run.approximate();
      models.queue(call.receiverObject).execute(pointers.map((pointer) => models.list(pointer)));
      return undefined;
    },
    Signal(call) {
      if (call.args.length === 1) fenceOf(call).completedValue = pinned(call, 0);
      else call.run.models.queue(call.receiverObject).signal(fenceOf(call, 0), pinned(call, 1, 1));
      return undefined;
    },
    Wait(call) {
      call.run.models.queue(call.receiverObject).wait(fenceOf(call, 0), pinned(call, 1));
      return undefined;
    },
    SetEventOnCompletion(call) {
      const [fence, value] = [fenceOf(call), pinned(call, 0)];
      if (call.value(1) === 0) fence.waitFor(value);
      else call.run.models.onEvent(call.object(1), () => fence.waitFor(value));
      return undefined;
    },
    GetCompletedValue(call) {
      const fence = fenceOf(call);
      // A loop that polls would otherwise wait for ever.
      if (call.call.isPolled && fence.pending.length > 0) call.run.approximate();
      if (fence.pending.length > 0 && (call.call.isPolled || call.run.trail.choose([false, true]))) {
        fence.catchUp();
      }
      return fence.completedValue;
    },
    BeginQuery(call) {
      call.run.models.queryHeap(call.object(0)).begin(listOf(call), queryTypeOf(call), pinned(call, 2));
      return undefined;
    },
    EndQuery(call) {
      call.run.models.queryHeap(call.object(0)).end(listOf(call), queryTypeOf(call), pinned(call, 2));
      return undefined;
    },
    ResolveQueryData: resolveQueries,
    Map(call) {
      const resource = call.run.models.resource(call.receiverObject);
      call.output(2, {
        kind: 'mapped',
        resource,
        subresource: pinned(call, 0),
        offset: 0,
        stride: undefined,
      });
      return undefined;
    },
    TrackWrite: trackWrite,
    RegisterMessageCallback: registerCallback,
    UnregisterMessageCallback(call) {
      const { infoQueue } = call.run.system;
      // An unknown cookie may come from a registration that this run has not seen.
      if (call.number(0) === undefined && !infoQueue.hasIssuedCookies) return undefined;
      return resultOf(infoQueue.unregister(pinned(call, 0)));
    },
  } satisfies Record<string, Method>),
);
