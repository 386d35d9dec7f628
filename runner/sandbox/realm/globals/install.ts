import type { Host } from "../../protocol/protocol.ts";
import { erasingGuard, guardErasingFunctions } from "../../v8/erasing.ts";
import { hideLockingAccessors, lockDeeply, lockReplaceably } from "../../v8/lock.ts";
import { randomFrom } from "../properties/random.ts";
import { fixedDate, performanceNow, timerFunctions } from "./clock.ts";
import { realmConsole } from "./console.ts";
import { functionWithoutText } from "./function.ts";
import { isProxy } from "./host.ts";
import { fixLanguageLevel } from "./language-level.ts";
import { fixedIntl, fixLocaleMethods } from "./locale.ts";

declare const host: Host;

let random = randomFrom(0);
let readableSource = "";

export function seedRandom(seed: number): void {
  random = randomFrom(seed);
}

/** Lets `toString` show the functions that are written in `code`. */
export function revealSource(code: string): void {
  readableSource += code;
}

/** The engine's own, which answers cannot reach. Only the report of a failure may use it. */
export const { toString: sourceOf } = Function.prototype;

/** A function that a check passes in would otherwise hand over hidden source. */
function hideForeignSource(): void {
  Function.prototype.toString = function (this: () => unknown): string {
    const source = sourceOf.call(this);
    if (source.endsWith("{ [native code] }") || readableSource.includes(source)) return source;
    return source.startsWith("class") ? "class { [hidden code] }" : "function () { [hidden code] }";
  };
}

/** Its callbacks would run at a time of the collector's choosing, possibly during the next answer. */
class IdleFinalizationRegistry {
  register(): void {}
  unregister(): boolean {
    return false;
  }
}

/** The bundler renames a class that shares its name with a global. */
function label(member: { prototype?: object }, value: string): void {
  Reflect.defineProperty(member, "name", { value });
  if (member.prototype) Reflect.defineProperty(member.prototype, Symbol.toStringTag, { value });
}

/** Every answer gets a new realm, so what few answers use is only made, and locked, when it is first read. */
function defineOnDemand(global: object, names: string, load: () => object): void {
  let members: object | undefined;
  for (const name of names.split(" ")) {
    function get(): unknown {
      if (!members) {
        const loaded = load();
        for (const [name, member] of Object.entries(loaded))
          if (typeof member === "function") label(member, name);
        lockDeeply(Object.values(loaded));
        members = loaded;
      }
      return Reflect.get(members, name);
    }
    Object.defineProperty(global, name, { get, configurable: true });
  }
}

/** Gives the realm what declarations/globals.d.ts promises, and takes away what varies between runs. */
export function installGlobals(global: typeof globalThis): void {
  fixLanguageLevel(global);
  if (host.needsLocale()) fixLocaleMethods();
  hideForeignSource();
  hideLockingAccessors();
  Math.random = () => random();
  Atomics.wait = () => {
    throw new TypeError("Atomics.wait cannot be used: no other thread could ever wake it.");
  };
  Reflect.deleteProperty(Atomics, "waitAsync");
  Reflect.deleteProperty(global, "WebAssembly");
  guardErasingFunctions(erasingGuard(isProxy));

  Object.assign(global, {
    ...timerFunctions,
    console: realmConsole,
    performance: { now: performanceNow },
    queueMicrotask: (callback: () => void): void => void Promise.resolve().then(() => callback()),
    Date: fixedDate(Date),
    Function: functionWithoutText(Function),
    FinalizationRegistry: IdleFinalizationRegistry,
  });
  lockReplaceably(global, Object.keys(timerFunctions));
  lockReplaceably(realmConsole, Object.keys(realmConsole));
  lockReplaceably(global.performance, ["now"]);
  lockReplaceably(Math, ["random"]);
  const intl = Intl;
  defineOnDemand(global, "Intl", () => ({ Intl: fixedIntl(intl) }));
  defineOnDemand(global, "DOMException", () => require("./dom-exception.ts"));
  defineOnDemand(global, "structuredClone", () => require("./structured-clone.ts"));
  defineOnDemand(global, "URL URLSearchParams", () => require("./url.ts"));
  defineOnDemand(global, "TextEncoder TextDecoder atob btoa", () => require("./text.ts"));
  defineOnDemand(global, "Event EventTarget AbortController AbortSignal", () => require("./events.ts"));
}
