import type { MarkerBuild } from '../../../rules/catalogue/schema';
import { remember } from '../../../rules/support/collections';
import { isCompiledIn } from './build';
import { MarkerTarget } from './commands';
import { EventStack, type Fate, type MarkerAction, type MarkerCall } from './event-stack';
import type { Payload, System } from './system';

export interface MarkerRequest {
  readonly action: MarkerAction;
  readonly family?: string;
  readonly build?: MarkerBuild;
  /** A list, a queue or another API's object. Without one, the calling thread. */
  readonly context?: object;
  /** What to call the context in reports. */
  readonly contextLabel?: string;
  readonly text?: string;
  /** Given by a raw call. PIX makes its own. */
  readonly payload?: Payload;
}

const PIX_BLOB_METADATA = 2;
/** These do nothing unless a tool listens, and say so by their result. */
const TOOL_FAMILIES = ['d3d11', 'd3dperf'];

/** The marker APIs. */
export class Markers {
  /** In order, those that are compiled out included. */
  readonly calls: MarkerCall[] = [];
  private readonly otherStacks = new Map<object | number, Map<string, EventStack>>();

  constructor(private readonly system: System) {}

  get stacks(): EventStack[] {
    return [...new Set(this.calls.map(({ stack }) => stack))];
  }

  call(request: MarkerRequest): MarkerCall {
    const { action, build = 'always', context, text = '' } = request;
    const { journal, infoQueue } = this.system;
    const stack = this.stackOf(request);
    const fate = this.fateOf(build, context);
    const call = { action, text, build, fate, stack, origin: journal.origin };
    this.calls.push(call);
    if (fate === 'compiled-out') return call;

    stack.apply(call);
    if (context instanceof MarkerTarget) {
      infoQueue.noteCall(`a marker method of ${stack.label}`);
      const payload = request.payload ?? { metadata: PIX_BLOB_METADATA, text, size: text.length + 1 };
      context.annotate(action, action === 'end' ? undefined : payload);
      if (build === 'retail' && context.mode === 'RUNTIME_ONLY') {
        journal.report(
          'marker-not-forwarded',
          `${stack.label} was created under RUNTIME_ONLY: the driver got no call`,
        );
      }
    }
    return call;
  }

  /** What a D3D11 or D3D9 call returns: the events open around it, or -1 with no tool. */
  resultOf({ action, stack }: MarkerCall): number | undefined {
    if (!TOOL_FAMILIES.includes(stack.family)) return undefined;
    if (!this.system.environment.hasCaptureTool()) return -1;
    return stack.open.length - Number(action === 'begin');
  }

  private fateOf(build: MarkerBuild, context: object | undefined): Fate {
    if (!isCompiledIn(build, this.system.environment.defines)) return 'compiled-out';
    return context instanceof MarkerTarget && context.reachesDriver ? 'driver' : 'runtime';
  }

  private stackOf({ family = 'pix', context, contextLabel }: MarkerRequest): EventStack {
    if (context instanceof MarkerTarget) {
      if (contextLabel && context.events.label === context.kind) context.events.label = contextLabel;
      return context.events;
    }
    const { thread } = this.system.journal.origin;
    const threadLabel = thread === 0 ? 'the CPU thread' : `CPU thread ${thread}`;
    const byFamily = remember(this.otherStacks, context ?? thread, () => new Map<string, EventStack>());
    return remember(
      byFamily,
      family,
      () => new EventStack(family, context ? (contextLabel ?? family) : threadLabel),
    );
  }
}
