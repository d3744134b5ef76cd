import type { Defines } from './build';
import { InfoQueue } from './info-queue';
import { Journal } from './journal';

/** The machine and the build that the game runs in. */
export interface Environment {
  readonly defines: Defines;
  /** The D3DConfig option `ForceDriverRetailAnnotations`. */
  readonly forcesDriverRetail: boolean;
  readonly driverTakesAnnotations: boolean;
  readonly driverResolvesOnCpu: boolean;
  /** Asked only when it matters, so that a search tries both answers no sooner than it must. */
  readonly hasCaptureTool: () => boolean;
}

const PLAIN_ENVIRONMENT: Environment = {
  defines: new Map(),
  forcesDriverRetail: false,
  driverTakesAnnotations: true,
  driverResolvesOnCpu: true,
  hasCaptureTool: () => false,
};

export type Result = 'S_OK' | 'E_INVALIDARG' | 'E_FAIL';

/** The arguments of a `BeginEvent` or `SetMarker` on a list or queue. */
export interface Payload {
  readonly metadata: number;
  readonly text: string;
  readonly size: number;
}

/** A call through the device driver interface. */
export interface DriverCall {
  readonly entry: 'begin' | 'end' | 'marker' | 'set-name';
  readonly object: object;
  readonly eventId?: number;
  readonly payload?: Payload;
  readonly name?: string;
}

/** What all objects of one process share. */
export class System {
  readonly environment: Environment;
  readonly journal = new Journal();
  readonly infoQueue = new InfoQueue(this.journal);
  readonly driverCalls: DriverCall[] = [];
  /** Run at each `ExecuteCommandLists`. */
  readonly submitListeners: (() => void)[] = [];
  private lastEventId = 0;

  constructor(environment: Partial<Environment> = {}) {
    this.environment = { ...PLAIN_ENVIRONMENT, ...environment };
  }

  newEventId(): number {
    return ++this.lastEventId;
  }
}
