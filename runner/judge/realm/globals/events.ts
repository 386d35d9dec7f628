// AbortController and the events that it needs. They call an answer's functions, so the host cannot lend them.
import { timerFunctions } from "./clock.ts";
import { INSPECT, shownAs } from "./console.ts";
import { DOMException } from "./dom-exception.ts";

type Listener = ((event: Event) => void) | { handleEvent(event: Event): void };

const targets = new WeakMap<Event, EventTarget>();
const stopped = new WeakSet<Event>();
const reasons = new WeakMap<AbortSignal, unknown>();
const MADE_HERE = Symbol();

export class Event {
  readonly #type: string;
  readonly #cancelable: boolean;
  #prevented = false;

  constructor(type: unknown, { cancelable = false } = {}) {
    this.#type = `${type}`;
    this.#cancelable = Boolean(cancelable);
  }

  get type(): string {
    return this.#type;
  }

  get target(): EventTarget | null {
    return targets.get(this) ?? null;
  }

  get cancelable(): boolean {
    return this.#cancelable;
  }

  get defaultPrevented(): boolean {
    return this.#prevented;
  }

  preventDefault(): void {
    this.#prevented = this.#cancelable;
  }

  stopImmediatePropagation(): void {
    stopped.add(this);
  }
}

export class EventTarget {
  #entries: readonly { readonly type: string; readonly listener: Listener; readonly once: boolean }[] = [];

  addEventListener(
    type: string,
    listener: Listener | null,
    options?: { once?: boolean; signal?: AbortSignal },
  ): void {
    const isKnown = this.#entries.some((entry) => entry.type === type && entry.listener === listener);
    if (!listener || isKnown || options?.signal?.aborted) return;
    this.#entries = [...this.#entries, { type, listener, once: Boolean(options?.once) }];
    options?.signal?.addEventListener("abort", () => this.removeEventListener(type, listener));
  }

  removeEventListener(type: string, listener: Listener | null): void {
    this.#entries = this.#entries.filter((entry) => entry.type !== type || entry.listener !== listener);
  }

  dispatchEvent(event: Event): boolean {
    targets.set(event, this);
    for (const entry of this.#entries) {
      const { type, listener, once } = entry;
      if (type !== event.type || stopped.has(event) || !this.#entries.includes(entry)) continue;
      if (once) this.removeEventListener(type, listener);
      try {
        if (typeof listener === "function") listener.call(this, event);
        else listener.handleEvent(event);
      } catch (error) {
        // As in Node, it reaches neither the other listeners nor the caller.
        void Promise.reject(error);
      }
    }
    stopped.delete(event);
    return !event.defaultPrevented;
  }
}

function abort(
  signal: AbortSignal,
  reason: unknown = new DOMException("This operation was aborted", "AbortError"),
): void {
  if (signal.aborted) return;
  reasons.set(signal, reason);
  signal.dispatchEvent(new Event("abort"));
}

export class AbortSignal extends EventTarget {
  #onabort: ((event: Event) => void) | null = null;
  readonly #callOnabort = (event: Event): void => this.#onabort?.(event);

  constructor(key: symbol) {
    if (key !== MADE_HERE) throw new TypeError("Illegal constructor");
    super();
  }

  static abort(reason?: unknown): AbortSignal {
    const signal = new AbortSignal(MADE_HERE);
    abort(signal, reason);
    return signal;
  }

  static timeout(ms: number): AbortSignal {
    const signal = new AbortSignal(MADE_HERE);
    const reason = new DOMException("The operation was aborted due to timeout", "TimeoutError");
    timerFunctions.setTimeout(() => abort(signal, reason), ms);
    return signal;
  }

  static any(sources: Iterable<AbortSignal>): AbortSignal {
    const signal = new AbortSignal(MADE_HERE);
    for (const source of sources) {
      if (source.aborted) abort(signal, source.reason);
      source.addEventListener("abort", () => abort(signal, source.reason));
    }
    return signal;
  }

  get aborted(): boolean {
    return reasons.has(this);
  }

  get reason(): unknown {
    return reasons.get(this);
  }

  get onabort(): ((event: Event) => void) | null {
    return this.#onabort;
  }

  set onabort(listener) {
    this.#onabort = listener;
    this.addEventListener("abort", this.#callOnabort);
  }

  [INSPECT](): object {
    return shownAs("AbortSignal", this, "aborted");
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.reason;
  }
}

export class AbortController {
  readonly #signal = new AbortSignal(MADE_HERE);

  [INSPECT](): object {
    return shownAs("AbortController", this, "signal");
  }

  get signal(): AbortSignal {
    return this.#signal;
  }

  abort(reason?: unknown): void {
    abort(this.#signal, reason);
  }
}
