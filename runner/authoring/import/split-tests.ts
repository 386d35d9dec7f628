// Some courses keep an answer and its tests in one file. Whatever differs between the starter and the solution is the
// learner's work, so it stays in the answer even when it holds an assertion.
import { isFunction, spanOf } from "../../syntax/nodes.ts";
import { Tree } from "../../syntax/tree.ts";
import { holdsAssertion, isReferredTo, type TopStatement, TYPE_HELPER, topStatements } from "./assertions.ts";
import { edited } from "./edited.ts";
import { importsOf, narrowedImport } from "./import-lines.ts";

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

export interface Split {
  readonly starter: string;
  readonly solution: string;
  /** Empty when the files hold none. */
  readonly tests: string;
  /** Statements that only show the learner's work in use. They stay in the answer, where they could be deleted. */
  readonly examples: string[];
  readonly problems: string[];
  readonly notes: string[];
}

interface Side {
  readonly path: string;
  readonly tree: Tree;
  readonly statements: readonly TopStatement[];
  /** Each statement's code, less what a formatter might change. */
  readonly shapes: ReadonlyMap<TopStatement, string>;
}

function sideOf({ path, text }: SourceFile): Side {
  const tree = Tree.of(text);
  const statements = topStatements(tree);
  const shapeOf = ({ node, directiveLine }: TopStatement): string =>
    `${directiveLine === undefined ? "" : "@"}${tree.codeOf(node).replace(/^export\b|[\s;,'"]/g, "")}`;
  return { path, tree, statements, shapes: new Map(statements.map((one) => [one, shapeOf(one)])) };
}

function isInBoth(statement: TopStatement, side: Side, other: Side): boolean {
  return [...other.shapes.values()].includes(side.shapes.get(statement) ?? "");
}

/** True of a statement that can only be there to test, whether or not the other file has it. */
function isOnlyATest(statement: TopStatement, side: Side, other: Side): boolean {
  const { node, declaration, declares, tools, assertsType, directiveLine, isRefused } = statement;
  if (node.type === "TSModuleDeclaration") return /\binterface Matchers\b/.test(side.tree.textOf(node));
  if (declares.length === 0 && !node.type.startsWith("Export") && (tools.size > 0 || isRefused)) return true;
  const isUnused = !isReferredTo(statement, side.statements);
  if (declaration.type === "TSTypeAliasDeclaration" && !declaration.typeParameters && isUnused)
    return assertsType || isRefused;
  // Beside a starter without tests, what it does not even declare and no answer may hold is the tests' own.
  const isAlone = !other.statements.some(
    (one) => holdsAssertion(one) || one.declares.some((name) => declares.includes(name)),
  );
  return isAlone && declaration === node && (tools.size > 0 || (isUnused && directiveLine !== undefined));
}

/** The names that the learner's work declares, and all that those need. */
function learnersNames(
  work: readonly TopStatement[],
  all: readonly TopStatement[],
  pinned: Iterable<string>,
): Set<string> {
  const names = new Set([...pinned, ...work.flatMap(({ declares, uses }) => [...declares, ...uses])]);
  for (const name of names) {
    for (const { uses } of all.filter(({ declares }) => declares.includes(name)))
      for (const used of uses) names.add(used);
  }
  return names;
}

/** A variable that only tests read is theirs, or a learner could set it to what they expect. */
function isFixture(statement: TopStatement, side: Side, tests: ReadonlySet<TopStatement>): boolean {
  const { declaration, declares } = statement;
  if (declaration.type !== "VariableDeclaration") return false;
  if (declaration.declarations.some(({ init }) => init && isFunction(init))) return false;
  const users = side.statements.filter(({ uses }) => declares.some((name) => uses.has(name)));
  const ofTests = users.filter((one) => tests.has(one));
  // No test could assign to a variable that it imports.
  return ofTests.length > 0 && (ofTests.length === users.length || declaration.kind !== "const");
}

function testsAmong(movable: readonly TopStatement[], side: Side, other: Side): TopStatement[] {
  const moved = new Set(
    movable.filter(
      (one) =>
        holdsAssertion(one) ||
        isOnlyATest(one, side, other) ||
        one.declares.some((name) => TYPE_HELPER.test(name)),
    ),
  );
  for (const test of moved) {
    // An answer cannot import from its tests, so what needs a test's name goes with it.
    const needsTest = ({ uses, declares }: TopStatement): boolean =>
      test.declares.some((name) => uses.has(name) || declares.includes(name));
    for (const one of movable) if (needsTest(one) || isFixture(one, side, moved)) moved.add(one);
  }
  return movable.filter((one) => moved.has(one));
}

function isExample(statement: TopStatement, { statements }: Side): boolean {
  const { node, declaration, uses } = statement;
  const isFunctionValue =
    node.type === "VariableDeclaration" && node.declarations.some(({ init }) => init && isFunction(init));
  return (
    node === declaration &&
    /^(ExpressionStatement|VariableDeclaration)$/.test(node.type) &&
    !isFunctionValue &&
    !isReferredTo(statement, statements) &&
    statements.some(({ declares }) => declares.some((name) => uses.has(name)))
  );
}

function takeApart(
  { tree, statements }: Side,
  moved: readonly TopStatement[],
): { answer: string; tests: string } {
  if (moved.length === 0) return { answer: tree.text, tests: "" };
  const importsFor = (users: readonly TopStatement[]): string[] =>
    importsOf(tree).map((node) => {
      const kept = node.specifiers.filter(({ local }) => users.some(({ uses }) => uses.has(local.name)));
      return narrowedImport(node, kept, tree);
    });
  const ofAnswer = importsFor(statements.filter((one) => !moved.includes(one)));
  const answer = edited(tree, [
    ...importsOf(tree).map((node, index) => ({ ...spanOf(node), text: ofAnswer[index] ?? "" })),
    ...moved.map(({ start, end }) => ({ start, end, text: "" })),
  ]);
  const header = importsFor(moved).filter((line) => line !== "");
  const pieces = [header.join("\n"), ...moved.map(({ start, end }) => tree.text.slice(start, end))];
  return {
    answer: `${answer.replace(/(\r?\n){3,}/g, "\n\n").trim()}\n`,
    tests: `${pieces.join("\n\n").trim()}\n`,
  };
}

function whyNoAnswerMayHold({ tools, directiveLine }: TopStatement, path: string): string[] {
  const advice = "Move it to a test of its own, outside the code that the learner changes.";
  const [name, use] = [...tools].at(-1) ?? [];
  return [
    ...(use ? [`${path}:${use.loc?.start.line}: an answer cannot use ${name}. ${advice}`] : []),
    ...(directiveLine ? [`${path}:${directiveLine}: an answer cannot hold @ts-expect-error. ${advice}`] : []),
  ];
}

/** `pinned` are the names that other test files need from the answer. */
export function splitOffTests(
  starterFile: SourceFile,
  solutionFile: SourceFile,
  pinned: Iterable<string>,
): Split {
  const [starter, solution] = [sideOf(starterFile), sideOf(solutionFile)];
  const workIn = (side: Side, other: Side): TopStatement[] =>
    side.statements.filter((one) => !isInBoth(one, side, other) && !isOnlyATest(one, side, other));
  const work = [...workIn(starter, solution), ...workIn(solution, starter)];
  const kept = learnersNames(work, [...starter.statements, ...solution.statements], pinned);
  const testsOf = (side: Side, other: Side): TopStatement[] =>
    testsAmong(
      side.statements.filter((one) => !work.includes(one) && !one.declares.some((name) => kept.has(name))),
      side,
      other,
    );
  const [ofStarter, ofSolution] = [testsOf(starter, solution), testsOf(solution, starter)];
  const [first, last] = [takeApart(starter, ofStarter), takeApart(solution, ofSolution)];
  const staying = (side: Side, moved: readonly TopStatement[]): TopStatement[] =>
    side.statements.filter((one) => !moved.includes(one));
  const lineOf = ({ node }: TopStatement): number | undefined => node.loc?.start.line;
  return {
    starter: first.answer,
    solution: last.answer,
    // The starter's tests can give nothing away.
    tests: first.tests || last.tests,
    examples: staying(starter, ofStarter)
      .filter((one) => isExample(one, starter) && isInBoth(one, starter, solution))
      .map(({ node }) => starter.tree.textOf(node)),
    problems: [
      ...staying(starter, ofStarter).flatMap((one) => whyNoAnswerMayHold(one, starter.path)),
      ...staying(solution, ofSolution).flatMap((one) => whyNoAnswerMayHold(one, solution.path)),
    ],
    notes: [
      ...staying(starter, ofStarter)
        .filter(({ assertsType }) => assertsType)
        .map(
          (one) =>
            `${starter.path}:${lineOf(one)}: the type assertions in this code stay in the answer, where a learner can delete them. For marks that count, add a test of what it exports.`,
        ),
      ...ofSolution
        .filter((one) => first.tests !== "" && !isInBoth(one, solution, starter))
        .map(
          (one) =>
            `${solution.path}:${lineOf(one)}: this test was left out, since the starter's differs and the difference may be the answer. If it is, move that code out of the test. If not, copy the test into examples.test.ts.`,
        ),
    ],
  };
}
