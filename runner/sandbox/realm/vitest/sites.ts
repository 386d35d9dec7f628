// "kata/sites": remembers which statement of a check is running. See judge/suite/sites.ts.
import { clip } from "../../../base/printable.ts";
import { MOST_CHARACTERS, show, showFunction } from "../values/show.ts";

export interface Site {
  readonly offset: number;
  readonly inputs: () => Record<string, unknown>;
}

let current: Site | undefined;
const statements: number[] = [];
const pinned = new WeakMap<object, Site | undefined>();

export function reach(offset: number, inputs: Site["inputs"]): void {
  current = { offset, inputs };
}

export function leaveSite(): void {
  current = undefined;
}

/** For code that may itself reach sites, such as hooks. Returns the function that comes back. */
export function holdSite(): () => void {
  const held = current;
  return () => {
    current = held;
  };
}

/** Marks the statements outside any check, among which are those that define the checks. */
export function enter(offset: number): void {
  statements.push(offset);
}

/** Statements that an exception cut short are left too. */
export function leave(offset: number): void {
  statements.length = Math.max(0, statements.lastIndexOf(offset));
}

export function statementOffset(): number {
  return statements.at(-1) ?? 0;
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

/** The values of a site's variables, as they are now. `spellsOut` is false only for the former wording. */
export function inputsAt(site: Site | undefined, spellsOut = true): string | undefined {
  const inputs = Object.entries(site?.inputs() ?? {}).flatMap(([name, value]) => {
    const shown =
      typeof value === "function" ? spellsOut && showFunction(value, name) : show(value, spellsOut);
    return shown ? `${name} = ${shown}` : [];
  });
  return clip(inputs.join(", "), MOST_CHARACTERS) || undefined;
}
