// One file for each distinct answer, written as soon as it is judged, so that no later run judges it again.

import { join } from "node:path";
import * as z from "zod";
import { writeWhole } from "../../base/write-files.ts";
import { FORMAT_VERSION } from "../../catalog/schemas.ts";
import { parseStoredFile } from "../../catalog/stored-format.ts";
import type { Remark } from "../../tutor/review/review.ts";
import type { Verdict } from "../../verdict/verdict.ts";
import { digest } from "../files/digest.ts";
import { judgeIdentity } from "../files/runner-copy.ts";
import type { AssignedExercise, Assignment } from "../model/assignment.ts";

// The key includes the judge's identity, so a record that parses has this judge's shape.
const recordSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  answer: z.string(),
  verdict: z.custom<Verdict>((value) => typeof value === "object" && value !== null && "checks" in value),
  /** The answer as the search for alike work sees it. */
  fingerprint: z.custom<number[]>(Array.isArray),
  /** The numbers and strings in an answer that fails, which may show that it was fitted to the visible checks. */
  values: z.custom<string[]>(Array.isArray),
  /** For the teacher, on an answer that passes. */
  remarks: z.custom<readonly Remark[]>(Array.isArray).optional(),
});

export type Judged = Omit<z.infer<typeof recordSchema>, "version">;

export class VerdictCache {
  readonly #folder: string;
  readonly #judge = judgeIdentity();
  readonly #exerciseDigests = new Map<AssignedExercise, string>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** `help` decides whether a verdict has pictures. */
  keyOf(exercise: AssignedExercise, answer: Uint8Array, help: Assignment["help"]): string {
    // What an exercise is worth does not change its verdicts.
    const frozen = this.#exerciseDigests.get(exercise) ?? digest(JSON.stringify({ ...exercise, points: 0 }));
    this.#exerciseDigests.set(exercise, frozen);
    return digest(`${this.#judge} ${frozen} ${help} ${digest(answer)}`);
  }

  /** Undefined for a record that is missing or damaged, so that its answer is judged again. */
  read(key: string): Judged | undefined {
    return recordSchema.safeParse(parseStoredFile(this.#pathOf(key))).data;
  }

  write(key: string, judged: Judged): void {
    writeWhole(this.#pathOf(key), JSON.stringify({ version: FORMAT_VERSION, ...judged }));
  }

  #pathOf(key: string): string {
    return join(this.#folder, key.slice(0, 2), `${key}.json`);
  }
}
