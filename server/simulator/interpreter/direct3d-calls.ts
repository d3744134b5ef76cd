import type { AnnotationMode } from '../runtime/device';
import { create, CREATION_WORDS } from './creations';
import { METHODS, MODE_PREFIX, resultOf, TRACKING_SUPPORTED } from './direct3d-methods';
import type { Execution } from './execution';
import type { Invocation } from './invocation';
import { immediately } from './library';
import { type Steps, Thing, type Value } from './values';

const SET_MODE = 'SetUserDefinedAnnotationMode';
/** Names that other classes have too, so they count only on an object that is known to be Direct3D's. */
const COMMON_NAMES = /^(Close|Reset|Signal|Wait|Map|SetName|As|BeginQuery|EndQuery|CreateFence|CreateHeap)$/;

export const DIRECT3D_WORDS = [...METHODS.keys(), ...CREATION_WORDS, SET_MODE, TRACKING_SUPPORTED].filter(
  (word) => !/^(As|QueryInterface|Reset|Wait)$/.test(word),
);

/** Hands Direct3D calls to the runtime. It knows them by their own names, not by the catalogue's reading of them. */
export class Direct3dCalls {
  constructor(private readonly run: Execution) {}

  /** Undefined if the call is not Direct3D's. */
  call(call: Invocation): Steps<Value> | undefined {
    const { name } = call;
    const { system, calls } = this.run;
    if (name === TRACKING_SUPPORTED && call.receiverType?.type.name === 'CD3DX12FeatureSupport') {
      return immediately(Number(system.environment.hasCaptureTool()));
    }
    if (!this.isDirect3d(call)) return undefined;
    system.infoQueue.noteCall(name);
    if (name === SET_MODE) return this.setMode(call);
    const method = this.isOfDirect3d12(call) ? METHODS.get(name) : undefined;
    if (method) return immediately(method(call) ?? new Thing());
    return create(call) ?? immediately(calls.skipped.standIn(call));
  }

  provokeCallbacks(): void {
    if (this.run.options.provokesCallbacks) this.run.system.infoQueue.emit('STRING_FROM_APPLICATION');
  }

  private isDirect3d(call: Invocation): boolean {
    const { target, name, receiver } = call;
    if (target.kind === 'direct3d' || (target.kind === 'api' && typeof target.api.receiver === 'object')) {
      return true;
    }
    if (!receiver) return name === 'D3D12CreateDevice';
    if (target.kind !== 'unresolved' && target.kind !== 'external') return false;
    if (name === 'As') return true;
    const isOurs = METHODS.has(name) || name === SET_MODE || CREATION_WORDS.includes(name);
    if (!isOurs || call.isDotCall) return false;
    return !COMMON_NAMES.test(name) || this.run.models.known(call.receiverObject) !== undefined;
  }

  /** Direct3D 11 has a `Map`, a `Signal` and a `Wait` of other shapes. */
  private isOfDirect3d12({ name, receiverType }: Invocation): boolean {
    const type = receiverType?.type.typeArguments[0] ?? receiverType?.type;
    return name === 'As' || name === 'QueryInterface' || !/^(ID3D1[01]|IDXGI)/.test(type?.name ?? '');
  }

  private *setMode(call: Invocation): Steps<Value> {
    const { models, threads, trail } = this.run;
    const named = call.object(0).constant?.replace(MODE_PREFIX, '');
    const modes: [AnnotationMode, AnnotationMode] = ['DRIVER_RETAIL', 'RUNTIME_ONLY'];
    const mode = modes.find((candidate) => candidate === named) ?? call.number(0) ?? trail.choose(modes);
    yield* threads.pause('setting-mode');
    const result = models.device(call.receiverObject).setMode(mode);
    yield* threads.pause('synchronizing');
    return resultOf(result) ?? new Thing();
  }
}
