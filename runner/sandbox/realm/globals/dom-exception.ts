import { lockDeeply } from "../../v8/lock.ts";

const LEGACY_CODES: Record<string, number> = {
  InvalidCharacterError: 5,
  NotFoundError: 8,
  NotSupportedError: 9,
  InvalidStateError: 11,
  SyntaxError: 12,
  NetworkError: 19,
  AbortError: 20,
  TimeoutError: 23,
  DataCloneError: 25,
};

export class DOMException extends Error {
  readonly #name: string;
  readonly #message: string;

  constructor(message = "", name = "Error") {
    super();
    this.#name = `${name}`;
    this.#message = `${message}`;
  }

  override get name(): string {
    return this.#name;
  }

  override get message(): string {
    return this.#message;
  }

  get code(): number {
    return Object.hasOwn(LEGACY_CODES, this.#name) ? (LEGACY_CODES[this.#name] ?? 0) : 0;
  }

  get [Symbol.toStringTag](): string {
    return "DOMException";
  }
}

// An answer can meet one that was thrown before it ever reads the global.
lockDeeply([DOMException]);
