import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { foldersOf } from "../catalog/folders.ts";
import { readOptionalFile, readRequiredFile } from "../catalog/pack-file.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Verdict } from "../judge/index.ts";

/** An answer whose verdict the author has promised. */
export interface KnownAnswer {
  readonly role: "reference" | "accepted" | "starter" | "mistake" | "hard-coded";
  /** Its path within the exercise, such as `mistakes/shared-array.ts`. */
  readonly file: string;
  readonly text: string;
}

export interface JudgedAnswer extends KnownAnswer {
  readonly verdict: Verdict;
}

export function isRight({ role }: KnownAnswer): boolean {
  return role === "reference" || role === "accepted";
}

/** `mistakes/shared-array.ts` and `mistakes/shared-array.2.ts` are both written for `shared-array`. */
export function diagnosisFor({ file }: KnownAnswer): string {
  return file.replace(/^mistakes\/|\..*$/g, "");
}

export function loadKnownAnswers(root: string, exercise: Exercise): KnownAnswer[] {
  const { secret } = foldersOf(root, exercise);
  const read = (role: KnownAnswer["role"], file: string): KnownAnswer => ({
    role,
    file,
    text: readRequiredFile(join(secret, file), `the ${role} answer`),
  });
  const readAll = (role: KnownAnswer["role"], folder: string): KnownAnswer[] =>
    (existsSync(join(secret, folder)) ? readdirSync(join(secret, folder)) : [])
      .filter((name) => name.endsWith(".ts") && !name.startsWith("."))
      .sort()
      .map((name) => read(role, `${folder}/${name}`));
  const hardCoded = readOptionalFile(join(secret, "hard-coded.ts"));
  return [
    read("reference", "solution.ts"),
    { role: "starter", file: "starter.ts", text: exercise.starter },
    ...readAll("accepted", "accepted"),
    ...readAll("mistake", "mistakes"),
    ...(hardCoded === undefined
      ? []
      : [{ role: "hard-coded", file: "hard-coded.ts", text: hardCoded } as const]),
  ];
}
