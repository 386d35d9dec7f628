// Which branch of a conditional type gave the wrong part of a type. Each is replaced in turn by a marker type, to see.
import type { Node, TSConditionalType } from "@babel/types";
import type { Sources } from "../../judge/index.ts";
import { lineAt, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { Problem } from "../../verdict/verdict.ts";
import type { Subject } from "../evidence/subject.ts";
import { code, listed } from "../hints/wording.ts";
import { testOf } from "./conditional-trials.ts";
import { type Message, messagesIn } from "./messages.ts";
import { changed, type Trial, trial } from "./trial.ts";
import type { Finding, Inference } from "./view.ts";

const MARK = '"here"';
const MOST_BRANCHES = 24;
const MOST_GATES = 8;

const wordsOf = (type: string): string[] => type.match(/"[^"]*"|\w+|\S/g) ?? [];

/** The tests on the way to a branch, and how each came out. */
function wayTo(branch: Node, tree: Tree): string {
  const path = [branch, ...tree.ancestorsOf(branch)];
  const outcomes = path.flatMap((node, index) => {
    const below = path[index - 1];
    if (node.type !== "TSConditionalType" || (below !== node.trueType && below !== node.falseType)) return [];
    return `${testOf(node, tree)} ${below === node.trueType ? "holds" : "fails"}`;
  });
  return listed(outcomes.slice(0, 3).reverse());
}

function handsOver(branch: Node): boolean {
  return branch.type === "TSTypeReference" && Boolean(branch.typeParameters);
}

interface Gate {
  readonly test: TSConditionalType;
  readonly branch: Node;
}

function isEnd({ branch }: Gate): boolean {
  return !/^TS(ConditionalType|NeverKeyword)$/.test(branch.type) && !handsOver(branch);
}

/** The tests by which code that must not compile gets through: with `never` for the branch taken, it is refused. */
export async function testsPassed(
  { suite, judge, tree, signal }: Subject,
  sources: Sources,
  focus: Message,
  inferences: readonly Inference[],
): Promise<Finding | undefined> {
  if (!tree) return undefined;
  const tests = tree.nodes.filter((node) => node.type === "TSConditionalType");
  const taken = async (side: "trueType" | "falseType"): Promise<TSConditionalType[]> => {
    const gates = tests.map((test): Gate => ({ test, branch: test[side] })).filter(isEnd);
    const found: TSConditionalType[] = [];
    for (const { test, branch } of gates.slice(0, MOST_GATES)) {
      if (signal.aborted) return [];
      const answer = changed(tree.text, trial(branch, "never", ""));
      const name = `${suite.exercise.id}.ts`;
      const messages = await judge.askCompiler(sources, name, answer, messagesIn([focus.file]));
      if (messages?.every(({ start }) => start !== focus.start)) found.push(test);
    }
    return found;
  };
  const [held, failed] = [await taken("trueType"), await taken("falseType")];
  const all = [...failed, ...held];
  if (all.length === 0 || all.length > 3) return undefined;
  const lineOf = (test: Node): number => lineAt(tree.text, spanOf(test).start);
  const named = (some: readonly TSConditionalType[]): string =>
    listed(some.map((test) => `${testOf(test, tree)} (line ${lineOf(test)})`));
  const isOfUnion =
    failed.some(({ extendsType }) => tree.textOf(extendsType) === "[never]") &&
    inferences.some(({ type }) => /^[^<{[(]* \| /.test(type));
  const sentences = [
    held.length > 0 && `On its way it passes ${named(held)}.`,
    failed.length > 0 && `It takes the second branch of ${named(failed)}.`,
    isOfUnion && "A `never` vanishes from a union, so a union is `never` only if all its members are.",
  ];
  return { text: sentences.filter(Boolean).join(" "), lines: all.map(lineOf) };
}

export async function branchTaken(
  { suite, judge, tree, signal }: Subject,
  sources: Sources,
  focus: Message,
  { expected = "", received = "" }: Problem,
): Promise<Trial | undefined> {
  if (!tree) return undefined;
  const branches = tree.nodes
    .flatMap((node) => (node.type === "TSConditionalType" ? [node.trueType, node.falseType] : []))
    .filter(({ type }) => type !== "TSConditionalType");
  const wanted = wordsOf(expected);
  const parting = wordsOf(received).findIndex((word, index) => word !== wanted[index]);
  const surplusIn = (type: string): number =>
    wordsOf(type).filter((word) => /\w/.test(word) && word !== MARK && !wanted.includes(word)).length;
  // A check may pass a tuple through a function that takes only arrays, where the bare mark is lost.
  const marks = received.startsWith("[") ? [MARK, `[${MARK}]`] : [MARK];
  const taken: { branch: Node; position: number }[] = [];
  for (const branch of branches.slice(0, MOST_BRANCHES)) {
    if (signal.aborted) return undefined;
    let found: string | undefined;
    for (const mark of marks) {
      const checked = await judge.typeCheck(
        sources,
        `${suite.exercise.id}.ts`,
        changed(tree.text, trial(branch, mark, "")),
      );
      if (!("value" in checked)) return undefined;
      found = checked.value.find(({ file, offset }) => file === focus.file && offset === focus.start)
        ?.mismatch?.found;
      if (found === received || found?.includes(MARK)) break;
    }
    const position = wordsOf(found ?? "").findLastIndex(
      (word, index) => word === MARK && index <= Math.max(parting, 0),
    );
    // What is too much in the type is still there without this branch, so it comes from elsewhere.
    const isInnocent = surplusIn(received) > 0 && surplusIn(found ?? "") >= surplusIn(received);
    if (position >= 0 && !isInnocent) taken.push({ branch, position });
  }
  // Of branches that give the same part, one that only hands over to another type tells less.
  const [best] = taken.sort(
    (a, b) => b.position - a.position || Number(handsOver(a.branch)) - Number(handsOver(b.branch)),
  );
  if (!best) return undefined;
  return trial(
    best.branch,
    MARK,
    `the branch ${code(tree.textOf(best.branch))} is the one that gives this type, because ${wayTo(best.branch, tree)}.`,
    true,
  );
}
