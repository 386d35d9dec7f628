// Write drills: a right answer with one of its declarations taken out.
import { code, codeBlock } from "../base/markdown-code.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Judge } from "../judge/index.ts";
import { declarationIn } from "../syntax/scopes.ts";
import { type Part, partsOf, treeOf } from "../tutor/evidence/parts.ts";
import {
  type Candidate,
  type Drill,
  keyOf,
  type Material,
  type RightAnswer,
  rightAnswers,
  type Source,
  verdictOn,
} from "./drill.ts";

const SORTS: Readonly<Record<string, string>> = {
  ClassDeclaration: "the class ",
  FunctionDeclaration: "the function ",
  TSDeclareFunction: "the function ",
  TSInterfaceDeclaration: "the type ",
  TSTypeAliasDeclaration: "the type ",
};
const EXPORTS: Readonly<Record<string, string>> = {
  ExportNamedDeclaration: ", and export it",
  ExportDefaultDeclaration: ", as the default export",
};
/** A statement may tell of the starter without the word, as in "`count` is done", so every drill says this. */
const NOT_THE_STARTER =
  "Where the statement speaks of the starter, or of code already written, it means the exercise's file, not this one.";

/** Those that the exercise itself names, since the learner cannot be asked for one of which it says nothing. */
function askableParts({ statement, examples, starter }: Exercise, { text }: RightAnswer): Part[] {
  const [told, started] = [statement + examples, starter].map((prose) => new Set(prose.match(/[\w$]+/g)));
  const tree = treeOf(text);
  return (tree ? partsOf(tree) : []).filter(
    ({ owner, name, nodes }) =>
      owner === undefined && told?.has(name) && (started?.has(name) || (nodes[0]?.type ?? "") in EXPORTS),
  );
}

async function without(
  part: Part,
  right: RightAnswer,
  exercise: Exercise,
  judge: Judge,
): Promise<Drill | undefined> {
  const { start, end } = part;
  const [first] = part.nodes;
  if (!first || !(await right.stillPasses(judge))) return undefined;
  const name = (SORTS[declarationIn(first).type] ?? "") + code(part.name);
  const text = `${right.text.slice(0, start)}// Write ${name} here.${right.text.slice(end)}`;
  if ((await verdictOn(exercise, text, judge)).passed) return undefined;
  return {
    kind: "write",
    prompt: `Write ${name} again from nothing${EXPORTS[first.type] ?? ""}. It must do what the exercise's statement says. The rest is given. ${NOT_THE_STARTER}`,
    text,
    why: `${right.isOwn ? "When you passed, you wrote" : "One way to write it"}:\n\n${codeBlock(right.text.slice(start, end))}`,
  };
}

/** One for each name, set in the first right answer that can take it, which is usually the learner's own. */
function blankedParts(material: Material): Candidate[] {
  const all = rightAnswers(material).flatMap((right) =>
    askableParts(material.exercise, right).map((part) => ({ part, right })),
  );
  return [...new Set(all.map(({ part }) => part.name))].map((name) => ({
    key: keyOf(name),
    async confirm(judge) {
      for (const { part, right } of all.filter((one) => one.part.name === name)) {
        const drill = await without(part, right, material.exercise, judge);
        if (drill) return drill;
      }
      return undefined;
    },
  }));
}

export function writeSources(material: Material): Source[] {
  return [{ name: "parts", candidates: () => blankedParts(material) }];
}
