// A regrade takes the files and settings of the last grading into the same folder, so that no penalty is dropped with a flag.
import { existsSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import iconv from "iconv-lite";
import * as z from "zod";
import { KataError } from "../../base/kata-error.ts";
import { realPath } from "../../base/paths.js";
import { writeWhole } from "../../base/write-files.ts";
import { keptState } from "../files/kept-state.ts";
import { RESULT_FILES, type ResultsFolder } from "./results-folder.ts";

const FILES = ["gradebook", "groups", "times", "overrides"] as const;
const SETTINGS = ["column", "gradebookEncoding", "platformZone", "zipEncoding", "layout"] as const;
const inputsSchema = z.object({
  submissions: z.string(),
  /** Paths are relative to the results, so that a course's folder can be moved as a whole. */
  flags: z.partialRecord(z.enum([...FILES, ...SETTINGS]), z.string()),
});

type Flags = z.infer<typeof inputsSchema>["flags"];

export interface Inputs {
  /** The flags that are in force. */
  readonly flags: Flags;
  /** Those of them that were not typed this time. */
  readonly remembered: Flags;
  /** The gradebook is no export, but a file that an earlier release filled in, and so may show grades that were never uploaded. */
  readonly isFilledIn: boolean;
  save(): void;
}

export function flagFor(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function withPaths(flags: Flags, change: (path: string) => string): Flags {
  const changed = { ...flags };
  for (const name of FILES) changed[name] &&= change(changed[name]);
  return changed;
}

export function inputsOf(
  submissions: string,
  typed: Flags & { readonly forget?: boolean },
  results: ResultsFolder,
  assignment: string,
  isRegrade: boolean,
): Inputs {
  const state = keptState(results.stateFile("inputs.json"), assignment, inputsSchema);
  const fromResults = (path: string): string => relative(results.root, realPath(path));
  const [filled, copy] = [join(results.root, RESULT_FILES.gradebook), results.stateFile("gradebook.csv")];
  const last = withPaths(state.before?.flags ?? {}, (path) => resolve(results.root, path));
  // Results from before inputs were kept have the whole export in the file that was filled in.
  if (!state.before && isRegrade && existsSync(filled)) {
    if (!existsSync(copy)) writeWhole(copy, readFileSync(filled));
    last.gradebook = copy;
  }
  if (state.before?.submissions !== fromResults(submissions)) last.layout = undefined;
  const [flags, remembered]: [Flags, Flags] = [{}, {}];
  for (const name of [...FILES, ...SETTINGS]) {
    if (typed[name] !== undefined) flags[name] = typed[name];
    else if (last[name] !== undefined && !typed.forget) flags[name] = remembered[name] = last[name];
  }
  for (const encoding of [flags.gradebookEncoding, flags.zipEncoding]) {
    if (encoding === undefined || iconv.encodingExists(encoding)) continue;
    throw new KataError(
      `"${encoding}" is not an encoding. Name one like cp850, cp866, windows-1250, shift_jis or gbk.`,
    );
  }
  for (const name of FILES) {
    if (remembered[name] === undefined || existsSync(remembered[name])) continue;
    throw new KataError(
      `The last grading had ${flagFor(name)} ${remembered[name]}, which is no longer there. Give ${flagFor(name)} again, or add --forget to grade without the last grading's flags.`,
    );
  }
  return {
    flags,
    remembered,
    isFilledIn: flags.gradebook === copy,
    save: () => state.save({ submissions: fromResults(submissions), flags: withPaths(flags, fromResults) }),
  };
}
