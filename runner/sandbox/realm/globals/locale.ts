// Windows ignores the locale in the environment, and `Intl` reads the real clock, so both are fixed here.
import { now } from "./clock.ts";

const LOCALE = "en-US";

type Callable = (...args: unknown[]) => unknown;

function withDefault(original: Callable, fallback: () => unknown): Callable {
  const filled = (args: unknown[]): unknown[] => Object.assign(args, { 0: args[0] ?? fallback() });
  return new Proxy(original, {
    apply: (target, self, args) => Reflect.apply(target, self, filled(args)),
    construct: (target, args, newTarget) => Reflect.construct(target, filled(args), newTarget),
  });
}

function giveDefault(owner: object, name: string, fallback: () => unknown = () => LOCALE): void {
  Reflect.set(owner, name, withDefault(Reflect.get(owner, name), fallback));
}

export function fixLocaleMethods(): void {
  for (const owner of [Number.prototype, BigInt.prototype, Date.prototype, String.prototype]) {
    for (const name of Object.getOwnPropertyNames(owner))
      if (name.startsWith("toLocale")) giveDefault(owner, name);
  }
  // Sorting calls this one too often for a proxy.
  const { localeCompare: compare } = String.prototype;
  Object.assign(String.prototype, {
    localeCompare(this: string, other: string, locale = LOCALE, options?: Intl.CollatorOptions): number {
      return compare.call(this, other, locale, options);
    },
  });
}

export function fixedIntl(intl: typeof Intl): typeof Intl {
  Reflect.deleteProperty(intl, "DurationFormat");
  const dateFormat = intl.DateTimeFormat.prototype;
  const boundFormat = Object.getOwnPropertyDescriptor(dateFormat, "format")?.get;
  Object.defineProperty(dateFormat, "format", {
    get(this: Intl.DateTimeFormat) {
      return withDefault(boundFormat?.call(this), now);
    },
  });
  giveDefault(dateFormat, "formatToParts", now);
  for (const name of Object.getOwnPropertyNames(intl)) {
    if ("supportedLocalesOf" in Reflect.get(intl, name)) giveDefault(intl, name);
  }
  return intl;
}
