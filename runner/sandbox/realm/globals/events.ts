// AbortController and the events that it needs. They call an answer's functions, so the host cannot lend them.
import { timerFunctions } from "./clock.ts";
import { INSPECT, shownAs } from "./console.ts";
import { DOMException } from "./dom-exception.ts";

type Listener = ((event: Event) => void) | { handleEvent(event: Event): void };

/** The part of an event that only its target may change. */
interface Flight {
  target: EventTarget | null;
  isStopped: boolean;
}

let flightOf: (event: Event) => Flight;
const reasons = new WeakMap<AbortSignal, unknown>();
const MADE_HERE = Symbol();

export class Event {
  readonly #type: string;
  readonly #cancelable: boolean;
  readonly #flight: Flight = { target: null, isStopped: false };
  #prevented = false;

  static {
    flightOf = (event) => event.#flight;
  }

  constructor(type: unknown, { cancelable = false } = {}) {
    this.#type = `${type}`;
    this.#cancelable = Boolean(cancelable);
  }

  get type(): string {
    return this.#type;
  }

  get target(): EventTarget | null {
    return this.#flight.target;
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
    this.#flight.isStopped = true;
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
    const flight = flightOf(event);
    flight.target = this;
    for (const entry of this.#entries) {
      const { type, listener, once } = entry;
      if (type !== event.type || flight.isStopped || !this.#entries.includes(entry)) continue;
      if (once) this.removeEventListener(type, listener);
      try {
        if (typeof listener === "function") listener.call(this, event);
        else listener.handleEvent(event);
      } catch (error) {
        // As in Node, it reaches neither the other listeners nor the caller.
        void Promise.reject(error);
      }
    }
    flight.isStopped = false;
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
