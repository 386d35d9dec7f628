import { KataError } from "../base/kata-error.ts";
import type { Exercise } from "./schemas.ts";

/** The exercises on the short route. Throws if there are none; `where` says what was searched. */
export function corePath<T extends Pick<Exercise, "core">>(entries: readonly T[], where = "This pack"): T[] {
  const path = entries.filter(({ core }) => core);
  if (path.length > 0) return path;
  throw new KataError(
    `${where} has no core path: no exercise.yaml there says "core: true". "kata list" shows every exercise.`,
  );
}
