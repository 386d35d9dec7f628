// The parts of Vitest that the judge lacks, found in the syntax so that the author gets a line and an alternative.
import type { Node } from "@babel/types";
import type { Tree } from "../../base/tree.ts";
import { calleeName } from "./call-chain.ts";
import { moduleName } from "./rules.ts";

/** Why a test file cannot be judged, and the place to mend. */
export interface Refusal {
  readonly at: Node;
  readonly problem: string;
}

const words = (text: string): string[] => text.split(/\s+/);

export const VITEST_NAMES = words(`describe suite test it expect expectTypeOf assert assertType vi
  beforeAll beforeEach afterEach afterAll onTestFinished`);
const VITEST_TYPES = words("Mock MockInstance Mocked MockedFunction Assertion Matchers TestContext");
const VI_MEMBER =
  /^(fn|spyOn|mocked|isMockFunction|(clear|reset|restore)AllMocks|use(Fake|Real)Timers|isFakeTimers|(advanceTimers(ByTime|ToNextTimer)|run(All|OnlyPending)Timers)(Async)?|getTimerCount|clearAllTimers|(set|getMocked|getReal)SystemTime)$/;
const DEFINER = /^(describe|suite|test|it)\b/;

/** By the name of what is called or read, such as `test.only`. */
const ALTERNATIVES: [name: RegExp, alternative: string][] = [
  [/^(describe|suite|test|it)\.(\w+\.)*only$/, "Remove it: every check counts."],
  [/^(describe|suite)\.(\w+\.)*shuffle$/, "Remove it: checks run in the order in which they are written."],
  [/^(test|it)\.(extend|override|scoped)$/, "Set things up in beforeEach, or in a plain function."],
  [/^around(Each|All)$/, "Use a before hook and an after hook."],
  [/^onTestFailed$/, "Use onTestFinished."],
  [
    /^expect\.(\w+\.)*to(Match|Throw)\w*Snapshot$/,
    "Write the value out, and compare it with toEqual or toThrow.",
  ],
  [/^(expect\.poll|vi\.wait(For|Until))$/, "Await the promise itself, or use vi.advanceTimersByTimeAsync."],
  [
    /^vi\.(mock|doMock|unmock|doUnmock|hoisted|import\w+|resetModules)$/,
    "Pass the answer a vi.fn() instead.",
  ],
  [/^vi\.(un)?stub\w+$/, "Use vi.spyOn, or pass the value to the answer."],
  [
    /^x(it|test|describe)$/,
    'Remove the x to make it count, or write ".skip". "kata author import" removes it.',
  ],
  [/^jest\.\w+$/, 'Write vi for jest. "kata author import" does so.'],
];

function problemOfName(name: string): string | undefined {
  const isOtherVi = /^vi\.\w+$/.test(name) && !VI_MEMBER.test(name.slice(3));
  const alternative =
    ALTERNATIVES.find(([pattern]) => pattern.test(name))?.[1] ??
    (isOtherVi ? "Of vi, use fn, spyOn and the fake timers." : undefined);
  return alternative && `${name.replace(/^expect\.(\w+\.)*(?=to)/, "")} is not supported. ${alternative}`;
}

function importProblems(
  node: Extract<Node, { type: "ImportDeclaration" }>,
  imports: readonly string[],
): string[] {
  const from = moduleName(node.source.value);
  if (!imports.includes(from))
    return [`"${from}" cannot be imported. Use ${imports.join(", ")}; shared code and data go in given.ts.`];
  return node.specifiers.flatMap((specifier) => {
    const name = specifier.type === "ImportSpecifier" ? calleeName(specifier.imported) : undefined;
    if (from !== "vitest" || [...VITEST_NAMES, ...VITEST_TYPES].includes(name ?? "")) return [];
    return (
      problemOfName(name ?? "") ??
      `${name ?? "Importing all"} of vitest is not supported. Import from among ${VITEST_NAMES.join(", ")}.`
    );
  });
}

function optionProblem(node: Node, tree: Tree): string | undefined {
  const key = node.type === "ObjectProperty" ? calleeName(node.key) : undefined;
  if (key !== "retry" && key !== "repeats" && key !== "only") return undefined;
  const [options, call] = tree.ancestorsOf(node);
  const isOption =
    call?.type === "CallExpression" &&
    call.arguments[1] === options &&
    DEFINER.test(calleeName(call.callee) ?? "");
  return isOption
    ? `the option "${key}" is not supported. Remove it: every check runs once, with a fixed seed.`
    : undefined;
}

/** `ownNames` are those to which the file gives a meaning of its own, as in `const it = items.values()`. */
export function findUnsupported(
  tree: Tree,
  imports: readonly string[],
  ownNames: ReadonlySet<string>,
): Refusal[] {
  return tree.nodes.flatMap((at): Refusal[] => {
    if (at.type === "ImportDeclaration")
      return importProblems(at, imports).map((problem) => ({ at, problem }));
    const isNamed =
      at.type === "MemberExpression" || (at.type === "CallExpression" && at.callee.type === "Identifier");
    const name = (isNamed && calleeName(at)) || "";
    const problem =
      name === "" || ownNames.has(name.split(".")[0] ?? "") ? optionProblem(at, tree) : problemOfName(name);
    return problem ? [{ at: at.type === "MemberExpression" ? at.property : at, problem }] : [];
  });
}
