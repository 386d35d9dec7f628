// Finds the function, class or member that a failure comes from, by replacing parts of the answer with right ones.

import type { Exercise } from "../../catalog/schemas.ts";
import type { Judge, Suite } from "../../judge/index.ts";
import { contains, identifiersIn, isFunction } from "../../syntax/nodes.ts";
import { essenceOf } from "../../syntax/tokens.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { CheckResult } from "../../verdict/verdict.ts";
import { codeOfPart, isSamePart, isType, type Part, partsOf, treeOf, withNeeded } from "./parts.ts";

function isUnchanged(part: Part, tree: Tree, other: Tree): boolean {
  const counterpart = partsOf(other).find((one) => isSamePart(one, part));
  return (
    counterpart !== undefined &&
    essenceOf(codeOfPart(counterpart, other)) === essenceOf(codeOfPart(part, tree))
  );
}

/** The parts that have a TODO. */
function markedIn(tree: Tree): Part[] {
  const parts = partsOf(tree);
  return [...tree.text.matchAll(/\bTODO\b/g)].flatMap(({ index }) => {
    const around = parts.findLast((part) => contains(part, index));
    const next = parts.filter(({ start }) => start > index).sort((a, b) => a.start - b.start)[0];
    // A TODO speaks of the part that it stands in, unless a member of that part comes next.
    return (around && next?.owner !== around.name ? around : next) ?? [];
  });
}

/**
 * The parts that are still as the starter has them, of those that are `faulty` or still have their TODO. A learner who
 * has taken the TODO away may have done the work elsewhere.
 */
export function untouchedParts(
  tree: Tree,
  exercise: Exercise,
  rights: readonly Tree[],
  faulty: Part | undefined,
): Part[] {
  const starter = treeOf(exercise.starter);
  if (!starter) return [];
  const suspects = [...markedIn(tree), ...(faulty ? [faulty] : [])];
  return partsOf(tree).filter(
    (part) =>
      suspects.some((one) => isSamePart(one, part)) &&
      isUnchanged(part, tree, starter) &&
      !rights.some((right) => isUnchanged(part, tree, right)),
  );
}

/** The answer with a right answer's version of `part`, and whatever that needs which the answer lacks. */
function replacement(part: Part, tree: Tree, right: Tree): Replacement | undefined {
  const [own, theirs] = [partsOf(tree), partsOf(right)];
  const counterpart = theirs.find((one) => isSamePart(one, part));
  if (!counterpart || isUnchanged(part, tree, right)) return undefined;
  const used = withNeeded([counterpart], theirs);
  const needed = used.filter((one) => !own.some((other) => isSamePart(other, one)));
  const names = new Set(part.nodes.flatMap((node) => [...identifiersIn(node)]));
  const ownMethods = own.filter(
    (one) =>
      one.owner !== undefined &&
      one.owner === part.owner &&
      one.nodes.some(isFunction) &&
      names.has(one.name.replace("#", "")) &&
      !theirs.some((other) => isSamePart(other, one)),
  );
  const bypassed = withNeeded([part, ...ownMethods], own).filter(
    (one) => one.start !== part.start && !used.some((other) => isSamePart(other, one)),
  );
  const present = identifiersIn(tree.file.program);
  const imports = right.file.program.body.flatMap((statement) =>
    statement.type === "ImportDeclaration"
      ? statement.specifiers
          .filter((specifier) => specifier.type === "ImportSpecifier" && !present.has(specifier.local.name))
          .map((specifier) => `import { ${right.textOf(specifier)} } from ${right.textOf(statement.source)};`)
      : [],
  );
  const top = own.find(({ name, owner }) => owner === undefined && name === part.owner) ?? part;
  const additions = [
    ...imports,
    ...needed.sort((a, b) => a.start - b.start).map((one) => codeOfPart(one, right)),
  ];
  const { text } = tree;
  return {
    part,
    bypassed,
    cleared: [],
    text: `${text.slice(0, top.start)}${additions.join("\n")}\n${text.slice(top.start, part.start)}${codeOfPart(counterpart, right)}${text.slice(part.end)}`,
  };
}

const MOST_REPLACEMENTS = 24;

/** A part of the answer, and the answer with a right version in its place. */
export interface Replacement {
  readonly part: Part;
  /** What the part calls and the right version does not. The fault may as well lie there. */
  readonly bypassed: readonly Part[];
  /** Other exports, whose right versions do not mend the check. */
  readonly cleared: readonly Part[];
  readonly text: string;
}

/** Where the fault may lie: the part that was replaced, and what it bypassed. */
export function partsBlamed(faulty: Replacement | undefined): Part[] {
  return faulty ? [faulty.part, ...faulty.bypassed] : [];
}

/** A helper of the same name may do another job in a right answer. An export does the same. */
function isSharedExport(part: Part, rights: readonly Tree[]): boolean {
  const isExport = ({ nodes }: Part): boolean => nodes.some(({ type }) => type === "ExportNamedDeclaration");
  return (
    isExport(part) &&
    !isType(part) &&
    rights.slice(0, 2).some((right) => partsOf(right).some((one) => isSamePart(one, part) && isExport(one)))
  );
}

/** The smallest replacement after which `failed` passes. */
export async function faultyPart(
  tree: Tree,
  suite: Suite,
  failed: CheckResult,
  rights: readonly Tree[],
  judge: Judge,
): Promise<Replacement | undefined> {
  const sizeOf = ({ part, bypassed }: Replacement): number =>
    [part, ...bypassed].flatMap(({ lines }) => lines).length;
  const all = partsOf(tree)
    .flatMap((part) => rights.slice(0, 2).flatMap((right) => replacement(part, tree, right) ?? []))
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  const trials = all.slice(0, MOST_REPLACEMENTS);
  const passes = await judge.screen(
    suite,
    failed,
    trials.map(({ text }) => text),
  );
  const open = all.filter((_, index) => passes[index] ?? true);
  const cleared = partsOf(tree).filter(
    (one) => isSharedExport(one, rights) && !open.some(({ part }) => contains(one, part.start)),
  );
  const isCleared = (part: Part): boolean => cleared.some((one) => isSamePart(one, part));
  for (const trial of trials.filter((_, index) => passes[index]).slice(0, 2)) {
    const { checks } = await judge.judge(suite, trial.text);
    if (checks.some(({ name, status }) => name === failed.name && status === "passed")) {
      // Types cannot be the cause of wrong behaviour.
      return {
        ...trial,
        bypassed: trial.bypassed.filter(
          (one) => !isCleared(one) && (failed.behaviour === "passed" || !isType(one)),
        ),
        cleared,
      };
    }
  }
  return undefined;
}
