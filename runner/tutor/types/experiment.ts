// Finds the piece of a declaration that a type check fails on, by changing one piece at a time.
import type { Node } from "@babel/types";
import { pathOf, type Question, type Sources } from "../../judge/index.ts";
import { contains, isFunction, lineAt, type Span, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { Subject } from "../evidence/subject.ts";
import { declarationTrials } from "./declaration-trials.ts";
import { type Complaint, type Trial, typeTrials } from "./trials.ts";

const MOST_TRIALS = 70;
const MOST_MS = Number(process.env.TRIAL_MS ?? 1200);

export interface Message extends Span {
  readonly file: string;
  readonly code: number;
  readonly text: string;
}

/** Asks for the compiler's messages about these files. */
export function messagesIn(names: readonly string[]): Question<Message[]> {
  return async ({ project }) => {
    const found = await project.program.getSemanticDiagnostics(names.map(pathOf));
    return found.map(({ fileName = "", pos, end, code, text }) => ({ file: fileName.slice(pathOf("").length), start: pos, end, code, text }));
  };
}

export function testsIn(sources: Sources): string[] {
  return Object.keys(sources).filter((name) => name.endsWith(".test.ts"));
}

export function changed(text: string, change: Span & { readonly text: string }): string {
  return text.slice(0, change.start) + change.text + text.slice(change.end);
}

/** Callers cannot see into the body of a function whose return type is written. */
function isSeenOutside(node: Node, tree: Tree): boolean {
  return !tree.ancestorsOf(node).some((owner) => {
    const isClosed = isFunction(owner) && (owner.returnType || ("kind" in owner && /constructor|set/.test(owner.kind)));
    return isClosed && contains(spanOf(owner.body), spanOf(node).start);
  });
}

/** Those on the `suspects` lines come first. */
function trialsFor(tree: Tree, complaint: Complaint, suspects: readonly number[]): Trial[] {
  const distance = ({ start }: Trial): number => {
    const line = lineAt(tree.text, start);
    return Math.min(9, ...suspects.map((suspect) => (line < suspect ? 9 : line - suspect)));
  };
  // A change to a small piece tells more than one to the piece around it.
  const nodes = tree.nodes.filter((node) => isSeenOutside(node, tree)).reverse();
  const trials = nodes.flatMap((node) => [...typeTrials(node, tree, complaint), ...declarationTrials(node, tree, complaint)]);
  return trials.sort((a, b) => distance(a) - distance(b)).slice(0, MOST_TRIALS);
}

const isSame = (a: Message, b: Message): boolean => a.file === b.file && a.start === b.start;

/**
 * The change that takes the `focus` message away and brings no new one, in any check. Of several, the one that leaves
 * the fewest. `narrow` holds the failing check alone, which is much quicker to ask about.
 */
export async function mendingTrial(
  { suite, judge, tree }: Subject,
  narrow: Sources,
  focus: Message,
  complaint: Complaint,
  suspects: readonly number[],
): Promise<Trial | undefined> {
  if (!tree) return undefined;
  const deadline = performance.now() + MOST_MS;
  const ask = (sources: Sources, text: string): Promise<Message[] | undefined> =>
    judge.askCompiler(sources, `${suite.exercise.id}.ts`, text, messagesIn(testsIn(sources)));
  let before: Message[] | undefined;
  let best: { trial: Trial; left: number } | undefined;
  for (const trial of trialsFor(tree, complaint, suspects)) {
    if (best?.left === 0 || performance.now() > deadline) break;
    const text = changed(tree.text, trial);
    const near = await ask(narrow, text);
    if (!near) break;
    if (near.some((message) => isSame(message, focus))) continue;
    before ??= await ask(suite.sources, tree.text);
    const isOld = (message: Message): boolean => before?.some((old) => isSame(old, message)) ?? false;
    const after = near.every(isOld) ? await ask(suite.sources, text) : undefined;
    if (after?.every(isOld) && after.length < (best?.left ?? Infinity)) best = { trial, left: after.length };
  }
  return best?.trial;
}
