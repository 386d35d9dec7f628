// Counts what the generators of a property draw, and keeps a few samples.
import { type IRawProperty, PreconditionFailure } from "fast-check";
import { clip } from "../../../base/printable.ts";
import type { Draws } from "../../protocol/recording.ts";
import { isObject, membersOf, shapeOf } from "./objects.ts";
import { now, spotOf } from "./position.ts";
import { print } from "./snapshots.ts";

const MOST_KEPT = 1000;
const SAMPLES = 5;
const FEW_WORDS = 8;

type Range = NonNullable<Draws["ranges"][number]>;

function measureOf(value: unknown): [of: Range["of"], amount: number] | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? ["value", value] : undefined;
  if (typeof value === "string") return ["length", value.length];
  const isList = isObject(value) && shapeOf(value).kind === "Array";
  return isList ? ["length", membersOf(value, 0, () => "").size] : undefined;
}

/** Spread from the shortest to the longest, which shows more than the first few would. */
function samplesOf(texts: ReadonlySet<string>): string[] {
  const sorted = [...texts].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const places = Array.from({ length: SAMPLES }, (_, at) =>
    Math.round((at * (sorted.length - 1)) / (SAMPLES - 1)),
  );
  return [...new Set(places.flatMap((place) => sorted[place] ?? []))];
}

/** Stands in for `property` in one run. The cases that shrinking tries are not counted. */
export class Tally {
  readonly property: IRawProperty<unknown>;
  readonly #texts = new Set<string>();
  readonly #ranges: (Range | null)[] = [];
  /** The first few strings of each argument. The lengths of a handful of fixed words say nothing. */
  readonly #words: Set<string>[] = [];
  #predicate: number | undefined;
  #drawn = 0;
  #met = 0;
  #isFresh = false;

  constructor(real: IRawProperty<unknown>) {
    this.property = Object.assign(Object.create(real), {
      generate: (...args: Parameters<typeof real.generate>) => {
        this.#isFresh = true;
        return real.generate(...args);
      },
      run: (values: unknown[]) => (this.#isFresh ? this.#count(real, values) : real.run(values)),
    });
  }

  #count(real: IRawProperty<unknown>, values: readonly unknown[]): unknown {
    this.#isFresh = false;
    this.#drawn++;
    // The predicate may change its arguments.
    const text = this.#texts.size < MOST_KEPT && values.map((value) => clip(print(value, 3), 200)).join(", ");
    const measures = values.map(measureOf);
    for (const [index, value] of values.entries()) {
      const words = this.#words[index] ?? new Set();
      if (typeof value === "string" && words.size <= FEW_WORDS) this.#words[index] = words.add(value);
    }
    const note = (ending: unknown): unknown => {
      if (PreconditionFailure.isFailure(ending)) return ending;
      this.#met++;
      if (text) this.#texts.add(text);
      for (const [index, measure] of measures.entries()) this.#widen(index, measure);
      return ending;
    };
    now.firstEntered = undefined;
    const ending = real.run(values);
    this.#predicate ??= now.firstEntered;
    return ending instanceof Promise ? ending.then(note) : note(ending);
  }

  /** An argument has a range only if all its values can be measured in one way. */
  #widen(index: number, measure: ReturnType<typeof measureOf>): void {
    const [of, amount = 0] = measure ?? [];
    const range = this.#met === 1 && of ? { of, least: amount, most: amount } : this.#ranges[index];
    this.#ranges[index] =
      range && range.of === of
        ? { of, least: Math.min(range.least, amount), most: Math.max(range.most, amount) }
        : null;
  }

  result(ending: Draws["ending"]): Draws {
    return {
      predicate: this.#predicate === undefined ? undefined : spotOf(this.#predicate),
      drawn: this.#drawn,
      met: this.#met,
      different: this.#texts.size,
      samples: samplesOf(this.#texts),
      ranges: this.#ranges.map((range, index) =>
        (this.#words[index]?.size ?? Infinity) > FEW_WORDS ? range : null,
      ),
      ending,
    };
  }
}
