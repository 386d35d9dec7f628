// Reads the overrides as they are now, and saves the page's edits into them.
import { existsSync } from "node:fs";
import { KataError } from "../../base/kata-error.ts";
import { linesOf } from "../marking/comments.ts";
import { groupOf, matchOverrides } from "../roster/match-overrides.ts";
import type { Override, Overrides } from "../roster/overrides.ts";
import {
  overridesTemplate,
  overridesText,
  parseOverrides,
  refuseLargeOverrides,
  withPlainSpaces,
} from "../roster/overrides-file.ts";
import { checkEdit, type Edit, follow, placed, standingOf, valueUnder, withEdit } from "./edits.ts";
import type { GradedClass, GradedStudent } from "./graded-class.ts";
import { rewriteFile } from "./rewrite-file.ts";
import { editedYaml } from "./yaml-edit.ts";
import type { Data } from "./yaml-splicer.ts";

export interface Decided {
  readonly text: string;
  readonly entries: Overrides;
  readonly about: ReturnType<typeof matchOverrides>;
}

export type Outcome =
  | { readonly is: "saved" }
  | { readonly is: "refused"; readonly reason: string }
  /** The value is no longer the one that the teacher saw. */
  | { readonly is: "clash"; readonly theirs: Edit["value"] }
  /** The answers are no longer those that the teacher saw. */
  | { readonly is: "regraded"; readonly code: string };

export class Saving {
  readonly #graded: GradedClass;
  readonly #byId: ReadonlyMap<string, GradedStudent>;
  #last: Decided | undefined;

  constructor(graded: GradedClass) {
    this.#graded = graded;
    this.#byId = new Map(graded.students.map((student) => [student.id, student]));
  }

  read(): Decided {
    const { overridesFile, assignment } = this.#graded;
    const text = existsSync(overridesFile) ? overridesText(overridesFile) : "";
    return this.#parse(text.trim() === "" ? overridesTemplate(assignment) : text);
  }

  /** Gives an outcome for each edit, or rejects with nothing saved. */
  async save(edits: readonly Edit[]): Promise<Outcome[]> {
    const path = this.#graded.overridesFile;
    let outcomes: Outcome[] = [];
    const rewrite = (): string | undefined => {
      const decided = this.read();
      const changed = new Map<string, Override>();
      outcomes = edits.map((edit) => this.#apply(edit, decided, changed));
      if (changed.size === 0) return undefined;
      const text = editedYaml(
        decided.text,
        (data) => enter(data, decided.entries, changed),
        withPlainSpaces(decided.text),
      );
      if (text === undefined) {
        throw new KataError(
          `${path} cannot be changed there without changing something else, as when entries share a value through an anchor (&). Write that value out in each entry, and try again.`,
        );
      }
      return this.#parse(text).text;
    };
    await rewriteFile(path, rewrite, (bytes) => refuseLargeOverrides(path, bytes));
    return outcomes;
  }

  #parse(text: string): Decided {
    if (this.#last?.text === text) return this.#last;
    const { overridesFile, assignment, students } = this.#graded;
    const entries = parseOverrides(overridesFile, text, assignment, []);
    this.#last = { text, entries, about: matchOverrides(entries, students, []) };
    return this.#last;
  }

  /** The key of the entry that they have, or else one that can mean nobody else. */
  #keyFor(student: GradedStudent, isShared: boolean, { about }: Decided): string {
    const { ownKey, groupKey } = about(student);
    const isOthersNumber = (): boolean =>
      this.#graded.students.some((other) => other !== student && other.otherId === student.id);
    const key = isShared
      ? (groupKey ?? groupOf(student))
      : (ownKey ?? (isOthersNumber() ? student.name : student.id));
    if (key === undefined || (isShared && this.#byId.has(key)))
      throw new KataError("There is no group to give this to.");
    return key;
  }

  #apply(asked: Edit, decided: Decided, changed: Map<string, Override>): Outcome {
    try {
      const student = this.#byId.get(asked.student);
      if (!student) throw new KataError("This student is not in the last grading.");
      checkEdit(asked, this.#graded.assignment);
      if (asked.code !== student.code) return { is: "regraded", code: student.code };
      const edit = this.#onOwnAnswer(asked, student);
      const key = this.#keyFor(student, edit.isShared, decided);
      const entry = changed.get(key) ?? decided.entries.get(key) ?? {};
      const standing = standingOf(edit, entry);
      if (standing === "clash") return { is: "clash", theirs: valueUnder(edit, entry) };
      if (standing === "due") changed.set(key, withEdit(entry, edit));
      return { is: "saved" };
    } catch (error) {
      if (error instanceof KataError) return { is: "refused", reason: error.message };
      throw error;
    }
  }

  #onOwnAnswer(edit: Edit, student: GradedStudent): Edit {
    if (edit.field !== "comments" || edit.beside === undefined || !edit.value) return edit;
    const index = this.#graded.assignment.exercises.findIndex(({ id }) => id === edit.value?.exercise);
    const answer = this.#graded.work(student, index)?.judged?.answer ?? "";
    return { ...edit, value: placed(edit.value, edit.beside, linesOf(answer)) };
  }
}

function enter(data: Data, before: Overrides, changed: ReadonlyMap<string, Override>): void {
  const listed = data.get("students");
  const students: Data = listed instanceof Map ? listed : new Map();
  const written = new Map([...students.keys()].map((key) => [key.normalize("NFC").trim(), key]));
  for (const [key, after] of changed) {
    const asWritten = written.get(key) ?? key;
    const entry = follow(students.get(asWritten), before.get(key), after);
    if (entry === undefined) students.delete(asWritten);
    else students.set(asWritten, entry);
  }
  data.set("students", students);
}
