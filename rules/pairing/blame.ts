import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { remember } from '../support/collections';
import { align, type Layout } from './alignment';
import { mayPair } from './contexts';
import type { Observations } from './observations';
import { idOf } from './state';
import type { Pair } from './verdict';

/** An End carries no name, so a stack blames the outermost Begin for any missing End. This finds the call really at fault. */
export class Blamer {
  private readonly layout: Layout;
  private readonly textLayouts = new Map<string, Layout>();

  constructor(
    project: ProjectView,
    private readonly seen: Observations,
  ) {
    this.layout = {
      columnOf: (site) => project.indentationOf(site),
      headsBlock: (site) => project.headsBlock(site),
      fits: ({ begin, end }) => mayPair(begin, end, project),
    };
  }

  blamedFor(leftOver: Operation, path: readonly Operation[]): Operation {
    const forestaller = this.forestallerOf(leftOver, path);
    if (forestaller) return forestaller;
    const layout = remember(this.textLayouts, idOf(leftOver), () => this.layoutByText(leftOver));
    const candidates = align(path, layout)?.unpaired.filter(({ action }) => action === leftOver.action) ?? [];
    if (candidates.some((call) => idOf(call) === idOf(leftOver))) return leftOver;
    return candidates.at(-1) ?? leftOver;
  }

  onlyMisfitOn(path: readonly Operation[]): Pair | undefined {
    const misfits = align(path, this.layout)?.pairs.filter((pair) => !this.layout.fits(pair));
    return misfits?.length === 1 ? misfits[0] : undefined;
  }

  /** A scope guard's End runs after those written below it. One of them that takes its event is the extra one. */
  private forestallerOf(guarded: Operation, path: readonly Operation[]): Operation | undefined {
    if (guarded.action !== 'end' || guarded.through[0]?.function.kind !== 'lambda') return undefined;
    const { start } = guarded.site;
    const spansGuard = ({ begin, end }: Pair): boolean => begin.site.start < start && start < end.site.start;
    return path
      .slice(0, Math.max(path.indexOf(guarded), 0))
      .find((call) => call.action === 'end' && this.seen.pairsOf(call).some(spansGuard));
  }

  /** Jumps can skip an End, so that the path alone does not show which one is missing. */
  private layoutByText(leftOver: Operation): Layout {
    const calls = this.seen
      .manualCalls()
      .filter((call) => this.layout.fits({ begin: leftOver, end: call }))
      .sort((left, right) => left.site.start - right.site.start);
    const pairs = align(calls, this.layout)?.pairs ?? [];
    const beginOf = new Map(pairs.map(({ begin, end }) => [idOf(end), idOf(begin)]));
    return {
      ...this.layout,
      isAgainstText: ({ begin, end }) => (beginOf.get(idOf(end)) ?? idOf(begin)) !== idOf(begin),
    };
  }
}
