// Write drills: a right answer with one of its exports taken out.

import { code, codeBlock } from "../base/markdown-code.ts";
import { declarationIn } from "../syntax/scopes.ts";
import { isType, type Part, partsOf, treeOf } from "../tutor/evidence/parts.ts";
import {
  type Candidate,
  keyOf,
  type Material,
  type RightAnswer,
  rightAnswers,
  type Source,
  verdictOn,
} from "./drill.ts";

function nameOf(part: Part): string {
  const isA = (type: string): boolean => part.nodes.some((node) => declarationIn(node).type === type);
  const sort = isType(part)
    ? "the type "
    : isA("ClassDeclaration")
      ? "the class "
      : isA("FunctionDeclaration")
        ? "the function "
        : "";
  return sort + code(part.name);
}

function blankedParts({ exercise }: Material, right: RightAnswer): Candidate[] {
  const tree = treeOf(right.text);
  // The learner cannot be asked for a part of which the exercise says nothing.
  const named = new Set(`${exercise.statement} ${exercise.examples}`.match(/[\w$]+/g));
  return (tree ? partsOf(tree) : [])
    .filter(({ owner, name }) => owner === undefined && named.has(name))
    .filter(({ nodes, name }) => nodes[0]?.type.startsWith("Export") || exercise.starter.includes(` ${name}`))
    .map((part) => {
      const [before, after] = [right.text.slice(0, part.start), right.text.slice(part.end)];
      const text = `${before}// Write ${nameOf(part)} here.${after}`;
      const exported = {
        ExportNamedDeclaration: ", and export it",
        ExportDefaultDeclaration: ", as the default export",
      };
      const how = Object.entries(exported).find(([type]) => type === part.nodes[0]?.type)?.[1] ?? "";
      return {
        key: keyOf(text),
        confirm: async (judge) => {
          if (!(await right.stillPasses(judge)) || (await verdictOn(exercise, text, judge)).passed)
            return undefined;
          const was = codeBlock(right.text.slice(part.start, part.end));
          return {
            kind: "write",
            prompt: `Write ${nameOf(part)} again from nothing${how}. It must do what the exercise's statement says. The rest is given.`,
            text,
            why: `${right.isOwn ? "When you passed, you wrote" : "One way to write it"}:\n\n${was}`,
          };
        },
      };
    });
}

export function writeSources(material: Material): Source[] {
  return rightAnswers(material).map((right) => ({
    name: right.name,
    candidates: () => blankedParts(material, right),
  }));
}
