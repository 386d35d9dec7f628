// The realm's side of child/host.ts, which lends it Node's own URL, TextDecoder and the like.
import type { Host } from "../../protocol/protocol.ts";

/** An object of the sandbox's process. It is only ever called: stored anywhere, it could reach an answer. */
declare const host: Host;

/** What the host throws is a host object too, so its text is copied into an error of this realm. */
export function viaHost<T>(work: (lent: Host) => T): T {
  try {
    return work(host);
  } catch (error) {
    if (error instanceof Error) throw error;
    const { name, message, code } = error as { name: string; message: string; code?: string | number };
    // Loading this locks the built-ins that it inherits from, so it has to wait until the realm is set up.
    if (typeof code === "number") throw new (require("./dom-exception.ts").DOMException)(message, name);
    const copy = name === "RangeError" ? new RangeError(message) : new TypeError(message);
    throw code === undefined ? copy : Object.assign(copy, { code });
  }
}

/** Turns an argument into text in this realm, so that the host never calls an answer's `toString`. */
export function asText(value: unknown): string | undefined {
  return value === undefined ? undefined : `${value}`;
}

/** As text with no half of a surrogate pair. Node 20 has the method, although it is newer than ES2023. */
export function wellFormed(value: unknown): string {
  return (`${value}` as string & { toWellFormed(): string }).toWellFormed();
}

export function isProxy(value: unknown): boolean {
  return viaHost((lent) => lent.isProxy(value));
}
