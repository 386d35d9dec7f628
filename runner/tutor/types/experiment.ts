// Finds the piece of a declaration that a type check fails on, by changing one piece at a time.
import type { Node } from "@babel/types";
import type { Sources } from "../../judge/index.ts";
import { contains, isFunction, lineAt, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { Subject } from "../evidence/subject.ts";
import { conditionalTrials } from "./conditional-trials.ts";
import { declarationTrials, overloadTrials } from "./declaration-trials.ts";
import { type Message, messagesIn, testsIn } from "./messages.ts";
import { nameTrials } from "./name-trials.ts";
import { constraintTrials, conversionTrials, demandTrials } from "./parameter-trials.ts";
import type { Symptom } from "./symptom.ts";
import { changed, type Trial } from "./trial.ts";
import { typeTrials } from "./type-trials.ts";

/** A change of one kind can mend by accident what an earlier kind explains. */
const MAKERS = [
  overloadTrials,
  typeTrials,
  declarationTrials,
  constraintTrials,
  conditionalTrials,
  conversionTrials,
  nameTrials,
  demandTrials,
];
/** What a body may draw once its declaration has changed. Any other message means that the change made no sense. */
const OF_BODIES = [2322, 2345, 2352, 2367, 2394, 2532, 2540, 2564, 2739, 2741, 4104, 18047, 18048];
const MOST_TRIALS = 60;

/** Callers cannot see into the body of a function whose return type is written. */
function isSeenOutside(node: Node, tree: Tree): boolean {
  return !tree.ancestorsOf(node).some((owner) => {
    const isClosed =
      isFunction(owner) && (owner.returnType || ("kind" in owner && /constructor|set/.test(owner.kind)));
    return isClosed && contains(spanOf(owner.body), spanOf(node).start);
  });
}

/** Those on the `suspects` lines come first. */
function trialsFor(tree: Tree, symptom: Symptom, suspects: readonly number[]): Trial[] {
  const distance = ({ start }: Trial): number => {
    const line = lineAt(tree.text, start);
    return Math.min(9, ...suspects.map((suspect) => (line < suspect ? 9 : line - suspect)));
  };
  // A change to a small piece tells more than one to the piece around it.
  const nodes = tree.nodes.filter((node) => isSeenOutside(node, tree)).reverse();
  const trials = MAKERS.flatMap((make) => nodes.flatMap((node) => [...make(node, tree, symptom)]));
  return trials.sort((a, b) => distance(a) - distance(b)).slice(0, MOST_TRIALS);
}

const isSame = (a: Message, b: Message): boolean => a.file === b.file && a.start === b.start;

export interface Outcome {
  readonly mending?: Trial | undefined;
  /** This change takes the message away, whatever else it breaks. */
  readonly deciding?: Trial | undefined;
}

/**
 * Finds the change that takes the `focus` message away and brings no new one, in any check. Of several, the one that leaves
 * the fewest. `narrow` holds the failing check alone, which is much quicker to ask about.
 */
export async function experiment(
  { suite, judge, tree, signal }: Subject,
  narrow: Sources,
  focus: Message,
  symptom: Symptom,
  suspects: readonly number[],
): Promise<Outcome> {
  if (!tree) return {};
  const name = `${suite.exercise.id}.ts`;
  const ask = async (sources: Sources, text: string): Promise<Message[] | undefined> => {
    const files = sources === narrow ? testsIn(sources) : [name, ...testsIn(sources)];
    const messages = await judge.askCompiler(sources, name, text, messagesIn(files));
    return messages?.filter(({ file, code }) => file !== name || !OF_BODIES.includes(code));
  };
  let before: Message[] | undefined;
  let deciding: Trial | undefined;
  let best: { trial: Trial; left: number } | undefined;
  for (const trial of trialsFor(tree, symptom, suspects)) {
    if (best?.left === 0 || signal.aborted) break;
    const text = changed(tree.text, trial);
    const near = await ask(narrow, text);
    if (!near) break;
    if (near.some((message) => isSame(message, focus))) continue;
    if (trial.isDeciding) deciding ??= trial;
    before ??= await ask(suite.sources, tree.text);
    const isOld = (message: Message): boolean => before?.some((old) => isSame(old, message)) ?? false;
    const after = near.every(isOld) ? await ask(suite.sources, text) : undefined;
    if (after?.every(isOld) && after.length < (best?.left ?? Infinity)) best = { trial, left: after.length };
  }
  return { mending: best?.trial, deciding };
}
