import type * as Stryker from "@stryker-mutator/instrumenter";
import { resolveDependency } from "../../base/installation.ts";
import { KataError } from "../../base/kata-error.ts";
import { applyEdit } from "../../tutor/repair/edit.ts";
import { slipsIn } from "../../tutor/repair/slips.ts";

export interface Mutant {
  readonly line: number;
  /** The code that was replaced and its replacement, each on one line. */
  readonly original: string;
  readonly replacement: string;
  /** The whole mutated answer. */
  readonly text: string;
}

const STRYKER = "@stryker-mutator/instrumenter";

export function oneLine(code: string): string {
  return code.replace(/\s+/g, " ").trim();
}

/** Stryker brings all of Babel with it, so only authors install it. */
function loadStryker(): typeof Stryker {
  try {
    return require(resolveDependency(STRYKER));
  } catch {
    throw new KataError(
      `Mutation needs Stryker. Run "npm ci" in a checkout, or else "npm install ${STRYKER}@9".`,
    );
  }
}

/** Every mutant that Stryker's default mutators make of `source`. */
async function strykerMutants(source: string): Promise<Mutant[]> {
  const { Instrumenter } = loadStryker();
  const silentLogger = new Proxy({} as ConstructorParameters<typeof Instrumenter>[0], {
    get: () => () => false,
  });
  const { mutants } = await new Instrumenter(silentLogger).instrument(
    [{ name: "solution.ts", content: source, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const lines = source.split("\n");
  const offsetOf = ({ line, column }: { line: number; column: number }): number =>
    lines.slice(0, line).reduce((sum, text) => sum + text.length + 1, column);
  return mutants.map(({ location, replacement, mutatorName }) => {
    const [start, end] = [offsetOf(location.start), offsetOf(location.end)];
    // Stryker replaces nodes of a tree. In text, an operator that binds differently needs parentheses.
    const code = mutatorName === "LogicalOperator" ? `(${replacement})` : replacement;
    return {
      line: location.start.line + 1,
      original: oneLine(source.slice(start, end)),
      replacement: oneLine(replacement),
      text: source.slice(0, start) + code + source.slice(end),
    };
  });
}

/** These edits are often one word, or an insertion, so each is told by the whole lines that it touches. */
function tutorMutants(source: string, given: string | undefined): Mutant[] {
  return slipsIn(source, given).map((edit) => {
    const text = applyEdit(source, edit);
    const start = source.slice(0, edit.start).lastIndexOf("\n") + 1;
    const end = `${source}\n`.indexOf("\n", edit.end);
    return {
      line: source.slice(0, start).split("\n").length,
      original: oneLine(source.slice(start, end)),
      replacement: oneLine(text.slice(start, end + text.length - source.length)),
      text,
    };
  });
}

/** Stryker's mutants of an answer, and those that the tutor's edits make. No two have the same text. */
export async function mutantsOf(source: string, given: string | undefined): Promise<Mutant[]> {
  const seen = new Set([source]);
  return [...(await strykerMutants(source)), ...tutorMutants(source, given)].filter(
    ({ text }) => !seen.has(text) && seen.add(text),
  );
}
