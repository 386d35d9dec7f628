import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { PackError } from "../base/kata-error.ts";
import { foldersOf } from "./folders.ts";
import { MISTAKES_FILE, readMistakeEdits } from "./mistake-edits.ts";
import { readOptionalFile, readRequiredFile } from "./pack-file.ts";
import type { Exercise } from "./schemas.ts";

/** An answer whose verdict the author has promised. */
export interface KnownAnswer {
  readonly role: "reference" | "accepted" | "starter" | "mistake" | "hard-coded";
  /** Its place within the exercise, such as `mistakes/shared-array.ts` or `mistakes.yaml: shared-array`. */
  readonly file: string;
  readonly text: string;
}

export function isRight({ role }: KnownAnswer): boolean {
  return role === "reference" || role === "accepted";
}

/** Mistakes named `shared-array` and `shared-array.2` are both written for the diagnosis `shared-array`. */
export function diagnosisFor({ file }: KnownAnswer): string {
  return file.replace(/^mistakes(\/|\.yaml: )|\..*$/g, "");
}

/** A mistake whose replacements no longer apply is left out, and `onStale` is told why. */
export function loadKnownAnswers(
  root: string,
  exercise: Exercise,
  onStale: (problem: string) => void = () => {},
): KnownAnswer[] {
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
  const reference = read("reference", "solution.ts");
  const edited = readMistakeEdits(secret, reference.text).flatMap((mistake): KnownAnswer[] => {
    const file = `${MISTAKES_FILE}: ${mistake.name}`;
    if ("text" in mistake) return [{ role: "mistake", file, text: mistake.text }];
    onStale(`${file} no longer applies: ${mistake.stale}`);
    return [];
  });
  const hardCoded = readOptionalFile(join(secret, "hard-coded.ts"));
  return [
    reference,
    { role: "starter", file: "starter.ts", text: exercise.starter },
    ...readAll("accepted", "accepted"),
    ...edited,
    ...readAll("mistake", "mistakes"),
    ...(hardCoded === undefined
      ? []
      : [{ role: "hard-coded", file: "hard-coded.ts", text: hardCoded } as const]),
  ];
}

/** For giving hints, which a flaw in the author's files must not prevent. */
export function readableKnownAnswers(root: string, exercise: Exercise): KnownAnswer[] {
  try {
    return loadKnownAnswers(root, exercise);
  } catch (error) {
    if (error instanceof PackError) return [];
    throw error;
  }
}
