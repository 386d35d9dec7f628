// Tells the names that a student gives to their own folders from the names of people.

import { containersIn, type Item, stemOf } from "../files/items.ts";
import type { Assignment } from "../model/assignment.ts";
import { SUBMISSION_MANIFEST } from "../model/submission-manifest.ts";
import { exerciseNamed } from "./answer-names.ts";

const ORDINARY_WORDS =
  `answer answers assignment attempt backup backups bak code copy draft ex exercise exercises
  final first fixed homework hw kata latest my new old orig original part previous problem q question second
  solution solutions src student submission task try v version week work workspace`.split(/\s+/);
const PART_OR_BACKUP = /^(part|ex|exercise|task|problem|question)[ _-]?\d$|backup/i;
const DATE = /\d{4}([-_.]?)\d\d\1\d\d/g;

function wordsIn(name: string): string[] {
  const text = name.normalize("NFKC").toLowerCase().replace(DATE, " ");
  // A number is a count, as in part2, unless it is long or numbers a student.
  return text.match(/student[_-]?\d+|[\p{L}\p{M}]{2,}|[^\P{L}a-z]|\d{3,}/gu) ?? [];
}

export class OwnWork {
  readonly #ids: ReadonlySet<string>;
  readonly #folders: ReadonlySet<string>;
  readonly #words: ReadonlySet<string>;

  constructor({ title, exercises }: Assignment) {
    this.#ids = new Set(exercises.map(({ id }) => id));
    this.#folders = new Set(["workspace", ...this.#ids, ...exercises.map(({ track }) => track)]);
    this.#words = new Set([...ORDINARY_WORDS, ...[title, ...this.#folders].flatMap(wordsIn)]);
  }

  hasAnswer(items: readonly Item[]): boolean {
    return items.some(({ name }) => name === SUBMISSION_MANIFEST || exerciseNamed(name, this.#ids));
  }

  /** True when an answer, or a folder that the course names, lies right here. */
  isAmong(items: readonly Item[]): boolean {
    const isOwn = (item: Item): boolean => this.#folders.has(item.name) || stemOf(item) === "submission";
    return this.hasAnswer(items) || containersIn(items).some(isOwn);
  }

  /** What is left of a name without the words that a student called `owner` would use for their own folders. */
  personIn(item: Item, owner = ""): string {
    const own = wordsIn(owner);
    return wordsIn(stemOf(item))
      .filter((word) => !this.#words.has(word) && !own.includes(word))
      .join(" ");
  }

  /** True for a name like "old copy", and not for a bare letter or number. */
  isOrdinary(item: Item): boolean {
    return this.#folders.has(item.name) || (wordsIn(stemOf(item)).length > 0 && this.personIn(item) === "");
  }

  /** True when these are one student's files, as opposed to a class's. */
  isOneStudent(items: readonly Item[]): boolean {
    const containers = containersIn(items);
    if (containers.length === 0) return this.hasAnswer(items);
    const isHandout = ["package.json", "workspace", "exercises"].every((name) =>
      items.some((item) => item.name === name),
    );
    const isOwn = ({ name }: Item): boolean => this.#folders.has(name) || PART_OR_BACKUP.test(name);
    // Names like "work" or "submission (1)" alone could as well be several students' attachments.
    return isHandout || (containers.some(isOwn) && containers.every((item) => this.isOrdinary(item)));
  }
}
