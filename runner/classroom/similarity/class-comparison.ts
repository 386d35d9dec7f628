// Finds unusually alike work in a class. It keeps each answer's hashes, and not its text.
import type { Span } from "../../syntax/nodes.ts";
import { candidateFinder } from "./candidates.ts";
import {
  ExerciseIndex,
  type Fingerprint,
  fingerprintOf,
  type Overlap,
  overlapOf,
  type Weighed,
} from "./exercise-index.ts";
import { clustered, type Finding, findingOf, type Likeness, type Link } from "./findings.ts";
import { Fragmenter, type HandedOut } from "./fragments.ts";
import { evidenceIn, scoreOf } from "./similar.ts";

type Compared = HandedOut & { readonly id: string };

export interface Author {
  readonly id: string;
  /** The same object for all who handed in together. */
  readonly work: object;
  /** Those in one group are meant to work together. */
  readonly group?: string | undefined;
}

export interface KeyedAnswer {
  /** Equal for equal answers to one exercise. */
  readonly key: string;
  readonly text: string;
  /** Its fingerprint, if that is known already. */
  readonly fingerprint?: readonly number[] | undefined;
}

interface ComparedWork {
  readonly students: string[];
  readonly group: string | undefined;
  readonly answers: readonly {
    readonly key: string;
    readonly fingerprint: Fingerprint;
    readonly isReference: boolean;
  }[];
}

const withoutSpace = (text: string): string => text.replace(/\s+/g, "");

class Column {
  readonly index = new ExerciseIndex();
  readonly fragmenter: Fragmenter;
  readonly #squeezedReference: string;

  constructor(
    readonly exercise: Compared,
    readonly reference: string,
  ) {
    this.fragmenter = new Fragmenter(exercise);
    this.#squeezedReference = withoutSpace(reference);
  }

  add({ key, text, fingerprint: known }: KeyedAnswer): ComparedWork["answers"][number] {
    const fingerprint = known ? Int32Array.from(known) : fingerprintOf(text, this.fragmenter);
    this.index.add(fingerprint);
    return {
      key,
      fingerprint,
      isReference: this.reference !== "" && withoutSpace(text).includes(this.#squeezedReference),
    };
  }

  readonly sharedSpans = (...texts: [string, string]): [Span[], Span[]] => {
    const [first = [], second = []] = texts.map((text) => this.fragmenter.fragmentsOf(text));
    const within = (own: typeof first, other: typeof first): Span[] => {
      const hashes = new Set(other.map(({ hash }) => hash));
      return own.filter(
        ({ hash, isCompound }) =>
          !isCompound && hashes.has(hash) && this.index.weightFor(this.index.writersOf(hash)) > 0,
      );
    };
    return [within(first, second), within(second, first)];
  };
}

export class ClassComparison {
  readonly #columns: readonly Column[];
  readonly #works = new Map<object, ComparedWork>();

  constructor(exercises: readonly Compared[], references: Readonly<Record<string, string>>) {
    const known = new Map(Object.entries(references));
    this.#columns = exercises.map((exercise) => new Column(exercise, known.get(exercise.id) ?? ""));
  }

  /** `answers` are in the order of the exercises. */
  add({ id, work, group }: Author, answers: readonly (KeyedAnswer | undefined)[]): void {
    if (this.#works.get(work)?.students.push(id)) return;
    const fingerprinted = this.#columns.map((column, at) => column.add(answers[at] ?? { key: "", text: "" }));
    this.#works.set(work, { students: [id], group, answers: fingerprinted });
  }

  /** The strongest first. */
  finish(): Finding[] {
    const columns = this.#columns;
    const weigh = (fingerprints: readonly Fingerprint[]): Weighed[] =>
      columns.map(({ index }, at) => index.weigh(fingerprints[at] ?? new Int32Array()));
    const overlaps = (first: Weighed[], second: Weighed[]): Overlap[] =>
      first.map((own, at) => overlapOf(own, second[at] ?? own));
    const references = weigh(
      columns.map(({ reference, fragmenter }) => fingerprintOf(reference, fragmenter)),
    );
    const works = [...this.#works.values()].map((work) => ({
      ...work,
      weighed: weigh(work.answers.map(({ fingerprint }) => fingerprint)),
    }));
    const candidatesFor = candidateFinder(columns.map(({ index }) => index));
    const [pairs, copies]: [Link[], Link[]] = [[], []];
    for (const [at, work] of works.entries()) {
      for (const number of candidatesFor(at, work.weighed)) {
        const other = works[number];
        if (!other || (work.group !== undefined && work.group === other.group)) continue;
        pairs.push(...this.#link(work, other, overlaps(work.weighed, other.weighed)));
      }
      // An exact copy of the reference answer counts in full, even if so many hand it in that its code looks common.
      const withReference = overlaps(work.weighed, references).map((overlap, column) =>
        work.answers[column]?.isReference
          ? { ...overlap, shared: references[column]?.fingerprint.length ?? 0, share: 1 }
          : overlap,
      );
      copies.push(...this.#link(work, undefined, withReference));
    }
    const order = columns.map(({ exercise }) => exercise.id);
    return [...clustered(pairs), ...copies.map((link) => [link])]
      .map((links) => findingOf(links, order))
      .sort((a, b) => b.summary.score - a.summary.score);
  }

  #link(work: ComparedWork, other: ComparedWork | undefined, overlaps: readonly Overlap[]): Link[] {
    const score = scoreOf(overlaps);
    if (score === undefined) return [];
    const likenesses = this.#columns.flatMap(({ exercise, reference, sharedSpans }, at): Likeness[] => {
      const overlap = overlaps[at];
      if (!overlap || evidenceIn(overlap) === 0) return [];
      const against = other ? { key: other.answers[at]?.key ?? "" } : { reference };
      const key = work.answers[at]?.key ?? "";
      return [{ exercise: exercise.id, share: overlap.share, key, other: against, sharedSpans }];
    });
    return [{ students: work.students, others: other?.students, score, likenesses }];
  }
}
