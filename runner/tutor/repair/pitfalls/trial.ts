// Which pitfall is behind a failure: the one that, written as its author meant it, changes how the check ends.
import { lineOf, spanOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import type { CheckResult, Verdict } from "../../../verdict/verdict.ts";
import type { Subject } from "../../evidence/subject.ts";
import { applyEdit, type Edit, replace } from "../edit.ts";
import { declarationOf } from "../reading/code.ts";
import { pitfallsIn } from "./find.ts";
import type { Pitfall } from "./pitfall.ts";

/** One pitfall, or the same one at several places, with the answer as it was meant. */
interface Trial {
  readonly pitfalls: readonly Pitfall[];
  readonly text: string;
}

export interface Proof {
  readonly pitfalls: readonly Pitfall[];
  /** False when it is behind another failure than the one on the screen. */
  readonly isBehindFailure: boolean;
}

const MOST_TRIALS = { example: 48, property: 12 } as const;
const MOST_VERDICTS = 3;

/** What was meant may assign to a variable, and a `const` would make that throw. */
function unlocking({ node, meant }: Pitfall, tree: Tree): Edit[] {
  const name = /^([\w$]+) = /.exec(meant?.text ?? "")?.[1];
  const declarator = name === undefined ? undefined : declarationOf(name, node, tree);
  const declaration = declarator && tree.parentOf(declarator);
  if (declaration?.type !== "VariableDeclaration" || declaration.kind !== "const") return [];
  const { start } = spanOf(declaration);
  return [replace({ start, end: start + "const".length }, "let", 0)];
}

function trialOf(pitfalls: readonly Pitfall[], tree: Tree): Trial {
  const edits = pitfalls
    .flatMap((one) => (one.meant ? [one.meant, ...unlocking(one, tree)] : []))
    .sort((a, b) => b.start - a.start);
  const apart = edits.filter(({ end }, index) => end <= (edits[index - 1]?.start ?? end));
  return { pitfalls, text: apart.reduce(applyEdit, tree.text) };
}

/** The habits: groups of the same pitfall at several places. One check may run into more than one of those places. */
export function habitsAmong(pitfalls: readonly Pitfall[]): Pitfall[][] {
  const byRule = new Map<string, Pitfall[]>();
  for (const pitfall of pitfalls) {
    const rule = pitfall.why.replace(/`.*?`/g, "").slice(0, 30);
    const group = byRule.get(rule) ?? [];
    if (!group.some(({ node }) => node === pitfall.node)) byRule.set(rule, [...group, pitfall]);
  }
  return [...byRule.values()].filter(({ length }) => length > 1);
}

function counterpartOf({ name }: CheckResult, { checks }: Verdict): CheckResult | undefined {
  return checks.find((check) => check.name === name);
}

/** By behaviour alone, since a trial need not compile. A law that is false holds up checks that say nothing of it. */
function compare(before: Verdict, after: Verdict): { mended: CheckResult[]; isHarmless: boolean } {
  const passes = (check: CheckResult): boolean => counterpartOf(check, after)?.behaviour === "passed";
  return {
    mended: before.checks.filter((check) => check.behaviour !== "passed" && passes(check)),
    isHarmless: before.checks.every((check) => check.behaviour !== "passed" || passes(check)),
  };
}

/** The compiler has located the failure already. */
async function behindCompileError({ suite, judge, failed }: Subject, tree: Tree): Promise<Proof | undefined> {
  const [problem] = failed.problems;
  if (problem?.cause !== "compiler") return undefined;
  const all = pitfallsIn(tree).filter(({ isRough }) => !isRough);
  const here = all.filter(({ node }) => lineOf(node) === problem.line);
  const sure = here.find(({ isSure }) => isSure);
  if (sure)
    return {
      pitfalls: habitsAmong(all).find(
        (habit) => habit.includes(sure) && habit.every(({ isSure }) => isSure),
      ) ?? [sure],
      isBehindFailure: true,
    };
  // Elsewhere, only what hides from the compiler's line: a lost `return`, or a loop over the wrong thing.
  const trials = all
    .filter((one) => one.meant && (one.isSure || one.isRemote))
    .slice(0, MOST_TRIALS.property)
    .map((one) => trialOf([one], tree));
  const passes =
    trials.length > 0
      ? await judge.screen(
          suite,
          failed,
          trials.map(({ text }) => text),
        )
      : [];
  const found = trials.find((_, index) => passes[index]);
  return found && { pitfalls: found.pitfalls, isBehindFailure: true };
}

async function isOnlySwitchedOff({ pitfalls }: Trial, subject: Subject, tree: Tree): Promise<boolean> {
  const { suite, judge, verdict, failed } = subject;
  // Visible checks alone may never reach the case that the code is there for.
  if (verdict.visibleOnly || !pitfalls.every(({ control }) => control)) return false;
  const { text } = trialOf(
    pitfalls.map((one) => ({ ...one, meant: one.control })),
    tree,
  );
  const { mended, isHarmless } = compare(verdict, await judge.judge(suite, text));
  return isHarmless && mended.includes(failed);
}

/** Of a habit's places, those without whose change the check still fails. The others may only look alike. */
async function placesThatMatter(
  { pitfalls }: Trial,
  subject: Subject,
  tree: Tree,
): Promise<readonly Pitfall[]> {
  if (pitfalls.length === 1) return pitfalls;
  const without = pitfalls.map((_, index) => trialOf(pitfalls.toSpliced(index, 1), tree).text);
  const passes = await subject.judge.screen(subject.suite, subject.failed, without);
  return pitfalls
    .filter(({ isSure }, index) => isSure || !passes[index])
    .sort((a, b) => lineOf(a.node) - lineOf(b.node));
}

export async function provePitfall(subject: Subject): Promise<Proof | undefined> {
  const { suite, judge, tree, verdict, failed, signal } = subject;
  if (!tree || signal.aborted) return undefined;
  if (failed.kind === "compile") return behindCompileError(subject, tree);
  if (failed.behaviour === "passed" || failed.behaviour === "not-run") return undefined;
  const isProperty =
    suite.exercise.kind === "properties" || failed.problems.some(({ counterexample }) => counterexample);
  const most = MOST_TRIALS[isProperty ? "property" : "example"];
  const pitfalls = pitfallsIn(tree).filter(({ meant }) => meant);
  const trials = [
    ...pitfalls.slice(0, most).map((one) => [one]),
    ...habitsAmong(pitfalls).slice(0, most / 4),
  ].map((group) => trialOf(group, tree));
  if (trials.length === 0) return undefined;
  const passes = await judge.screen(
    suite,
    failed,
    trials.map(({ text }) => text),
  );
  for (const trial of trials.filter((_, index) => passes[index]).slice(0, MOST_VERDICTS)) {
    if (signal.aborted) return undefined;
    const { mended, isHarmless } = compare(verdict, await judge.judge(suite, trial.text));
    if (!isHarmless || !mended.includes(failed) || (await isOnlySwitchedOff(trial, subject, tree))) continue;
    const places = await placesThatMatter(trial, subject, tree);
    if (places.length > 0) return { pitfalls: places, isBehindFailure: true };
  }

  // With a second fault in its way the check still fails, but otherwise. An endless answer is too slow to ask again.
  const sure = trials.find(({ pitfalls }) => pitfalls[0]?.isSure);
  if (!sure || signal.aborted || verdict.checks.some(({ status }) => status === "timeout")) return undefined;
  const after = await judge.judge(suite, sure.text);
  const { mended, isHarmless } = compare(verdict, after);
  const [was, is] = [failed, counterpartOf(failed, after)].map((check) => check?.problems[0]);
  const isBehindFailure = was?.text !== is?.text || was?.received !== is?.received || was?.call !== is?.call;
  return isHarmless && (isBehindFailure || mended.length > 0)
    ? { pitfalls: sure.pitfalls, isBehindFailure }
    : undefined;
}
