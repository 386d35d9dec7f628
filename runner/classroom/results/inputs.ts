// A regrade takes the files and settings of the last grading into the same folder, so that no penalty is dropped with a flag.
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import iconv from "iconv-lite";
import * as z from "zod";
import { KataError } from "../../base/kata-error.ts";
import { realPath } from "../../base/paths.js";
import type { KeptState } from "../files/kept-state.ts";
import type { ResultsFolder } from "./results-folder.ts";

export const GRADEBOOK_COPY = "gradebook.csv";
const FILES = ["gradebook", "groups", "times", "overrides"] as const;
const SETTINGS = ["column", "gradebookEncoding", "platformZone", "zipEncoding", "layout"] as const;
export const inputsSchema = z.object({
  submissions: z.string(),
  /** Paths are relative to the results, so that a course's folder can be moved as a whole. */
  flags: z.partialRecord(z.enum([...FILES, ...SETTINGS]), z.string()),
});

export type InputsState = KeptState<z.infer<typeof inputsSchema>>;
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
  state: InputsState,
): Inputs {
  const fromResults = (path: string): string => relative(results.root, realPath(path));
  const last = withPaths(state.before?.flags ?? {}, (path) => resolve(results.root, path));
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
    isFilledIn: flags.gradebook === results.stateFile(GRADEBOOK_COPY),
    save: () => state.save({ submissions: fromResults(submissions), flags: withPaths(flags, fromResults) }),
  };
}
