// Walks one submission for the files that may be answers, and accounts for every other file.

import { decodeAnswer, MOST_ANSWER_BYTES } from "../../base/answer-file.ts";
import { codeOf, messageOf } from "../../base/kata-error.ts";
import { clip } from "../../base/printable.ts";
import { nearest } from "../../catalog/suggestion.ts";
import { type FileItem, type Item, isOtherArchive, isZip, mayHoldFiles } from "../files/items.ts";
import { Allowance, OverLimit, SUBMISSION_LIMITS } from "../files/limits.ts";
import { type Assignment, isStarter } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import { doubtAbout, SUBMISSION_MANIFEST } from "../model/submission-manifest.ts";
import { exerciseNamed } from "./answer-names.ts";
import { openZip } from "./zip.ts";

export interface Candidate {
  readonly exercise: string;
  /** Within the submission, with forward slashes. A second file of the very same name has `#2` after it. */
  readonly path: string;
  readonly archiveDepth: number;
  readonly bytes: Buffer;
  readonly text: string;
}

interface Place {
  readonly path: string;
  readonly depth: number;
  readonly archiveDepth: number;
}

const TOOL_FOLDER = /^(\.[^.].*|node_modules)$/i;
const NOT_AN_ANSWER =
  /^(\..*|README\.md|given\.ts|.*\.(test|spec|config|d)\.ts|.*\.scratch\b[^.]*\.ts|.*\.config\.m[jt]s|(exercise|hints|track|handout)\.yaml|(tsconfig|package|package-lock|progress|checks|review)\.json)$/i;

export class Search {
  readonly candidates: Candidate[] = [];
  readonly notices: Notice[] = [];
  readonly ignored: string[] = [];
  /** The archives and folders that could not be looked into, any of which may hold an answer. */
  readonly unopened: string[] = [];
  readonly #allowance = new Allowance("submission");
  readonly #assignment: Assignment;
  readonly #ids: ReadonlySet<string>;
  readonly #picked: ReadonlyMap<string, string>;
  readonly #tries = new Map<string, number>();
  readonly #pathCounts = new Map<string, number>();

  constructor(assignment: Assignment, picked: ReadonlyMap<string, string>) {
    this.#assignment = assignment;
    this.#ids = new Set(assignment.exercises.map(({ id }) => id));
    this.#picked = picked;
  }

  /** Never throws: what goes wrong with an item is listed, and the others are still visited. */
  async visit(
    items: readonly Item[],
    around: Place = { path: "", depth: 0, archiveDepth: 0 },
  ): Promise<void> {
    const isPackage = items.some(({ name }) => name === "package.json");
    for (const item of items) {
      const path = this.#pathOf(item, around);
      const exercise = this.#picked.get(path) ?? exerciseNamed(item.name, this.#ids);
      const isTool = TOOL_FOLDER.test(item.name) || (isPackage && item.name === "runner");
      try {
        if (isTool && item.kind !== "file") this.ignored.push(path);
        else if (item.kind === "refused") throw new OverLimit(item.reason);
        else if (item.kind === "file" && exercise !== undefined)
          await this.#take(item, exercise, { ...around, path });
        else await this.#enter(item, { ...around, path, depth: around.depth + 1 });
      } catch (error) {
        const cause = codeOf(error) ?? messageOf(error).replace(/\.( Either.*)?$/, "");
        const next = isZip(item) ? " It has to be zipped and handed in again." : "";
        const finding: Notice =
          error instanceof OverLimit
            ? { kind: "refused", reason: error.message }
            : { kind: "unreadable", reason: `It cannot be read (${cause}).${next}` };
        this.notices.push({ ...finding, file: path || ".", ...(exercise !== undefined && { exercise }) });
        if (mayHoldFiles(item)) this.unopened.push(path);
      }
    }
  }

  /** A zip can hold two entries of one name, and the teacher must be able to pick either. */
  #pathOf({ kind, name }: Item, around: Place): string {
    const path = clip([around.path, name].filter((part) => part !== "").join("/"), 1000);
    if (kind !== "file") return path;
    const count = (this.#pathCounts.get(path) ?? 0) + 1;
    this.#pathCounts.set(path, count);
    return count > 1 ? `${path}#${count}` : path;
  }

  async #enter(item: Exclude<Item, { kind: "refused" }>, place: Place): Promise<void> {
    if (item.kind === "folder") {
      if (place.depth > SUBMISSION_LIMITS.folderDepth) {
        throw new OverLimit(`It lies more than ${SUBMISSION_LIMITS.folderDepth} folders deep.`);
      }
      return this.visit(item.list(this.#allowance), place);
    }
    if (!isZip(item as Item)) return this.#account(item, place.path);
    if (place.archiveDepth >= SUBMISSION_LIMITS.archiveDepth) {
      throw new OverLimit(`It lies more than ${SUBMISSION_LIMITS.archiveDepth} zips deep.`);
    }
    const zip = await openZip(item, this.#allowance);
    await this.visit(zip.items, { ...place, archiveDepth: place.archiveDepth + 1 });
    zip.close();
  }

  async #take(file: FileItem, exercise: string, { path, archiveDepth }: Place): Promise<void> {
    const tries = (this.#tries.get(exercise) ?? 0) + 1;
    this.#tries.set(exercise, tries);
    if (tries > SUBMISSION_LIMITS.candidatesPerExercise) {
      throw new OverLimit(
        `It goes over the limit of ${SUBMISSION_LIMITS.candidatesPerExercise} files for one exercise.`,
      );
    }
    if (file.size > MOST_ANSWER_BYTES) {
      throw new OverLimit(
        `It is ${Math.ceil(file.size / 1024)} KB, over the limit of ${MOST_ANSWER_BYTES / 1024} KB for an answer.`,
      );
    }
    const bytes = await file.read(this.#allowance);
    const decoded = decodeAnswer(bytes);
    if ("text" in decoded) this.candidates.push({ exercise, path, archiveDepth, bytes, text: decoded.text });
    else this.notices.push({ kind: "unreadable", exercise, file: path, reason: decoded.unreadable });
  }

  async #account(file: FileItem, path: string): Promise<void> {
    const list = (kind: Notice["kind"], reason: string): void =>
      void this.notices.push({ kind, file: path, reason });
    const isSmall = file.size <= MOST_ANSWER_BYTES;
    if (file.name === SUBMISSION_MANIFEST && isSmall) {
      const doubt = doubtAbout(await file.read(this.#allowance), this.#assignment.id);
      if (doubt) list("note", doubt);
    } else if (file.name === "starter.ts" && isSmall) {
      const decoded = decodeAnswer(await file.read(this.#allowance));
      const isUntouched = this.#assignment.exercises.some(
        (exercise) => "text" in decoded && isStarter(exercise, decoded.text),
      );
      if (isUntouched) this.ignored.push(path);
      else
        list("unmatched", "It is not a starter as it was handed out, so the student may have worked in it.");
    } else if (NOT_AN_ANSWER.test(file.name)) {
      this.ignored.push(path);
    } else if (isOtherArchive(file)) {
      list("unreadable", "Only zip archives are opened. Unpack it in place, and grade again.");
      this.unopened.push(path);
    } else {
      const isWorthGuessing = this.notices.length < SUBMISSION_LIMITS.noticesPerKind;
      const stem = clip(file.name, 100).replace(/\..*/, "");
      const [guess] = isWorthGuessing ? nearest(stem, [...this.#ids]) : [];
      const meant = guess ? ` It may be meant as ${guess}.ts.` : "";
      list("unmatched", `It is not named after an exercise.${meant}`);
    }
  }
}
