import type { Origin } from './journal';
import type { Result, System } from './system';

export type AnnotationMode = 'RUNTIME_ONLY' | 'DRIVER_RETAIL';

/** As the shipped header numbers them. */
const MODES_BY_NUMBER: readonly AnnotationMode[] = ['RUNTIME_ONLY', 'DRIVER_RETAIL'];

interface ModeCall {
  readonly mode: AnnotationMode;
  readonly origin: Origin;
}

export class Device {
  name: string | undefined;
  readonly children: DeviceChild[] = [];
  private readonly modeCalls: ModeCall[] = [];
  /** The threads that are inside a `Create` call. */
  private readonly creating = new Set<number>();

  constructor(
    readonly system: System,
    private selectedMode: AnnotationMode = 'RUNTIME_ONLY',
  ) {}

  get mode(): AnnotationMode {
    return this.system.environment.forcesDriverRetail ? 'DRIVER_RETAIL' : this.selectedMode;
  }

  setMode(requested: AnnotationMode | number): Result {
    const { journal, infoQueue } = this.system;
    const mode = typeof requested === 'number' ? MODES_BY_NUMBER[requested] : requested;
    if (mode === undefined) {
      journal.report('invalid-mode', `the runtime rejected the mode ${requested}`);
      infoQueue.emit('SET_USER_DEFINED_ANNOTATION_MODE_INVALID_ARGUMENT');
      return 'E_INVALIDARG';
    }
    if ([...this.creating].some((thread) => thread !== journal.origin.thread)) {
      journal.report('mode-race', 'the mode was set while another thread was creating a device child');
    }
    this.selectedMode = mode;
    const stale = this.children.filter((child) => child.mode !== this.mode && !child.modeWasChosen);
    if (mode === 'DRIVER_RETAIL' && stale.length > 0) {
      const kinds = [...new Set(stale.map((child) => child.kind))].join(', ');
      journal.report('stale-mode', `what was created earlier kept RUNTIME_ONLY: ${kinds}`);
    }
    this.modeCalls.push({ mode, origin: journal.origin });
    return 'S_OK';
  }

  get modeWasChosen(): boolean {
    return this.modeCalls.length > 0;
  }

  /** A creation takes time, and reads the mode at its end. */
  startCreation(): void {
    this.creating.add(this.system.journal.origin.thread);
  }

  /** `isOrdered` tells whether a start or join puts another thread's call before this thread's present. */
  finishCreation(isOrdered: (call: Origin) => boolean): void {
    const { journal } = this.system;
    const { thread } = journal.origin;
    this.creating.delete(thread);
    const own = this.modeCalls.findLast(({ origin }) => origin.thread === thread);
    const last = this.modeCalls.at(-1);
    if (!own || !last || own.mode === this.mode || own === last || isOrdered(last.origin)) return;
    const description = `a thread chose ${own.mode}, and its object got another thread's ${last.mode}`;
    journal.report('mode-race', description, [own.origin, last.origin]);
  }

  /** A device's own name never reaches the driver. */
  setName(name: string): Result {
    this.name = name;
    return 'S_OK';
  }
}

/** Anything that a device creates. It keeps the mode of that moment for life. */
export class DeviceChild {
  name: string | undefined;
  readonly mode: AnnotationMode;
  readonly modeWasChosen: boolean;
  protected readonly system: System;

  constructor(
    readonly device: Device,
    readonly kind: string,
  ) {
    this.system = device.system;
    this.mode = device.mode;
    this.modeWasChosen = device.modeWasChosen;
    device.children.push(this);
  }

  get reachesDriver(): boolean {
    return this.mode === 'DRIVER_RETAIL' && this.system.environment.driverTakesAnnotations;
  }

  setName(name: string): Result {
    this.name = name;
    if (this.reachesDriver) this.system.driverCalls.push({ entry: 'set-name', object: this, name });
    return 'S_OK';
  }
}
