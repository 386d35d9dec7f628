// Finds the one change to a generator or a law with which the failing check passes, and no other check is lost.
import { lineAt } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { Problem } from "../../verdict/verdict.ts";
import { treeOf } from "../evidence/parts.ts";
import type { Subject } from "../evidence/subject.ts";
import type { Lead } from "../hints/hint.ts";
import { listed } from "../hints/wording.ts";
import { changed, type Trial, trial } from "../types/trial.ts";
import { type Builder, buildersAfter } from "./builders.ts";
import { generatorTrials, poolTrials, shrinkingTrials } from "./generator-trials.ts";
import { helperTrials } from "./helper-trials.ts";
import { nonFiniteTrials } from "./law-trials.ts";
import { siblingTrials } from "./sibling-trials.ts";
import { UNREACHED } from "./value-trials.ts";

const MOST_TRIALS = 20;
const MOST_BUILDERS = 3;

export interface Proven {
  readonly lead: Lead;
  /** True when the change may only make up for a slip in the code that builds the inputs. */
  readonly isInDoubt: boolean;
}

/** The same properties with other cases. Any change moves the random draws, and so may catch a rare fault by luck. */
function redrawn(text: string): string {
  const tree = treeOf(text);
  const changes = tree?.nodes.flatMap((node) => {
    const first =
      node.type === "CallExpression" && tree.textOf(node.callee) === "fc.property" && node.arguments[0];
    if (!first || first.type === "SpreadElement") return [];
    return trial(first, `fc.tuple(fc.nat(), ${tree.textOf(first)}).map((pair) => pair[1])`, "");
  });
  return (changes ?? []).sort((a, b) => a.start - b.start).reduceRight(changed, text);
}

function otherTrials(tree: Tree, { text, counterexample = "" }: Problem): Trial[] {
  if (/NaN|INFINITY/.test(counterexample)) return nonFiniteTrials(tree);
  return /shrink/.test(text) ? [...shrinkingTrials(tree), ...poolTrials(tree)] : [];
}

async function firstProven(subject: Subject, trials: readonly Trial[]): Promise<Trial | undefined> {
  const { suite, judge, text, verdict, failed, signal } = subject;
  const wanted = verdict.checks
    .filter(({ name, behaviour }) => behaviour === "passed" || name === failed.name)
    .map(({ name }) => name);
  for (const change of trials.slice(0, MOST_TRIALS)) {
    if (signal.aborted) break;
    const variant = changed(text, change);
    const [passes] = await judge.screen(suite, failed, [variant]);
    if (!passes) continue;
    const { checks } = await judge.judge(suite, redrawn(variant));
    if (checks.every(({ name, behaviour }) => !wanted.includes(name) || behaviour === "passed"))
      return change;
  }
  return undefined;
}

function doubted({ reason }: Trial, line: number, builders: readonly Builder[]): Lead {
  const through = listed(builders.map((one) => `${one.name} (line ${one.line})`));
  const fact = reason.replace(` ${UNREACHED}`, "").replace(/ This fault shows in .*/, "");
  const text = `On line ${line}, ${fact} With other draws there, the fault is caught. But the draws go through ${through} before a law sees them, so what has to change may be in either place. Compare the inputs that come out with those that you meant to build.`;
  const lines = [...new Set([line, ...builders.map((one) => one.line)])];
  return { basis: "edit", text, lines, diagnosis: null, tells: "cause" };
}

export async function provenCause(subject: Subject, problem: Problem): Promise<Proven | undefined> {
  const { suite, tree } = subject;
  const hasSurvived = /survived/.test(problem.text);
  if (!tree) return undefined;
  const trials = hasSurvived
    ? [...helperTrials(tree), ...generatorTrials(tree, treeOf(suite.sources["given.ts"] ?? ""))]
    : otherTrials(tree, problem);
  const found = await firstProven(subject, trials);
  if (!found) return undefined;
  const change = (hasSurvived && (await firstProven(subject, siblingTrials(found, tree)))) || found;
  const line = lineAt(tree.text, change.start);
  const builders = hasSurvived ? buildersAfter(change.start, tree).slice(0, MOST_BUILDERS) : [];
  if (builders.length > 0) return { lead: doubted(change, line, builders), isInDoubt: true };
  const text = `On line ${line}, ${change.reason} With only ${change === found ? "that changed" : "those added"}, ${hasSurvived ? "the fault is caught" : "this check passes"}.`;
  return { lead: { basis: "edit", text, lines: [line], diagnosis: null, tells: "cause" }, isInDoubt: false };
}
