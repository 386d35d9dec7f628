import type { Module, Request } from "../sandbox/protocol.ts";
import { Realm } from "./realm.ts";

function answerIn(request: Request): Module | undefined {
  if ("variants" in request) return request.answer;
  return ("collect" in request ? request.collect : request.modules).find(({ role }) => role === "answer");
}

/**
 * Decides when a realm may serve again. One that has run before is worth keeping, since V8 has by then optimised
 * the libraries in it.
 */
export class RealmSupply {
  #realm = new Realm();
  /** The last request that the realm served. */
  #last: Request | undefined;

  take(request: Request): Realm {
    if (!this.#mayServe(request)) this.#realm = new Realm();
    this.#last = request;
    return this.#realm;
  }

  /** For the time between requests, when nobody is waiting. */
  prepareNext(): void {
    if (this.#last?.sitting !== undefined && this.#realm.renew()) return;
    this.#realm = new Realm();
    this.#last = undefined;
  }

  #mayServe(request: Request): boolean {
    if (!this.#last) return true;
    const earlier = answerIn(this.#last);
    // An answer that holds fast-check's objects can reach parts of it that are not locked, and which the checks of
    // other exercises rely on.
    const isConfined = earlier?.imports.includes("fast-check") && earlier.name !== answerIn(request)?.name;
    return request.sitting === this.#last.sitting && !isConfined;
  }
}
