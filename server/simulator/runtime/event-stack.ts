import type { MarkerBuild } from '../../../rules/catalogue/schema';
import type { Origin } from './journal';

export type MarkerAction = 'begin' | 'end' | 'marker';

/** How far a marker call gets. Only what reaches the driver can be in a crash dump. */
export type Fate = 'compiled-out' | 'runtime' | 'driver';

export interface MarkerCall {
  readonly action: MarkerAction;
  readonly text: string;
  readonly build: MarkerBuild;
  readonly fate: Fate;
  readonly stack: EventStack;
  readonly origin: Origin;
  /** The End of a Begin, or the Begin of an End. */
  partner?: MarkerCall;
}

/** The events of one context. An End has no name: it closes whatever was begun last. */
export class EventStack {
  readonly open: MarkerCall[] = [];
  /** Ends that found nothing open. */
  readonly strayEnds: MarkerCall[] = [];

  constructor(
    /** The API that the events belong to, as the catalogue names it. */
    readonly family: string,
    public label: string,
  ) {}

  apply(call: MarkerCall): void {
    if (call.action === 'begin') this.open.push(call);
    else if (call.action === 'end' && !this.closeWith(call)) this.strayEnds.push(call);
  }

  closeWith(end: MarkerCall): boolean {
    const begin = this.open.pop();
    if (!begin) return false;
    begin.partner = end;
    end.partner = begin;
    return true;
  }
}
