// Finds the one change to a generator or a law with which the failing check passes, and no other check is lost.
import { lineAt } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { Problem } from "../../verdict/verdict.ts";
import { treeOf } from "../evidence/parts.ts";
import type { Subject } from "../evidence/subject.ts";
import type { Lead } from "../hints/hint.ts";
import { changed, type Trial, trial } from "../types/trial.ts";
import { generatorTrials, shrinkingTrials } from "./generator-trials.ts";
import { helperTrials } from "./helper-trials.ts";
import { nonFiniteTrials } from "./law-trials.ts";
import { siblingTrials } from "./sibling-trials.ts";

const MOST_TRIALS = 20;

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
  return /shrink/.test(text) ? shrinkingTrials(tree) : [];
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

export async function provenCause(subject: Subject, problem: Problem): Promise<Lead | undefined> {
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
  const text = `On line ${line}, ${change.reason} With only ${change === found ? "that changed" : "those added"}, ${hasSurvived ? "the fault is caught" : "this check passes"}.`;
  return { basis: "edit", text, lines: [line], diagnosis: null, tells: "cause" };
}
