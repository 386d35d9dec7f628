// Finds unusually alike work in a class. It keeps each answer's hashes, and not its text.
import type { Span } from "../../syntax/nodes.ts";
import type { AssignedExercise } from "../model/assignment.ts";
import { candidateFinder } from "./candidates.ts";
import {
  ExerciseIndex,
  type Overlap,
  overlapOf,
  type Print,
  printOf,
  type Weighed,
} from "./exercise-index.ts";
import { clustered, type Finding, findingOf, type Likeness, type Link } from "./findings.ts";
import { Fragmenter } from "./fragments.ts";
import { evidenceIn, scoreOf } from "./similar.ts";

type Compared = ConstructorParameters<typeof Fragmenter>[0] & Pick<AssignedExercise, "id">;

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
  /** Its print, if that is known already. */
  readonly print?: readonly number[] | undefined;
}

interface Entrant {
  readonly students: string[];
  readonly group: string | undefined;
  readonly answers: readonly { readonly key: string; readonly print: Print; readonly isReference: boolean }[];
}

const squeezed = (text: string): string => text.replace(/\s+/g, "");

class Column {
  readonly index = new ExerciseIndex();
  readonly fragmenter: Fragmenter;
  readonly #squeezedReference: string;

  constructor(
    readonly exercise: Compared,
    readonly reference: string,
  ) {
    this.fragmenter = new Fragmenter(exercise);
    this.#squeezedReference = squeezed(reference);
  }

  add({ key, text, print: known }: KeyedAnswer): Entrant["answers"][number] {
    const print = known ? Int32Array.from(known) : printOf(text, this.fragmenter);
    this.index.add(print);
    return {
      key,
      print,
      isReference: this.reference !== "" && squeezed(text).includes(this.#squeezedReference),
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
  readonly #entrants = new Map<object, Entrant>();

  constructor(exercises: readonly Compared[], references: Readonly<Record<string, string>>) {
    const known = new Map(Object.entries(references));
    this.#columns = exercises.map((exercise) => new Column(exercise, known.get(exercise.id) ?? ""));
  }

  /** `answers` are in the order of the exercises. */
  add({ id, work, group }: Author, answers: readonly (KeyedAnswer | undefined)[]): void {
    if (this.#entrants.get(work)?.students.push(id)) return;
    const printed = this.#columns.map((column, at) => column.add(answers[at] ?? { key: "", text: "" }));
    this.#entrants.set(work, { students: [id], group, answers: printed });
  }

  /** The strongest first. */
  finish(): Finding[] {
    const columns = this.#columns;
    const weigh = (prints: readonly Print[]): Weighed[] =>
      columns.map(({ index }, at) => index.weigh(prints[at] ?? new Int32Array()));
    const overlaps = (first: Weighed[], second: Weighed[]): Overlap[] =>
      first.map((own, at) => overlapOf(own, second[at] ?? own));
    const references = weigh(columns.map(({ reference, fragmenter }) => printOf(reference, fragmenter)));
    const entrants = [...this.#entrants.values()].map((entrant) => ({
      ...entrant,
      weighed: weigh(entrant.answers.map(({ print }) => print)),
    }));
    const candidatesFor = candidateFinder(columns.map(({ index }) => index));
    const [pairs, copies]: [Link[], Link[]] = [[], []];
    for (const [at, entrant] of entrants.entries()) {
      for (const number of candidatesFor(
        at,
        entrant.answers.map(({ print }) => print),
      )) {
        const other = entrants[number];
        if (!other || (entrant.group !== undefined && entrant.group === other.group)) continue;
        pairs.push(...this.#link(entrant, other, overlaps(entrant.weighed, other.weighed)));
      }
      // The reference to the letter is a copy however many hand it in, so what is common counts in full there.
      const withReference = overlaps(entrant.weighed, references).map((overlap, column) =>
        entrant.answers[column]?.isReference
          ? { ...overlap, shared: references[column]?.print.length ?? 0, share: 1 }
          : overlap,
      );
      copies.push(...this.#link(entrant, undefined, withReference));
    }
    const order = columns.map(({ exercise }) => exercise.id);
    return [...clustered(pairs), ...copies.map((link) => [link])]
      .map((links) => findingOf(links, order))
      .sort((a, b) => b.summary.score - a.summary.score);
  }

  #link(entrant: Entrant, other: Entrant | undefined, overlaps: readonly Overlap[]): Link[] {
    const score = scoreOf(overlaps);
    if (score === undefined) return [];
    const likenesses = this.#columns.flatMap(({ exercise, reference, sharedSpans }, at): Likeness[] => {
      const overlap = overlaps[at];
      if (!overlap || evidenceIn(overlap) === 0) return [];
      const against = other ? { key: other.answers[at]?.key ?? "" } : { reference };
      return [
        {
          exercise: exercise.id,
          share: overlap.share,
          key: entrant.answers[at]?.key ?? "",
          other: against,
          sharedSpans,
        },
      ];
    });
    return [{ students: entrant.students, others: other?.students, score, likenesses }];
  }
}
