import type { Journal, Origin } from './journal';

export interface Message {
  /** Without the prefix `D3D12_MESSAGE_ID_`. */
  readonly id: string;
}

export interface Listener {
  readonly callback: (message: Message) => void;
  readonly ignoresFilters?: boolean;
  readonly context?: unknown;
}

interface Registration extends Listener {
  readonly origin: Origin;
}

/** The debug layer's messages. One queue serves all devices of a process. */
export class InfoQueue {
  /** The messages that passed the filter. */
  readonly stored: Message[] = [];
  readonly deniedIds = new Set<string>();
  private readonly registrations = new Map<number, Registration>();
  private lastCookie = 0;
  private isCallingBack = false;

  constructor(private readonly journal: Journal) {}

  get hasListeners(): boolean {
    return this.registrations.size > 0;
  }

  get hasIssuedCookies(): boolean {
    return this.lastCookie > 0;
  }

  /** Returns the cookie. */
  register(listener: Listener, hasCookiePointer = true): number {
    if (!hasCookiePointer) {
      this.journal.report('bad-cookie', 'the registration had nowhere to leave its cookie');
    }
    this.registrations.set(++this.lastCookie, { ...listener, origin: this.journal.origin });
    return this.lastCookie;
  }

  unregister(cookie: number): 'S_OK' | 'E_INVALIDARG' {
    if (this.registrations.delete(cookie)) return 'S_OK';
    this.journal.report('bad-cookie', `no callback had the cookie ${cookie}, so the call gave E_INVALIDARG`);
    return 'E_INVALIDARG';
  }

  emit(id: string): void {
    const passes = !this.deniedIds.has(id);
    if (passes) this.stored.push({ id });
    if (this.isCallingBack) return;
    const { origin } = this.journal;
    this.isCallingBack = true;
    try {
      for (const { callback, ignoresFilters } of [...this.registrations.values()]) {
        if (passes || ignoresFilters) callback({ id });
      }
    } finally {
      this.isCallingBack = false;
      this.journal.origin = origin;
    }
  }

  /** To be told of every Direct3D call. The real runtime does not check this; it deadlocks or crashes. */
  noteCall(name: string): void {
    if (!this.isCallingBack) return;
    this.journal.report('call-in-callback', `${name} was called while the debug layer delivered a message`);
  }

  noteFreed(isFreed: (context: unknown) => boolean): void {
    for (const { context, origin } of this.registrations.values()) {
      if (!isFreed(context)) continue;
      const description = 'the context was freed while its callback was still registered';
      this.journal.report('dead-callback-context', description, [origin]);
    }
  }
}
