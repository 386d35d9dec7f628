// "kata/properties": runs the learner's properties against right and faulty implementations.
import { hash, type IProperty, type RunDetails } from "fast-check";
import type { Trial, TrialSetup } from "../../declarations/properties.d.ts";
import { counterexampleOf, FalseLaw, isScreening, PropertyFailure } from "./property-settings.ts";
import { randomFrom } from "./random.ts";
import { runners } from "./runners.ts";

const DEFAULT_RUNS = 200;
/** At least one generated case in ten must meet a property's premise. */
const MOST_SKIPS_PER_RUN = 9;
const BLIND_REPLAYS = 8;
/** A sound exercise leaves a wide margin, so a fraction of its cases will do for screening. */
const SCREENING_DIVISOR = 4;

/** Most faults show within this part of the cases, so every law gets that before any gets them all. */
const FIRST_LOOK = 1 / 10;

/** A function, since shrinking is much of the work, and only a check's last counterexample is shown. */
let note: (() => string) | undefined;
let salt = 0;

/** How the last fault was caught. */
export function trialNote(): string | undefined {
  return note?.();
}

export function forgetTrialNote(): void {
  note = undefined;
}

/** Makes the order of replays depend on the answer's own text, so that no answer can be written to match it. */
export function saltTrials(answerCode: string): void {
  salt = hash(answerCode);
}

/** A new, nameless wrapper, since a name or an identity would tell the implementations apart untested. */
function disguise<T>(implementation: T, depth = 0): T {
  if (typeof implementation === "function") {
    const isClass = Object.getOwnPropertyDescriptor(implementation, "prototype")?.writable === false;
    if (isClass) return implementation;
    return Object.assign(function (this: unknown, ...args: unknown[]) {
      return implementation.apply(this, args);
    }, implementation);
  }
  if (depth > 0 || !implementation || Object.getPrototypeOf(implementation) !== Object.prototype)
    return implementation;
  const members = Object.entries(implementation).map(([key, member]) => [key, disguise(member, depth + 1)]);
  return Object.fromEntries(members);
}

export function propertyTrial<Implementation>(setup: TrialSetup<Implementation>): Trial<Implementation> {
  const { properties, right, runs = DEFAULT_RUNS } = setup;
  const numRuns = (): number => (isScreening() ? Math.ceil(runs / SCREENING_DIVISOR) : runs);
  /** Faults that stand together mostly break one law, so that law is tried first. */
  let lastToCatch: string | undefined;
  const flaws = new Map<string, PropertyFailure | undefined>();

  function run(name: string, implementation: Implementation, only: object = {}): RunDetails<unknown> {
    const property = properties(disguise(implementation))[name];
    if (typeof property?.isAsync !== "function") {
      throw new PropertyFailure(`"${name}" must be made with fc.property, and for every implementation.`);
    }
    if (property.isAsync())
      throw new PropertyFailure(`"${name}" is async. Make it with fc.property instead.`);
    return runners.check(property as IProperty<unknown>, {
      numRuns: numRuns(),
      maxSkipsPerRun: MOST_SKIPS_PER_RUN,
      ...only,
    });
  }

  function findFlaw(name: string): PropertyFailure | undefined {
    for (const implementation of right) {
      const details = run(name, implementation);
      if (!details.failed) continue;
      return details.counterexample
        ? new FalseLaw(name, "breaks on a right implementation, so it earns nothing.", details)
        : new FalseLaw(name, "earns nothing: fewer than 1 in 10 of its cases meet its premise.");
    }
    return undefined;
  }

  function flawOf(name: string): PropertyFailure | undefined {
    if (!flaws.has(name)) flaws.set(name, findFlaw(name));
    return flaws.get(name);
  }

  /** The failing case must fail on the faulty implementation and no other, whatever the order of asking. */
  function isRepeatable(
    name: string,
    faulty: Implementation,
    { counterexamplePath }: RunDetails<unknown>,
  ): boolean {
    const only = { path: counterexamplePath?.split(":")[0], numRuns: 1, endOnFailure: true };
    const coin = randomFrom(++salt);
    const rounds = Array.from({ length: BLIND_REPLAYS }, () => (coin() < 0.5 ? faulty : right[0]));
    return [...rounds, right[0], faulty].every(
      (implementation = faulty) =>
        Boolean(run(name, implementation, only).counterexample) === (implementation === faulty),
    );
  }

  function names(): string[] {
    const [first] = right;
    if (first === undefined) throw new Error('propertyTrial needs at least one implementation in "right".');
    return Object.keys(properties(disguise(first)));
  }

  return {
    holds() {
      if (names().length === 0) throw new PropertyFailure("There are no properties yet.");
      for (const name of names()) {
        const flaw = flawOf(name);
        if (flaw) throw flaw;
      }
    },

    catches(faulty, clue, { by } = {}) {
      const candidates = names().filter((name) => by?.includes(name) ?? true);

      let unrepeatable = "";
      const inOrder = candidates.toSorted((a, b) => Number(b === lastToCatch) - Number(a === lastToCatch));
      for (const share of [FIRST_LOOK, 1]) {
        for (const name of inOrder.filter((one) => !flaws.get(one))) {
          const details = run(name, faulty, { numRuns: Math.ceil(numRuns() * share), endOnFailure: true });
          if (!details.counterexample || flawOf(name)) continue;
          if (isRepeatable(name, faulty, details)) {
            lastToCatch = name;
            const path = details.counterexamplePath;
            note = () =>
              `Caught by "${name}". Counterexample: ${counterexampleOf(run(name, faulty, { path }))}`;
            return;
          }
          unrepeatable = ` "${name}" broke, but not again on the same input: take all chance and state out of it.`;
        }
      }
      // The false law may be the very one that would catch this fault, so a clue would point the wrong way.
      const flaw = isScreening() ? undefined : candidates.map(flawOf).find((found) => found !== undefined);
      const absent =
        by && candidates.length === 0 ? ` You have no property named "${by.join('" or "')}" yet.` : "";
      throw flaw ?? new PropertyFailure(`This fault survived.${absent} Clue: ${clue}${unrepeatable}`);
    },
  };
}
