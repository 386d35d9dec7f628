// "kata/sites": remembers which statement of a check is running. See source/sites.ts.

export interface Site {
  readonly offset: number;
  readonly inputs: () => Record<string, unknown>;
}

let current: Site | undefined;
const pinned = new WeakMap<object, Site | undefined>();

export function reach(offset: number, inputs: Site["inputs"]): void {
  current = { offset, inputs };
}

export function leaveSite(): void {
  current = undefined;
}

function pin(thrown: unknown): never {
  if (typeof thrown === "object" && thrown !== null) pinned.set(thrown, current);
  throw thrown;
}

/** Shrinking goes on past the smallest failure, so a property's errors keep the site at which they were thrown. */
export function pinning(predicate: (...args: unknown[]) => unknown): typeof predicate {
  return (...args) => {
    try {
      const result = predicate(...args);
      return result instanceof Promise ? result.catch(pin) : result;
    } catch (thrown) {
      return pin(thrown);
    }
  };
}

export function siteOf(thrown?: unknown): Site | undefined {
  return (typeof thrown === "object" && thrown !== null && pinned.get(thrown)) || current;
}
