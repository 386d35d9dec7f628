// The edits worth trying on an answer, likeliest first.
import type { Node } from "@babel/types";
import type { Suite } from "../../../judge/index.ts";
import { contains, type Span, spanOf } from "../../../syntax/nodes.ts";
import { essenceOf } from "../../../syntax/tokens.ts";
import type { Tree } from "../../../syntax/tree.ts";
import type { CheckResult } from "../../../verdict/verdict.ts";
import { type Part, partsOf, treeOf, withNeeded } from "../../evidence/parts.ts";
import { borrowedEdits } from "../borrowed-edits.ts";
import { applyEdit, type Edit, type EditMaker, together, withoutEmptyStatement } from "../edit.ts";
import { pitfallsIn } from "../pitfalls/find.ts";
import type { Pitfall } from "../pitfalls/pitfall.ts";
import { habitsAmong } from "../pitfalls/trial.ts";
import { typeTestFor, VALUE_EDITS } from "../slips.ts";
import { typeEdits } from "../type-edits.ts";
import { Vocabulary } from "../vocabulary.ts";

export interface Candidate {
  readonly edit: Edit;
  /** The whole answer after the edit. */
  readonly text: string;
  /** The pitfall that it undoes, if any. */
  readonly pitfall?: Pitfall | undefined;
  /** What speaks for it besides its cost: a right answer has it, or it takes out a shortcut that another edit switched off. */
  readonly origin?: "borrowed" | "shortcut" | undefined;
}

/** An edit, with what is added to its cost for the failure at hand. */
interface Ranked {
  readonly edit: Edit;
  readonly extra: number;
  readonly pitfall?: Pitfall;
}

export interface Clues {
  readonly suite: Suite;
  /** The failure on the screen, and all of them. */
  readonly failed: CheckResult;
  readonly failures: readonly CheckResult[];
  readonly rights: readonly Tree[];
  /** The parts of the answer that seem to hold the fault, if that is known. */
  readonly faulty: readonly Part[];
}

/** How much likelier or less likely the failures make a fault at each place. */
function suspicionOf(
  tree: Tree,
  { suite: { exercise }, failures, rights, faulty }: Clues,
): (edit: Edit) => number {
  const lines = tree.text.split("\n").map(essenceOf);
  const elsewhere = new Set(
    [exercise.starter, ...rights.map(({ text }) => text)].flatMap((text) => text.split("\n").map(essenceOf)),
  );
  const problems = failures.flatMap((check) => check.problems);
  const blamed = new Set(problems.map(({ line }) => line));
  const isEndless = problems.some(({ cause }) => cause === "timeout" || cause === "memory");
  const loops = tree.nodes.flatMap((node) =>
    isEndless && /^(For|While|DoWhile)Statement$/.test(node.type) ? node : [],
  );
  const parts = partsOf(tree);
  // A law is named by the check that needs it, or by the failure that says that it is false.
  const said = failures
    .map(({ name, problems }) => problems[0]?.falseLaw ?? name)
    .join(" ")
    .split(/\W+/);
  const laws =
    exercise.kind === "properties" ? parts.filter(({ name, owner }) => owner && said.includes(name)) : [];
  const suspects = faulty.length > 0 ? faulty : withNeeded(laws, parts);
  const needed = withNeeded(faulty, parts);
  return ({ start }) => {
    const line = tree.text.slice(0, start).split("\n").length;
    const isIn = (spans: readonly Span[]): boolean => spans.some((span) => contains(span, start));
    return (
      (blamed.has(line) ? 2 : 0) +
      (isIn(loops.map(spanOf)) ? 2 : 0) +
      (loops.some(({ loc }) => loc?.start.line === line) ? 1 : 0) -
      (elsewhere.has(lines[line - 1] ?? "") ? 1.5 : 0) -
      (suspects.length === 0 || isIn(suspects) ? 0 : isIn(needed) ? 0.5 : 3)
    );
  };
}

/** Code that is hardly ever right is mended wherever it stands, even if the checks notice only one place. */
function undoingsIn(tree: Tree): (Ranked & { pitfall: Pitfall })[] {
  const pitfalls = pitfallsIn(tree).filter(({ isRough }) => !isRough);
  const habits = habitsAmong(pitfalls.filter(({ isSure }) => isSure)).flatMap((habit) => {
    const [pitfall] = habit;
    const edit = together(
      habit.flatMap(({ meant }) => meant ?? []),
      tree,
    );
    return edit && pitfall ? { edit, extra: -12, pitfall } : [];
  });
  const single = pitfalls.flatMap((pitfall) =>
    pitfall.meant ? { edit: pitfall.meant, extra: pitfall.isSure ? -4 : 0.5, pitfall } : [],
  );
  return [...habits, ...single];
}

/** The edits that could mend `target`: those that change behaviour, or for a failure of types, those that change types. */
export function* candidatesFor(tree: Tree, target: CheckResult, clues: Clues): Generator<Candidate> {
  const {
    suite: { exercise },
    failures,
    rights,
  } = clues;
  const problems = failures.flatMap((check) => check.problems);
  const words = new Vocabulary(
    tree,
    treeOf(exercise.given ?? ""),
    problems
      .slice(0, 3)
      .map(({ expected }) => expected?.slice(0, 200) ?? "")
      .join(" "),
    problems.map(({ text, received }) => `${text} ${received}`).join(" "),
  );
  const isInType = typeTestFor(tree);
  const made = (maker: EditMaker, nodes: readonly Node[], extra = 0): Ranked[] =>
    nodes.flatMap((node) => [...maker(node, tree, words)]).map((edit) => ({ edit, extra }));
  const values = tree.nodes.filter((node) => !isInType(spanOf(node)));
  const borrowed = borrowedEdits(tree, rights);
  const ofValues = (extra: number): Ranked[] => VALUE_EDITS.flatMap((maker) => made(maker, values, extra));
  const meant = undoingsIn(tree);

  const isExport = target.problems[0]?.cause === "missing-export";
  const edits: Ranked[] =
    target.kind === "compile"
      ? [
          ...meant.filter(({ pitfall }) => pitfall.isSure || pitfall.isRemote),
          ...made(typeEdits, tree.nodes, isExport ? 0 : 1),
          ...borrowed.map((edit) => ({ edit, extra: 0 })),
          ...ofValues(0),
        ]
      : target.behaviour === "passed"
        ? [
            ...made(typeEdits, tree.nodes),
            ...borrowed.map((edit) => ({ edit, extra: isInType(edit) ? 0 : 1.5 })),
            ...ofValues(5),
          ]
        : [
            ...meant,
            ...ofValues(0),
            ...borrowed.flatMap((edit) => (isInType(edit) ? [] : { edit, extra: 0 })),
          ];

  const suspicion = suspicionOf(tree, clues);
  const tried = new Set([tree.text]);
  const ofRights = new Set(borrowed.map((edit) => applyEdit(tree.text, edit)));
  const ranked = edits
    .map((one) => ({ ...one, rank: one.edit.cost + one.extra - suspicion(one.edit) }))
    .sort((a, b) => a.rank - b.rank);
  for (const { edit, pitfall } of ranked) {
    const text = applyEdit(tree.text, withoutEmptyStatement(edit, tree));
    if (!tried.has(text)) yield { edit, text, pitfall, origin: ofRights.has(text) ? "borrowed" : undefined };
    tried.add(text);
  }
}
