// Why a name is the wrong one.
import type { Node } from "@babel/types";
import { descendants, lineOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { confusedWith } from "../confusable.ts";
import { declarationOf, definesMember, functionAround, type Say } from "../reading/code.ts";
import { kindOf } from "../reading/kinds.ts";
import { isMisspelling } from "../vocabulary.ts";
import type { Difference, Reasoner } from "./difference.ts";
import { literalReason } from "./literal-reasons.ts";
import { meaningOf } from "./meanings.ts";
import { unusedIn, useOf } from "./uses.ts";

/** To draw fewer numbers would only hide those that show a fault, and `nat` ignores a `min`. */
function ofGenerator(change: string, call: Node, say: Say): string | undefined {
  if (change === "nat integer") return say`${call} draws no negative number, and those are needed too.`;
  if (change === "float double") return say`${call} draws only what fits in 32 bits.`;
  return /^(nat|integer) double$/.test(change)
    ? say`${call} draws no fraction, and those are needed too.`
    : undefined;
}

/** A variable, an option or a member of the answer's own may have a built-in's name. */
function isBuiltIn(name: string, node: Node, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  if (parent?.type === "ObjectProperty" && parent.key === node) return name.endsWith("Length");
  if (
    !parent ||
    !("property" in parent) ||
    parent.property !== node ||
    ("computed" in parent && parent.computed)
  )
    return !declarationOf(name, node, tree);
  const object = "object" in parent ? parent.object : undefined;
  if (/^(min|max)$/.test(name)) return !!object && tree.textOf(object) === "Math";
  return !definesMember(name, tree) || /^(array|map|set|string)$/.test(kindOf(object, tree) ?? "");
}

function ofName(from: string, to: string, { tree, old, say }: Difference): string | undefined {
  if (/Error$/.test(from) && /Error$/.test(to))
    return say`the error is made with ${old}, and the statement asks for another class of error in this case.`;
  if (!confusedWith(from).includes(to))
    return isMisspelling(from, to) && !declarationOf(from, old, tree) && tree.text.split(from).length === 2
      ? say`${old} is not spelt as it is elsewhere, so it names something different.`
      : undefined;
  if (/\d+Array$/.test(from))
    return Number(/\d+/.exec(from)) < Number(/\d+/.exec(to))
      ? say`${old} is too narrow a class of array for this case.`
      : say`${old} is not the class of array that this case asks for.`;
  if (/^(nat|integer|float|double)$/.test(from)) return ofGenerator(`${from} ${to}`, useOf(old, tree), say);
  const meaning = isBuiltIn(from, old, tree) && to !== "chain" ? meaningOf(from) : undefined;
  return meaning && say`${old}, in ${useOf(old, tree)}, ${meaning}. That is not what is needed here.`;
}

const REFERENCE = /^(Identifier|ThisExpression|(Optional)?MemberExpression)$/;

/** What `wrong` is, by contrast with the value that was meant. */
function mixUp(wrong: Node, { tree, old, after, now, say }: Difference): string {
  const [from, to] = [tree.textOf(old), after.textOf(now)];
  const [own, meant] = [from, to].map((name) => (wrong === old ? declarationOf(name, old, tree) : undefined));
  const isMadeFrom = (declared: Node | undefined, name: string): boolean =>
    declared?.type === "VariableDeclarator" &&
    !!declared.init &&
    descendants(declared.init).some((one) => tree.textOf(one) === name);
  if (meant && isMadeFrom(meant, from))
    return `which is still the value from before line ${lineOf(meant)}, and not what that line made of it`;
  if (own && isMadeFrom(own, to))
    return `which is what line ${lineOf(own)} has made of the original value, where the original itself is needed`;
  if (from.replace(/^this\.[#_]?/, "") === to && meant?.type !== "VariableDeclarator")
    return "which is what the object holds so far, and not the new value that was passed in";
  const hasAccessor = tree.nodes.some(
    (one) =>
      one.type === "ClassMethod" &&
      /^[gs]et$/.test(one.kind) &&
      [from, to].includes(`this.${tree.textOf(one.key)}`),
  );
  if (hasAccessor && from.replace(/^this\.[#_]?/, "this.") === to.replace(/^this\.[#_]?/, "this."))
    return "and a field and the accessor of the same name are different things: only one of them runs the accessor's code";
  const uses = descendants(useOf(old, tree)).filter(
    (one) => one.type === wrong.type && tree.textOf(one) === tree.textOf(wrong),
  );
  if (uses.length > 1) return "more than once, where one of them should be another value";
  const source = own?.type === "VariableDeclarator" ? own.init : undefined;
  if (!source) return say`${own ? `from line ${lineOf(own)}, ` : ""}where a different value is needed`;
  const first = descendants(source).find((one) => /.\[0\]$/.test(tree.textOf(one)) && "object" in one);
  return first && "object" in first && /\?[?.]/.test(tree.textOf(source))
    ? say`which line ${lineOf(source)} takes from the first item of ${first.object}. When that list is empty there is no such item to go by`
    : say`which line ${lineOf(source)} sets to ${source}, and that is not the value that is needed there`;
}

export const nameReason: Reasoner = (difference) => {
  const { tree, old, after, now, isWrapped, say } = difference;
  const [parent, use] = [tree.parentOf(old), useOf(old, tree)];
  if (old.type === "MemberExpression" && after.textOf(now).replaceAll("?.", ".") === tree.textOf(old))
    return undefined;
  if (old.type === "MemberExpression" && now.type === old.type && old.computed !== now.computed) {
    if (tree.textOf(old.property) !== after.textOf(now.property)) return undefined;
    return old.computed
      ? say`${old} looks up whatever key the variable ${old.property} holds, and not the key of that name.`
      : say`${old} means the key that is spelt ${old.property}, and not the key that the variable of that name holds.`;
  }
  if (
    old.type === "ObjectProperty" &&
    now.type === old.type &&
    !old.computed &&
    now.computed &&
    tree.textOf(old.key) === after.textOf(now.key)
  )
    return say`${old} makes a key that is spelt ${old.key}, and not the key that the variable of that name holds.`;
  if (
    old.type === "Identifier" &&
    after.textOf(now).replace(/^this\.[#_]?/, "") === old.name &&
    now.type !== old.type
  ) {
    return declarationOf(old.name, old, tree)
      ? say`a bare ${old} is the local variable or parameter, and not the object's member of that name.`
      : say`a bare ${old} is looked up among the variables, and there is none. A class's members are not in scope inside its methods.`;
  }
  const known =
    old.type === "Identifier" && now.type === old.type
      ? ofName(old.name, now.name, difference)
      : literalReason(difference);
  if (known || !REFERENCE.test(now.type)) return known;
  const unused = unusedIn(now, tree);
  const meant = declarationOf(after.textOf(now), old, tree);
  if (/Literal$/.test(old.type))
    return /^([A-Z]|undefined$)/.test(after.textOf(now)) || (meant && !functionAround(meant, tree))
      ? say`${old}, in ${use}, is not the value that belongs there.${unused}`
      : say`${use} always uses the fixed ${old}, where the value should depend on the input.${unused}`;
  if (!REFERENCE.test(old.type)) return undefined;
  if (isWrapped)
    return after.textOf(now).startsWith(tree.textOf(old))
      ? say`${use} uses ${old} as a whole, where only one property of it is meant.`
      : say`${use} uses ${old} itself, where it should only serve to look a value up.`;
  const isKey =
    parent &&
    "computed" in parent &&
    !parent.computed &&
    ("key" in parent ? parent.key : parent.property) === old;
  // Of two built-ins, only what sets them apart is a reason.
  if (isKey && confusedWith(tree.textOf(old)).includes(after.textOf(now))) return undefined;
  if (isKey && parent.type === "ObjectProperty")
    return tree.parentOf(parent)?.type === "ObjectPattern"
      ? say`${parent} reads the key ${old}, and the value that is needed is under another.`
      : say`${parent} stores its value under ${old}, which is not the key that it is read by.`;
  const wrong = isKey ? parent : old;
  if (use.type === "AssignmentExpression" && use.left === wrong)
    return say`${use} stores the value in ${wrong}, so that is overwritten, and the place that should get it keeps its old value.`;
  return say`${use === wrong ? "the code" : use} uses ${wrong}, ${mixUp(wrong, difference)}.${unused}`;
};
