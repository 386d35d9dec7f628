// Small changes to a learner's generators and premises. When one catches a fault that survived, its reason says why it did.
import type { CallExpression, Node } from "@babel/types";
import { type Span, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { type Trial, trial } from "../types/trial.ts";

/** Without `size: "max"`, fast-check draws no more items than this beyond the fewest. */
const USUAL_LENGTH = 10;
const [SHORT, LONG] = [2, 40];
const UNREACHED = "So the inputs that show this fault never come up.";
const TOO_RARE =
  "draws from so wide a range that the few small or equal values which show this fault hardly ever come up.";

function optionOf(options: Node | undefined, name: string, tree: Tree): Node | undefined {
  const entries = options?.type === "ObjectExpression" ? options.properties : [];
  return entries.find((entry) => entry.type === "ObjectProperty" && tree.textOf(entry.key) === name);
}

/** NaN unless a plain number is written. */
function amountOf(node: Node | undefined): number {
  const value = node?.type === "ObjectProperty" ? node.value : node;
  return value?.type === "NumericLiteral" ? value.value : Number.NaN;
}

/** In a chain of calls, what stands before the dot may be on another line. */
function afterDot(call: CallExpression): Span {
  const name = call.callee.type === "MemberExpression" ? call.callee.property : call;
  return { start: spanOf(name).start, end: spanOf(call).end };
}

function* ofLengths(call: CallExpression, name: string, tree: Tree): Iterable<Trial> {
  const [items, options] = name === "string" ? [undefined, call.arguments[0]] : call.arguments;
  if (options && options.type !== "ObjectExpression") return;
  const [min, max, size] = ["minLength", "maxLength", "size"].map((key) => optionOf(options, key, tree));
  const [least, most] = [min ? amountOf(min) : 0, max ? amountOf(max) : Number.POSITIVE_INFINITY];
  if (!(least < most)) return;
  const adding = (more: string, reason: string): Trial => {
    const all = `{ ...${options ? tree.textOf(options) : "{}"}, ${more} }`;
    return trial(afterDot(call), `${name}(${items ? `${tree.textOf(items)}, ` : ""}${all})`, reason);
  };
  const [own, thing] = [code(`fc.${name}`), name === "string" ? "string" : "list"];
  if (min && least > 0) {
    const lost = least === 1 ? `the empty ${thing}` : `any shorter ${thing}`;
    yield trial(
      min,
      "minLength: 0",
      `${code(tree.textOf(min))} keeps ${own} from drawing ${lost}. ${UNREACHED}`,
    );
  }
  const capped =
    max && `${code(tree.textOf(max))} keeps ${own} from drawing any longer ${thing}. ${UNREACHED}`;
  if (name !== "string" && name !== "array") {
    if (max && capped) yield trial(max, "maxLength: undefined", capped);
    return;
  }
  const usual = `${own} keeps to short ${thing}s, of about ten ${thing === "list" ? "items" : "characters"} at most, unless it is given both a \`maxLength\` and \`size: "max"\`. ${UNREACHED}`;
  if (capped && (size || most <= USUAL_LENGTH))
    yield adding(`maxLength: ${Math.max(LONG, 2 * most)}, size: "max"`, capped);
  else if (!size) yield adding(`maxLength: ${least + LONG}, size: "max"`, usual);
  if (most > 2 * SHORT && least < SHORT) yield adding(`maxLength: ${SHORT}`, `${own} ${TOO_RARE}`);
}

function* ofNumbers(call: CallExpression, tree: Tree): Iterable<Trial> {
  const [[options], own] = [call.arguments, code(tree.textOf(call))];
  const least = tree.textOf(call.callee) === "fc.nat" ? 0 : amountOf(optionOf(options, "min", tree));
  const most = amountOf(optionOf(options, "max", tree) ?? options);
  const between = (min: number, max: number, reason: string): Trial =>
    trial(afterDot(call), `integer({ min: ${min}, max: ${max} })`, `${own} ${reason}`);
  if (least > 0 && most > 0)
    yield between(0, most, `never draws a number below ${least}, not even 0. ${UNREACHED}`);
  if (least >= 0 && most <= LONG)
    yield between(least, most + LONG, `never draws a number above ${most}. ${UNREACHED}`);
  if (!options || (least === 0 && most > LONG)) yield between(0, SHORT, TOO_RARE);
}

function isGenerator(node: Node, tree: Tree): boolean {
  const text = tree.textOf(node);
  const declared = tree.nodes.find(
    (one) => one.type === "VariableDeclarator" && tree.textOf(one.id) === text,
  );
  const made = declared?.type === "VariableDeclarator" && declared.init ? tree.textOf(declared.init) : text;
  return /^fc\s*\./.test(made);
}

function* ofGenerator(call: CallExpression, tree: Tree): Iterable<Trial> {
  const { callee } = call;
  if (callee.type !== "MemberExpression") return;
  const name = tree.textOf(callee.property);
  if (name === "filter" && isGenerator(callee.object, tree)) {
    const place = afterDot(call);
    const own = code(tree.text.slice(place.start, place.end));
    yield trial(place, "filter(() => true)", `${own} throws away what it turns down. ${UNREACHED}`);
  }
  if (tree.textOf(callee.object) !== "fc") return;
  if (/^(string|array|subarray|shuffledSubarray)$/.test(name)) yield* ofLengths(call, name, tree);
  if (/^(nat|integer)$/.test(name)) yield* ofNumbers(call, tree);
}

/** What must be true of a case for the rest of a law to be looked at. */
function premiseOf(node: Node, tree: Tree): { test: Node; holds: boolean } | undefined {
  if (node.type === "IfStatement" && !node.alternate)
    return /^\{?\s*return( true)?;?\s*\}?$/.test(tree.textOf(node.consequent))
      ? { test: node.test, holds: false }
      : undefined;
  const call = node.type === "ExpressionStatement" ? node.expression : undefined;
  const test = call?.type === "CallExpression" && tree.textOf(call.callee) === "fc.pre" && call.arguments[0];
  return test ? { test, holds: true } : undefined;
}

function caseOf(test: string, value: boolean): string {
  const [, negated] = /^!([\w.]+(\([^()]*\))?)$/.exec(test) ?? [];
  return `${code(negated ?? test)} is ${negated ? !value : value}`;
}

function oneWay(test: string, value: boolean, claim: string): string {
  return `the law makes no demand of a case in which ${caseOf(test, value)}: it passes whatever ${code(claim)} would give. Your generators do reach this fault, but it shows in just those cases. The law says "if", in one direction only.`;
}

function* ofLaw(node: Node, tree: Tree): Iterable<Trial> {
  if (node.type === "LogicalExpression" && node.operator === "||" && node.left.type === "UnaryExpression") {
    const [test, claim] = [tree.textOf(node.left), tree.textOf(node.right)];
    yield trial(node, `(${test}) !== (${claim})`, oneWay(test, true, claim));
  }
  const premise = premiseOf(node, tree);
  const block = tree.parentOf(node);
  if (!premise || block?.type !== "BlockStatement") return;
  const [test, next] = [
    tree.textOf(premise.test),
    block.body.find((one) => spanOf(one).start >= spanOf(node).end),
  ];
  const reason = `every case in which ${caseOf(test, !premise.holds)} is passed over. Your generators do reach this fault, but it shows in just those cases, so the law never looks at it.`;
  yield trial(node, "", reason);
  if (next?.type !== "ReturnStatement" || !next.argument) return;
  const claim = tree.textOf(next.argument);
  yield trial(
    { start: spanOf(node).start, end: spanOf(next).end },
    `return (${test}) ${premise.holds ? "===" : "!=="} (${claim});`,
    oneWay(test, !premise.holds, claim),
  );
}

/** Narrower draws come last, since they may catch a fault by luck. */
export function generatorTrials(tree: Tree): Trial[] {
  const trials = tree.nodes.flatMap((node) => [
    ...(node.type === "CallExpression" ? ofGenerator(node, tree) : ofLaw(node, tree)),
  ]);
  return trials.sort((a, b) => Number(a.reason.endsWith(TOO_RARE)) - Number(b.reason.endsWith(TOO_RARE)));
}
