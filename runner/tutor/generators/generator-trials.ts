// Small changes to a learner's generators. When one catches a fault that survived, its reason says why it did.
import type { CallExpression, Node } from "@babel/types";
import { contains, type Span, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { unbroken } from "../repair/reading/code.ts";
import { changed, type Trial, trial } from "../types/trial.ts";
import { lawTrials } from "./law-trials.ts";
import { UNREACHED, valueTrials } from "./value-trials.ts";

/** Without `size: "max"`, fast-check draws no more items than this beyond twice the fewest. */
const USUAL_LENGTH = 10;
const [SHORT, LONG, HUGE] = [2, 40, 2 ** 24];
const TOO_RARE =
  "draws from so wide a range that the few small or equal values which show this fault hardly ever come up.";

function optionOf(options: Node | undefined, name: string, tree: Tree): Node | undefined {
  const entries = options?.type === "ObjectExpression" ? options.properties : [];
  return entries.find((entry) => entry.type === "ObjectProperty" && tree.textOf(entry.key) === name);
}

/** The text of `node`, or of the value of the variable that it names. */
function writtenFor(node: Node, tree: Tree): string {
  const text = tree.textOf(node);
  const declared = tree.nodes.find(
    (one) => one.type === "VariableDeclarator" && tree.textOf(one.id) === text,
  );
  return declared?.type === "VariableDeclarator" && declared.init ? tree.textOf(declared.init) : text;
}

/** NaN unless a plain number is written, there or in a constant. */
function amountOf(node: Node | undefined, tree: Tree): number {
  const value = node?.type === "ObjectProperty" ? node.value : node;
  return value ? Number(writtenFor(value, tree).replaceAll("_", "")) : Number.NaN;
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
  const [least, most] = [min ? amountOf(min, tree) : 0, max ? amountOf(max, tree) : Number.POSITIVE_INFINITY];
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
  const usual = `${own} keeps to short ${thing}s, of about ${2 * least + USUAL_LENGTH} ${thing === "list" ? "items" : "characters"} at most, unless it is given both a \`maxLength\` and \`size: "max"\`. ${UNREACHED}`;
  if (capped && (size || most <= 2 * least + USUAL_LENGTH))
    yield adding(`maxLength: ${Math.max(LONG, 2 * most)}, size: "max"`, capped);
  else if (!size) yield adding(`maxLength: ${2 * least + LONG}, size: "max"`, usual);
  if (most > 2 * SHORT && least < SHORT) yield adding(`maxLength: ${SHORT}`, `${own} ${TOO_RARE}`);
}

function* ofNumbers(call: CallExpression, tree: Tree): Iterable<Trial> {
  const [[options], own] = [call.arguments, code(unbroken(tree.textOf(call)))];
  const least =
    unbroken(tree.textOf(call.callee)) === "fc.nat" ? 0 : amountOf(optionOf(options, "min", tree), tree);
  const most = amountOf(optionOf(options, "max", tree) ?? options, tree);
  const between = (min: number, max: number, reason: string): Trial =>
    trial(afterDot(call), `integer({ min: ${min}, max: ${max} })`, `${own} ${reason}`);
  if (least > 0 && most > 0)
    yield between(0, most, `never draws ${least === 1 ? "0" : `a number below ${least}`}. ${UNREACHED}`);
  if (least >= 0 && most <= LONG)
    yield between(least, most + LONG, `never draws a number above ${most}. ${UNREACHED}`);
  if (most > LONG && most < HUGE)
    yield trial(
      afterDot(call),
      `oneof(${tree.textOf(call)}, fc.integer({ min: ${HUGE} }))`,
      `${own} never draws a number above ${most}. ${UNREACHED}`,
    );
  if (!options || (least === 0 && most > LONG)) yield between(0, SHORT, TOO_RARE);
}

function* ofGenerator(call: CallExpression, tree: Tree): Iterable<Trial> {
  const { callee } = call;
  if (callee.type !== "MemberExpression") return;
  const name = tree.textOf(callee.property);
  if (name === "filter" && /^fc\s*\./.test(writtenFor(callee.object, tree))) {
    const place = afterDot(call);
    const own = code(tree.text.slice(place.start, place.end));
    yield trial(place, "filter(() => true)", `${own} throws away what it turns down. ${UNREACHED}`);
  }
  if (tree.textOf(callee.object) !== "fc") return;
  if (/^(string|array|subarray|shuffledSubarray)$/.test(name)) yield* ofLengths(call, name, tree);
  if (/^(nat|integer)$/.test(name)) yield* ofNumbers(call, tree);
}

/** Likeliest first. Varying a constant comes late, as it is often meant, and narrowing last, as it may succeed by luck. */
export function generatorTrials(tree: Tree, given: Tree | undefined): Trial[] {
  const trials = [
    ...tree.nodes.flatMap((node) => [
      ...(node.type === "CallExpression" ? ofGenerator(node, tree) : []),
      ...lawTrials(node, tree),
    ]),
    ...tree.nodes.flatMap((node) => [...valueTrials(node, tree, given)]),
  ];
  return trials.sort((a, b) => Number(a.reason.endsWith(TOO_RARE)) - Number(b.reason.endsWith(TOO_RARE)));
}

/** The change that takes a generator's lower limit away. */
function unlimited(node: Node, tree: Tree): Trial[] {
  if (node.type !== "CallExpression") return [];
  const [, name] = /^fc\s*\.(integer|array|string)$/.exec(tree.textOf(node.callee)) ?? [];
  const [options, key] = [node.arguments[name === "array" ? 1 : 0], name === "integer" ? "min" : "minLength"];
  const limit = options?.type === "ObjectExpression" ? optionOf(options, key, tree) : options;
  if (!name || !options || !limit || amountOf(limit, tree) === 0) return [];
  const reason = `${code(unbroken(tree.textOf(node)))} has a lower limit, and what it draws never shrinks below that.`;
  return [trial(options, `{ ...${tree.textOf(options)}, ${key}: 0 }`, reason)];
}

/** Rewrites each `fc.constantFrom` to pick from the same values by an index, which can shrink gradually. */
export function poolTrials(tree: Tree): Trial[] {
  return tree.nodes.flatMap((node) => {
    if (node.type !== "CallExpression" || unbroken(tree.textOf(node.callee)) !== "fc.constantFrom") return [];
    const pool = `[${node.arguments.map((one) => tree.textOf(one)).join(", ")}]`;
    const reason =
      "`fc.constantFrom` shrinks only by jumping to the first of its values, and never tries those in between. When that one does not fail, the counterexample stays as it was drawn.";
    return trial(node, `((pool) => fc.nat(pool.length - 1).map((index) => pool[index]))(${pool})`, reason);
  });
}

/** For each declaration, takes away every lower limit in it, since any one of them may stop shrinking. */
export function shrinkingTrials(tree: Tree): Trial[] {
  const all = tree.nodes.flatMap((node) => unlimited(node, tree)).sort((a, b) => a.start - b.start);
  return tree.file.program.body.flatMap((statement) => {
    const limits = all.filter(({ start }) => contains(spanOf(statement), start));
    const [[first], { end }] = [limits, spanOf(statement)];
    if (!first) return [];
    const text = limits.reduceRight(changed, tree.text.slice(0, end)).slice(first.start);
    const choice = /\.oneof\(/.test(tree.textOf(statement))
      ? " `fc.oneof` shrinks within the generator that it picked, and does not cross over to another."
      : "";
    return trial({ start: first.start, end }, text, first.reason + choice);
  });
}
