// Why a type lets too much through, or too little.
import type { Node } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import { boundNames, isFunction } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { nameOfFunction } from "../reading/code.ts";
import type { Difference, Reasoner } from "./difference.ts";
import { meaningOf } from "./meanings.ts";
import { unusedIn } from "./uses.ts";

/** An edit does not show which of these does the harm. */
const CONSTRAINS =
  "is a constraint, which both limits what the type parameter can stand for and changes how it is inferred. Here it is in the way.";

function nameOf(node: Node, tree: Tree): string | undefined {
  if (node.type === "TSTypeParameter") return code(node.name);
  const name = "key" in node ? tree.textOf(node.key) : boundNames(node)[0];
  return name && code(name);
}

/** What a written type describes, such as "`rows`" or "the result of `build`". */
function describedBy(type: Node, tree: Tree): string {
  const holder = tree
    .ancestorsOf(type)
    .find((one) => isFunction(one) || "returnType" in one || nameOf(one, tree));
  if (holder && (isFunction(holder) || "returnType" in holder))
    return `the result of ${nameOfFunction(holder, tree)}`;
  return (holder && nameOf(holder, tree)) ?? "this value";
}

function isInResult(type: Node, owner: Node): boolean {
  return "returnType" in owner && (type.start ?? 0) >= (owner.returnType?.start ?? Number.POSITIVE_INFINITY);
}

function ofModifier({ tree, old, now, removed, added, say }: Difference): string | undefined {
  const has = (node: Node, word: string): boolean => Boolean(Reflect.get(node, word));
  const differs = (word: string): boolean =>
    old.type === now.type &&
    Reflect.get(old, word) !== Reflect.get(now, word) &&
    (has(old, word) || has(now, word));
  const name = nameOf(old, tree);
  if (old.type === "TSMappedType") {
    if (differs("readonly"))
      return say`${old} leaves its keys ${has(now, "readonly") && Reflect.get(now, "readonly") !== "-" ? "open to assignment" : "read-only"}, which is not what is asked of them.`;
    return differs("optional")
      ? say`${old} gets wrong which keys may be left out. A mapped type keeps each key's \`?\` unless it says otherwise.`
      : undefined;
  }
  if (!name) return undefined;
  if (differs("readonly"))
    return has(old, "readonly")
      ? `${name} is \`readonly\`, so the compiler refuses an assignment that should be allowed.`
      : `${name} is declared as an ordinary, writable property, so the compiler allows an assignment to it.`;
  if (differs("optional"))
    return has(old, "optional")
      ? `the \`?\` makes ${name} optional, so it may be left out, and its type includes \`undefined\` wherever it is read.`
      : `${name} is required, so code that leaves it out does not compile.`;
  const secrecy = (node: Node): number =>
    ["protected", "private"].indexOf(Reflect.get(node, "accessibility"));
  if (differs("accessibility") && secrecy(old) === 0 && secrecy(now) === 1)
    return `${name} is \`protected\`, so every subclass can still reach it.`;
  if (differs("accessibility") && secrecy(old) !== secrecy(now))
    return secrecy(old) < secrecy(now)
      ? `${name} can be reached from outside the class, so the compiler lets other code use it, or imitate it.`
      : `${name} is hidden from code that has to use it.`;
  if (differs("static"))
    return has(old, "static")
      ? `${name} is \`static\`, so there is one for the whole class, and none on each instance.`
      : `${name} belongs to each instance, and is looked for on the class itself.`;
  if (differs("const"))
    return has(old, "const")
      ? `\`const\` makes ${name} the exact literal type of its argument, which is too narrow for later values.`
      : `${name} is inferred in the ordinary way, which widens literals and turns tuples into arrays, so the exact type of the argument is lost.`;
  const [[extra], [missing]] = [removed, added];
  if (now.type === "TSTypeParameter" && missing && !extra)
    return missing === now.default
      ? `${name} has no default, so it must always be written out, or is \`unknown\` when nothing decides it.`
      : `${name} has no constraint, so the compiler accepts any type at all for it.`;
  if (old.type === "TSTypeParameter" && extra && !missing) return say`${extra} ${CONSTRAINS}`;
  if (extra?.type === "TSTypeAnnotation" && !missing)
    return say`the written type ${extra.typeAnnotation} is all that the compiler remembers of ${name}. The more exact type of its value is thrown away.`;
  return undefined;
}

/** What is amiss with a type round which this is missing, with `_` for the type. */
const LACKS: readonly [RegExp, string][] = [
  [
    /^\(?readonly _\)?$/,
    "is a writable type, so the compiler allows changes through it, and refuses a read-only array in its place",
  ],
  [/^Readonly<_>$/, "is a writable type, so the compiler allows changes through it"],
  [
    /^NoInfer<_>$/,
    "takes part in inference, so this argument can widen the type, where it should only be checked against it",
  ],
  [/^_\[\]$/, "is one item, where there is a list of them"],
  [/^_ \| (undefined|null)$/, "does not allow for a value that is absent"],
  [/^_ \| |\| _$/, "is too narrow: it leaves out one kind of value that belongs"],
  [/^_ & |& _$/, "is too wide: it lacks one of the demands that are made of it"],
  [/^keyof _$/, "is the whole object, where one of its keys is meant"],
  [/^_\[.+\]$/, "is the whole, where the type of one thing inside it is meant"],
  [/^\.\.\._$/, "is a single element, where its elements should each be one"],
];

/** Whether the type that is written `from` holds all that `now` does, as far as the text tells. */
function isWider(from: string, now: Node, after: Tree): boolean {
  if (/^(any|unknown|object|Function|\{\})$/.test(from))
    return from === "unknown" || !/Keyword$/.test(now.type);
  if (!/^(string|number|boolean)$/.test(from)) return false;
  if (now.type === "TSUnionType") return now.types.every((one) => isWider(from, one, after));
  if (now.type === "TSTypeOperator") return now.operator === "keyof";
  if (now.type !== "TSTypeReference")
    return /^TS(LiteralType|TemplateLiteralType|IndexedAccessType|TypeQuery|TypePredicate)$/.test(now.type);
  const name = after.textOf(now);
  return from === "string" || after.nodes.some((one) => one.type === "TSTypeParameter" && one.name === name);
}

function ofType({
  tree,
  old,
  after,
  now,
  removed,
  added,
  swapped,
  isWrapped,
  isUnwrapped,
  say,
}: Difference): string | undefined {
  const subject = say`${old}, in the type of ${describedBy(old, tree)},`;
  const [from, to] = [tree.textOf(old), after.textOf(now)];
  const lack = isWrapped && LACKS.find(([pattern]) => pattern.test(to.replace(from, "_")))?.[1];
  if (lack) return `${subject} ${lack}.`;
  const parent = tree.parentOf(old);
  if (to === `[${from}]` && parent?.type === "TSConditionalType")
    return say`${parent.checkType} stands bare before \`extends\`, so a union is split up and each member is tested alone.`;
  if (old.type === "TSConditionalType" && swapped?.[0] === old.checkType && swapped[1] === old.extendsType)
    return say`the \`extends\` asks whether every ${old.checkType} fits ${old.extendsType}, which holds when the second is wider, and not when it is narrower. The question has to be put the other way round.`;
  if (swapped)
    return say`${subject} has ${swapped[0]} and ${swapped[1]} the wrong way round, so each stands for what the other should.`;
  if (old.type === "TSUnionType" && now.type === "TSIntersectionType")
    return `${subject} is content with any one of its parts, where all must hold.`;
  if (old.type === "TSIntersectionType" && now.type === "TSUnionType")
    return `${subject} demands all of its parts at once, where one should do.`;
  if (old.type === "TSUnionType") {
    const extra = old.types.find((one) => !to.includes(tree.textOf(one)));
    if (extra && (isUnwrapped || added.length === 0))
      return say`${subject} includes ${extra}, so the compiler accepts that, and makes every reader allow for it.`;
    if (removed.length === 0)
      return `${subject} is too narrow: it leaves out one kind of value that belongs.`;
  }
  // What follows goes by how the type begins, which in these is only one member.
  if (old.type === "TSUnionType" || old.type === "TSIntersectionType") return undefined;
  if (isUnwrapped && /^readonly |^Readonly</.test(from))
    return `${subject} is read-only, so the compiler refuses a change that should be allowed.`;
  if (isUnwrapped && from.startsWith("NoInfer"))
    return `${subject} has no say in inference, so the type is decided by another argument, or by none.`;
  if (isUnwrapped && from.startsWith("Partial"))
    return `${subject} makes every key optional, so the compiler lets a required one be left out.`;
  if (isUnwrapped && old.type === "TSArrayType") return `${subject} is a list, where there is one item.`;
  if (to === `Readonly${from}`)
    return `${subject} has the methods that change it, so the compiler lets anyone call them.`;
  if (old.type === "TSArrayType" && now.type === "TSTupleType")
    return `${subject} is an array of any length, so the compiler forgets how many items there are, and which stands where.`;
  if (to === "this") return `${subject} is always this very class, so a subclass's own type is lost.`;
  if (isWider(from, now, after))
    return `${subject} is wider than what is really there, so the compiler forgets the exact type, and accepts values that do not belong.${unusedIn(now, tree)}`;
  if (from === "any") return `${subject} switches the compiler's checks off, so wrong uses compile.`;
  if (to === "unknown" && parent?.type === "TSTypeParameter") return say`${old} ${CONSTRAINS}`;
  if (to === "unknown")
    return `${subject} is narrower than it has to be, so the compiler refuses values that should be allowed.`;
  if (old.type === "Identifier" && old.typeAnnotation) return undefined;
  const meaning = /^[A-Z]/.test(from) && !/^(Map|Set)$/.test(from) && meaningOf(from);
  if (meaning) return `${subject} ${meaning}, which is not what is needed there.`;
  if (old.type === "TSTypeReference" && to.startsWith(`${from}<`))
    return `${subject} is given no type argument, so it falls back on its default, and the exact type is lost.`;
  // Almost any other type takes an overload out of a call's way, so that shows nothing of which is meant.
  if (tree.ancestorsOf(old).some((one) => one.type.startsWith("TSDeclare") && !isInResult(old, one)))
    return undefined;
  return /^(Identifier|TS\w+Keyword|\w+Literal)$/.test(old.type) ||
    (old.type === "TSTypeReference" && !old.typeParameters)
    ? `${subject} is not the type that belongs there, so the compiler judges its uses by the wrong one.`
    : undefined;
}

export function isInType(node: Node, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  return [node, parent].some(
    (one) => one && /^TS(?!As|Satisfies|NonNull|ParameterProperty|Enum|Module)/.test(one.type),
  );
}

export const typeReason: Reasoner = (difference) => {
  const { tree, old, after, now, removed, added, swapped, isWrapped, say } = difference;
  if (now.type === "ExportNamedDeclaration" && isWrapped)
    return `${nameOf(old, tree) ?? "this"} is declared but not exported, so no other file can see it.`;
  if (/^Import/.test(old.type) && /\btype /.test(tree.textOf(old)))
    return say`${old} imports only a type, which is gone when the code runs, and the code uses it as a value.`;
  if (isWrapped && after.textOf(now).endsWith(" as const"))
    return say`the type of ${old} is widened as usual, so its exact literals and its length are forgotten.`;
  if (swapped?.every((one) => /TSDeclare/.test(("declaration" in one && one.declaration?.type) || one.type)))
    return say`the overload ${swapped[0]} comes first, and the compiler takes the first that fits, so it also catches calls that are meant for the next.`;
  const [extra] = removed;
  if (isFunction(old) && extra === old.returnType && extra?.type === "TSTypeAnnotation" && added.length === 0)
    return say`the written result type ${extra.typeAnnotation} is all that callers learn. The more exact type of what is returned is thrown away.`;
  return ofModifier(difference) ?? (isInType(old, tree) ? ofType(difference) : undefined);
};
