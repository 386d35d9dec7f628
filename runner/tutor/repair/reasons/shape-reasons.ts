// Why a value that lacks an operation, has one too many, or lists the wrong things goes wrong.
import type { Node } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import { isFunction } from "../../../syntax/nodes.ts";
import { definesMember, methodCall } from "../reading/code.ts";
import { type Kind, kindOf } from "../reading/kinds.ts";
import { caseOf } from "../reading/outcome.ts";
import type { Difference, Reasoner } from "./difference.ts";
import { meaningOf } from "./meanings.ts";
import { unusedIn, useOf } from "./uses.ts";

/** With `_` for the value that is copied. */
const COPY =
  /^(\[\.\.\._\]|\{ ?\.\.\._ ?\}|_\.slice\(\)|(Array\.from|structuredClone|new (Map|Set|\w+Array))\(_\))$/;
const CHANGES_ITSELF = /^(sort|reverse|splice|push|pop|shift|unshift|fill|copyWithin|set|add|delete|clear)$/;

/** The same code turns one kind of collection into another, which is no copy. */
function isCopy(shape: string, kind: Kind | undefined): boolean {
  if (!COPY.test(shape)) return false;
  if (/^new (Map|Set)/.test(shape)) return kind ? shape.toLowerCase().includes(kind) : shape.includes("Map");
  return shape.startsWith("structuredClone") || !/^(set|map|string)$/.test(kind ?? "");
}

/** What is amiss with a value round which this is missing. */
const LACKS: readonly [RegExp, string][] = [
  [/^_\(\)$/, "is the function itself. Nothing calls it, so its result is never worked out"],
  [/^_ \+ 1$/, "is one too low, so the count or position is off by one"],
  [/^_ - 1$/, "is one too high, so the count or position is off by one"],
  [/^\.\.\._$/, "goes in as one item, where each of the things inside it should go in separately"],
  [/^\[_\]$/, "is taken as a list of items, where it should be one item in a list"],
  [/^-_$/, "has the wrong sign"],
  [
    /^Object\.freeze\(_\)$/,
    "is left open to change: whoever gets it can write to it, since `readonly` binds only the compiler",
  ],
  [
    /^Object\.freeze\((\[\.\.\._\]|\{ ?\.\.\._ ?\}|_\.slice\(\))\)$/,
    "is neither copied nor frozen, so whoever holds it can still change it",
  ],
  [/^_\.trim\(\)$/, "still has any white space round it, which counts when it is compared or stored"],
  [
    /^_\.to(Lower|Upper)Case\(\)$/,
    "keeps its capitals and small letters as they came, where they should all be of one case",
  ],
  [
    /^_\.(reverse|toReversed)\(\)$|^\[\.\.\._\]\.reverse\(\)$/,
    "is gone through in the opposite order to the one that is needed",
  ],
  [/^_\.(sort|toSorted)\(/, "is left in the order in which it came"],
  [/^_\.filter\(/, "still holds items that should have been left out"],
  [/^_\.map\(.*(\.\.\.|slice|from)/, "hands on the very objects that are inside it, so they stay shared"],
  [/^Math\.(floor|trunc|round|ceil)\(_\)$/, "can have a fraction, and nothing makes it whole"],
  [/^Math\.abs\(_\)$/, "can be negative, where only its size should count"],
  [/^Math\.(min|max)\(.*(\b\d|\.length\b)/, "can go out of range, and nothing holds it back"],
  [/^(Number|BigInt|String)\(_\)$/, "is used as it came, and is not yet of the type that is needed"],
  [/^await _$/, "is a promise. Nothing waits for it, so its value is not there yet"],
  [/^\(\) => _$/, "is worked out at once, where it should wait until it is needed"],
];

/** What harm a call does that should not be there at all. */
const NEEDLESS: readonly [RegExp, string][] = [
  [/^(reverse|toReversed)$/, "turns round an order that was already right"],
  [/^(sort|toSorted)$/, "throws away the order in which the items came"],
  [/^(slice|substring|filter)$/, "keeps only a part, and the rest is needed too"],
  [/^assign$/, "writes over what was there with the fields of its later arguments"],
  [/^(round|floor|ceil|trunc|toFixed)$/, "throws away a fraction that has to be kept"],
  [/^Set$/, "drops every item that occurs a second time"],
  [/^Array$/, "takes a single number for a length"],
];

function ofWrapping({ tree, old, after, now, say }: Difference): string | undefined {
  const shape = after.textOf(now).replaceAll(tree.textOf(old), "_");
  const use = useOf(old, tree);
  const within = use === old ? "" : say`, in ${use},`;
  const call = methodCall(tree.parentOf(tree.parentOf(old) ?? old));
  if (COPY.test(shape)) {
    // What is only read or printed needs no copy, so there the spread turns one kind of thing into another.
    const isOnlyRead =
      use.type === "TemplateLiteral" || (call?.object === old && !CHANGES_ITSELF.test(call.name));
    const isIterator = /^(keys|values|entries|matchAll)$/.test(methodCall(old)?.name ?? "");
    if (isOnlyRead || isIterator || !isCopy(shape, kindOf(old, tree))) return undefined;
    return call?.object === old
      ? say`${code(call.name)} works on ${old} itself, and not on a copy, so everyone who holds that object sees the change.`
      : say`${old}${within} is the very same object and not a copy, so a change made through one holder shows through the other.`;
  }
  if (shape === "String(_)" && use.type === "TemplateLiteral")
    return say`a template cannot turn every value into text: it throws when ${old} is a symbol.`;
  const lack = LACKS.find(([pattern]) => pattern.test(shape))?.[1];
  if (lack) return say`${old}${within} ${lack}.`;
  if (now.type === "ConditionalExpression") {
    const missed = caseOf(now.test, after.textOf(now.alternate).includes(tree.textOf(old)), after, tree.text);
    return missed && say`${old} is used even when ${missed}, which needs a result of its own.`;
  }
  if (now.type === "BinaryExpression" && /^[-+*/]$/.test(now.operator) && kindOf(old, tree) !== "string")
    return say`${old}${within} is only part of the amount: one term of the calculation is left out.${unusedIn(now, tree)}`;
  const own = now.type === "CallExpression" && now.callee.type === "Identifier" && now.callee.name;
  return own && tree.text.includes(own)
    ? say`${old}${within} does not go through ${code(own)} here, so it misses what that does.`
    : undefined;
}

function ofUnwrapping({ tree, old, after, now, say }: Difference): string | undefined {
  const inner = code(after.textOf(now));
  const isKept = (node: Node | null | undefined): boolean =>
    !!node && tree.textOf(node) === after.textOf(now);
  if (isCopy(tree.textOf(old).replace(after.textOf(now), "_"), kindOf(now, after)))
    return say`${old} makes a new object that only looks like ${inner}, and here that very object is needed.`;
  if (old.type === "SpreadElement" || old.type === "RestElement")
    return say`${old} stands for many separate items, where ${inner} should stay one value.`;
  if (old.type === "ArrayExpression" && old.elements.every(isKept))
    return say`${old} puts ${inner} inside one more array, so the result is nested a level too deep.`;
  if (old.type === "UnaryExpression" && old.operator === "-") return say`${old} has the wrong sign.`;
  if (old.type === "MemberExpression" && isKept(old.object))
    return say`${old} goes one step too far: ${inner} is already the value that is needed.`;
  if (old.type === "ConditionalExpression" && [old.consequent, old.alternate].some(isKept)) {
    const isThen = isKept(old.alternate);
    return say`when ${old.test} is ${String(isThen)}, the code takes ${isThen ? old.consequent : old.alternate} and skips what it does for every other input. That special case is the fault: such input needs the same treatment as the rest.`;
  }
  const call = methodCall(old);
  const [test] = call?.name === "filter" && isKept(call.object) ? call.args : [];
  if (test)
    return say`the \`filter\` drops every item for which ${isFunction(test) ? test.body : test} is false, and those items are needed too.`;
  if (old.type !== "CallExpression" && old.type !== "NewExpression") return undefined;
  if (tree.textOf(old.callee) === after.textOf(now))
    return say`${old} calls the function at once, where the function itself should be handed on.`;
  const name = call?.name ?? tree.textOf(old.callee);
  const isOwn = call
    ? definesMember(name, tree)
    : /^[a-z]/.test(name) && !/^(parse[IF]|structuredClone$)/.test(name);
  const meaning = !isOwn && (NEEDLESS.find(([pattern]) => pattern.test(name))?.[1] ?? meaningOf(name));
  return say`${old} is a step too many: ${meaning ? `${code(name)} ${meaning}` : `${inner} is right as it stands, and ${code(name)} gives something else`}.`;
}

function ofList({ tree, old, after, now, removed, added, swapped, say }: Difference): string | undefined {
  const [[extra], [missing]] = [removed, added];
  const isCall = /^(Call|New)Expression$/.test(old.type);
  if ([...removed, ...added].some(({ type }) => type === "TSTypeParameterInstantiation")) return undefined;
  const hasSpread = swapped?.some(({ type }) => type === "SpreadElement");
  if (
    swapped &&
    (old.type === "ObjectExpression" ? !hasSpread : /^(ArrayExpression|TemplateLiteral)$/.test(old.type))
  )
    return say`${swapped[0]} stands before ${swapped[1]}, and that is the wrong order.`;
  if (swapped && old.type === "ObjectExpression")
    return say`${swapped[1]} comes after ${swapped[0]}. Where both have a key the later one wins, so the wrong one overwrites the other.`;
  if (swapped && isCall)
    return say`${old} passes ${swapped[0]} before ${swapped[1]}. Arguments go by position, so each lands in the other's place.`;
  if (swapped)
    return say`${swapped[0]} stands before ${swapped[1]}. Position is all that counts here, so each is taken for the other.`;
  if (
    old.type === "TemplateLiteral" &&
    now.type === old.type &&
    now.expressions.length > old.expressions.length
  )
    return say`the text ${old} leaves out a value that it has to name, so its reader is not told it.${unusedIn(now, tree)}`;
  // A pattern builds no result.
  if (old.type.endsWith("Pattern")) return undefined;
  if (extra && !missing)
    return isCall
      ? say`${old} passes ${extra} as well, and that argument changes what the call does.`
      : say`${extra} does not belong in ${old}: it adds to the result, or overwrites part of it.`;
  if (!missing || extra) return undefined;
  const lacked = after.textOf(missing);
  if (isCall && /^reduce/.test(methodCall(old)?.name ?? "") && methodCall(old)?.args.length === 1)
    return "`reduce` has no starting value, so it takes the first item for one, and throws on an empty list.";
  if (methodCall(old)?.name === "splice" && methodCall(old)?.args.length === 1)
    return say`${old} is given no count, so it cuts out every item from that position to the end.`;
  if (isCall)
    return say`${old} passes one argument too few, so the call goes without a value that it needs.${unusedIn(missing, tree)}`;
  const flag = /^(enumerable|writable|configurable): true$/.exec(lacked)?.[1];
  if (flag)
    return `the property is defined without being ${flag}. A descriptor's flags are all \`false\` unless they are given.`;
  if (missing.type === "SpreadElement")
    return say`${old} holds only what it lists. What the old value had besides is not carried over.`;
  const key = "key" in missing && after.textOf(missing.key);
  return say`${old} leaves out ${key && tree.text.includes(key) ? code(key) : "one entry"}, so the result lacks it.${unusedIn(missing, tree)}`;
}

const LIST = /^((Call|New|Array|Object)Expression|(Array|Object)Pattern|TemplateLiteral)$/;

function isText(node: Node): boolean {
  return node.type === "StringLiteral" || node.type === "TemplateLiteral";
}

export const shapeReason: Reasoner = (difference) => {
  const { old, now, removed, added, swapped, isWrapped, isUnwrapped, say } = difference;
  if (old.type === "CallExpression" && now.type === "NewExpression" && removed.length === 0)
    return say`${old} calls ${old.callee} as a plain function, which does not build an instance.`;
  if (old.type === "MemberExpression" && now.type === "OptionalMemberExpression")
    return say`${old.object} can be missing here, and reading ${old} from it then throws.`;
  if (old.type === "Identifier" && now.type === "RestElement")
    return say`the parameter ${old} takes only one argument, so any after it are lost.`;
  if (old.type === "Identifier" && now.type === "AssignmentPattern")
    return say`${old} has no default, so it is \`undefined\` when the caller leaves it out.`;
  if (old.type === "StringLiteral" && isText(now) && now.type !== old.type)
    return say`${old} is the same text every time, so it never names the value that it is about.`;
  if (old.type === "ObjectProperty" && now.type === "SpreadElement")
    return say`${old} nests the whole object under one key, where its fields should be copied in.`;
  if (isWrapped || isUnwrapped) return isWrapped ? ofWrapping(difference) : ofUnwrapping(difference);
  if (isFunction(old) && swapped && old.params.some((one) => one === swapped[0]))
    return say`the parameter ${swapped[0]} comes before ${swapped[1]}. Arguments arrive by position, so each gets the other's value.`;
  return old.type === now.type && LIST.test(old.type) && (swapped || removed.length + added.length > 0)
    ? ofList(difference)
    : undefined;
};
