// The parts of Vitest that the judge lacks, found in the syntax so that the author gets a line and an alternative.
import type { Node } from "@babel/types";
import { VITEST_NAMES } from "../../sandbox/declarations/vitest-names.ts";
import { calleeName } from "../../syntax/call-chain.ts";
import { childrenOf, descendants, isFunction } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { moduleName } from "../rules/rules.ts";

/** Why a test file cannot be judged, and the place to mend. */
export interface Refusal {
  readonly at: Node;
  readonly problem: string;
}

const words = (text: string): string[] => text.split(/\s+/);

const VITEST_TYPES =
  words(`Mock MockInstance Mocked MockedClass MockedFunction MockedObject Assertion Matchers
  Matcher MatcherResult MatcherState TestContext`);
const VI_MEMBER =
  /^(fn|spyOn|mocked|isMockFunction|(clear|reset|restore)AllMocks|use(Fake|Real)Timers|isFakeTimers|(advanceTimers(ByTime|ToNextTimer)|run(All|OnlyPending)Timers)(Async)?|getTimerCount|clearAllTimers|(set|getMocked|getReal)SystemTime)$/;
const TAKES_BODY = /^(test|it|(before|after)(Each|All))(\.|$)/;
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
  [/^f(it|describe)$/, "Remove the f: every check counts."],
  [/^(test|it)\.failing$/, 'Write ".fails". "kata author import" does so.'],
  [/^fail$/, "Use expect.unreachable, or expect(…).toThrow."],
  [/^vi\.set(Timeout|Config)$/, "Give the time-out to the test, as its last argument."],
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
    return [
      `"${from}" cannot be imported. Use ${imports.join(", ")}; shared code goes in given.ts, and data in a .json file beside the tests.`,
    ];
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

/** Jest's `done`. Vitest passes a context in its place, and a table's row may hold any function. */
function callbackProblem(node: Node, callee: string): Refusal[] {
  if (node.type !== "CallExpression" || !TAKES_BODY.test(callee)) return [];
  const body = childrenOf(node).find(isFunction);
  if (!body) return [];
  const isOverTable = /\.(each|for)$/.test(callee);
  const parameter = body.params.at(isOverTable ? -1 : 0);
  if (parameter?.type !== "Identifier") return [];
  const { name } = parameter;
  const inside = descendants(body.body);
  const isCalled = inside.some((one) => one.type === "CallExpression" && calleeName(one.callee) === name);
  const isUsed = inside.some((one) => one.type === "Identifier" && one.name === name);
  const isCallback = isOverTable ? isCalled && name === "done" : isCalled || (isUsed && name === "done");
  const problem = `a "${name}" callback is not supported. Make the function async and await the work, or return new Promise<void>((${name}) => { … }).`;
  return isCallback ? [{ at: parameter, problem }] : [];
}

/** Vitest's own name for each that the file may know by another. */
function aliasesIn({ file }: Tree): Map<string, string> {
  const aliases = new Map([["vitest", "vi"]]);
  for (const node of file.program.body) {
    if (node.type !== "ImportDeclaration" || node.source.value !== "vitest") continue;
    for (const one of node.specifiers) {
      const name = one.type === "ImportSpecifier" ? calleeName(one.imported) : undefined;
      if (name) aliases.set(one.local.name, name === "vitest" ? "vi" : name);
    }
  }
  return aliases;
}

/** `ownNames` are those to which the file gives a meaning of its own, as in `const it = items.values()`. */
export function findUnsupported(
  tree: Tree,
  imports: readonly string[],
  ownNames: ReadonlySet<string>,
): Refusal[] {
  const aliases = aliasesIn(tree);
  const nameOf = (node: Node): string => {
    const written = calleeName(node) ?? "";
    const [head = ""] = written.split(".", 1);
    return ownNames.has(head) ? "" : (aliases.get(head) ?? head) + written.slice(head.length);
  };
  return tree.nodes.flatMap((at): Refusal[] => {
    if (at.type === "ImportDeclaration")
      return importProblems(at, imports).map((problem) => ({ at, problem }));
    const isNamed =
      at.type === "MemberExpression" || (at.type === "CallExpression" && at.callee.type === "Identifier");
    const name = isNamed ? nameOf(at) : "";
    const problem = name === "" ? optionProblem(at, tree) : problemOfName(name);
    if (problem) return [{ at: at.type === "MemberExpression" ? at.property : at, problem }];
    return at.type === "CallExpression" ? callbackProblem(at, nameOf(at)) : [];
  });
}
