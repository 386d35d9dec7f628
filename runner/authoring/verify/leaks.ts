import type { Node } from "@babel/types";
import type { Exercise } from "../../catalog/schemas.ts";
import { descendants, identifiersIn, parseTypeScript, spanOf } from "../../syntax/nodes.ts";

/** Shorter lines, such as `return result;`, give nothing away. */
const SHORTEST_TELLING_LINE = 16;
const MOST_LINES_IN_A_ROW = 3;
const LARGEST_SHARE = 0.6;

function squeeze(text: string): string {
  return text.replace(/[\s;]+/g, "");
}

function codeLines(source: string): string[] {
  return source
    .replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "")
    .split("\n")
    .map(squeeze)
    .filter((line) => line.length >= SHORTEST_TELLING_LINE);
}

/** The reference's own lines: those that `start` lacks. */
function tellingLines(reference: string, start: string): string[] {
  const known = new Set(codeLines(start));
  return codeLines(reference).filter((line) => !known.has(line));
}

function showsMuchOf(telling: readonly string[], text: string): boolean {
  const size = (lines: readonly string[]): number => lines.join("").length;
  const haystack = squeeze(text);
  const isShown = telling.map((line) => haystack.includes(line));
  const longRun = isShown
    .map(Number)
    .join("")
    .includes("1".repeat(MOST_LINES_IN_A_ROW + 1));
  return longRun || size(telling.filter((_, i) => isShown[i])) > size(telling) * LARGEST_SHARE;
}

/** The name of a function, method, class or type that `node` defines. */
function definedName(node: Node): string | undefined {
  if (node.type === "VariableDeclarator" && !/Function|Class/.test(node.init?.type ?? "")) return undefined;
  const isMethod = node.type === "ClassMethod" || node.type === "ObjectMethod";
  const id = isMethod ? node.key : "id" in node ? node.id : undefined;
  return id?.type === "Identifier" ? id.name : undefined;
}

/** A file that cannot be parsed is reported by its verdict. */
function programOf(source: string): Node | undefined {
  try {
    return parseTypeScript(source).program;
  } catch {
    return undefined;
  }
}

/**
 * The starter's definitions that are the reference's code under a name that the reference does not have. Their
 * lines are not the learner's starting point, so they must not excuse themselves.
 */
function renamedCopies(starter: string, reference: string): string[] {
  const [ofStarter, ofReference] = [programOf(starter), programOf(reference)];
  if (!ofStarter || !ofReference) return [];
  const referenceNames = identifiersIn(ofReference);
  const originals = descendants(ofReference).flatMap((node) => definedName(node) ?? []);
  return descendants(ofStarter).flatMap((node) => {
    const name = definedName(node);
    if (name === undefined || referenceNames.has(name)) return [];
    const unnamed = (code: string): string =>
      code
        .replace(/\bexport\s+/g, "")
        .replace(/[\w$]+/g, (word) => (word === name || originals.includes(word) ? "_" : word));
    const { start, end } = spanOf(node);
    const telling = tellingLines(unnamed(reference), unnamed(starter.slice(0, start) + starter.slice(end)));
    // From the start of its line, to take in a `const` before the name.
    const copy = starter.slice(starter.lastIndexOf("\n", start) + 1, end);
    return showsMuchOf(telling, unnamed(copy)) ? [name] : [];
  });
}

/** Finds the reference's own lines in whatever a learner can see. */
export function findLeaks(exercise: Exercise, reference: string, lesson: string): string[] {
  const telling = tellingLines(reference, exercise.starter);
  const visible = {
    "README.md": exercise.statement,
    "exercise.yaml": `${exercise.title}\n${exercise.concept}`,
    "starter.ts": exercise.starter,
    "given.ts": exercise.given ?? "",
    "examples.test.ts": exercise.examples,
    "hints.yaml": [...exercise.ladder, ...exercise.diagnoses.map(({ text }) => text)].join("\n"),
    "the track's lesson": lesson,
  };
  return [
    ...Object.entries(visible)
      .filter(([, text]) => showsMuchOf(telling, text))
      .map(([name]) => `${name} holds much of solution.ts. Describe the idea, or show it on other code.`),
    ...renamedCopies(exercise.starter, reference).map(
      (name) =>
        `starter.ts holds much of solution.ts in "${name}". Remove it, or if the learner is meant to have it, use the same name in both.`,
    ),
  ];
}
