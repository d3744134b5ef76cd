import type { Location, Site } from '../../rules/model/code';
import type { Program } from '../names/program';
import type { Fate, MarkerCall } from './runtime/event-stack';

export interface MarkerNode {
  /** A `stray-end` is an End that found nothing open. */
  readonly kind: 'event' | 'marker' | 'stray-end';
  readonly name: string;
  /** The list, queue or thread. */
  readonly context: string;
  readonly fate: Fate;
  /** False for an event that was still open when the run ended. */
  isClosed: boolean;
  /** The call in the function that was run. */
  readonly location: Location;
  /** The API call, however many wrappers lie around it. */
  readonly apiLocation: Location;
  readonly children: MarkerNode[];
}

const KINDS = { begin: 'event', marker: 'marker', end: 'stray-end' } as const;

export function nodeOf(
  { action, text, stack, fate, origin, partner }: MarkerCall,
  program: Program,
): MarkerNode {
  const [location, apiLocation] = [origin.sites[0], origin.sites.at(-1)].map((site) =>
    program.locate(site as Site),
  ) as [Location, Location];
  const isClosed = action !== 'begin' || partner !== undefined;
  return {
    kind: KINDS[action],
    name: text,
    context: stack.label,
    fate,
    isClosed,
    location,
    apiLocation,
    children: [],
  };
}

/** Nests the calls as they are written, so that one that is compiled out keeps its place. */
export function nest(calls: readonly MarkerCall[], program: Program): MarkerNode[] {
  const roots: MarkerNode[] = [];
  const open: { call: MarkerCall; node: MarkerNode }[] = [];
  for (const call of calls) {
    if (call.action === 'end') {
      const isLive = call.fate !== 'compiled-out';
      const index = open.findLastIndex((event) =>
        isLive
          ? event.call === call.partner
          : event.call.stack === call.stack && event.call.fate === call.fate,
      );
      const [closed] = index < 0 ? [] : open.splice(index, 1);
      if (closed) closed.node.isClosed = true;
      if (!isLive || call.partner) continue;
    }
    const node = nodeOf(call, program);
    (open.at(-1)?.node.children ?? roots).push(node);
    if (call.action === 'begin') open.push({ call, node });
  }
  return roots;
}
