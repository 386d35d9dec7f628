// Changes to which type a name in an annotation stands for, and to whether it is tied to a type parameter.
import type { Node } from "@babel/types";
import { spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { isParameter, parametersAt, sideOfTest, type Trial, type TrialMaker, trial } from "./trial.ts";

function* ofArguments(node: Extract<Node, { type: "TSTypeReference" }>, tree: Tree): Iterable<Trial> {
  const [first, second] = node.typeParameters?.params ?? [];
  if (!first || !second) return;
  const [a, b] = [tree.textOf(first), tree.textOf(second)];
  const reason = `${code(tree.textOf(node))} has ${code(a)} in the place that belongs to ${code(b)}, and the other way round.`;
  yield trial({ start: spanOf(first).start, end: spanOf(second).end }, `${b}, ${a}`, reason);
}

/** A type parameter that stands in two parameters ties their types together. */
function* ofShared(node: Node, parameter: Node, own: string, tree: Tree): Iterable<Trial> {
  const [name, owner] = [tree.textOf(node), tree.parentOf(parameter)];
  const isUse = (one: Node): boolean => one.type === "TSTypeReference" && tree.textOf(one) === name;
  const isShared = tree.nodes
    .filter(isUse)
    .flatMap((use) => tree.ancestorsOf(use))
    .some((one) => one !== parameter && tree.parentOf(one) === owner && isParameter(one, tree));
  const reason = `the ${own} is the same ${code(name)} that another parameter uses. So the compiler must find one type that suits both arguments, although this one need not match the other.`;
  if (isShared) yield trial(node, "unknown", reason, name);
}

/** A look-up may use all the keys where a type parameter holds the one in play, or look in the wrong type. */
function* ofLookUp(node: Extract<Node, { type: "TSIndexedAccessType" }>, tree: Tree): Iterable<Trial> {
  const [own, owner, index] = [
    code(tree.textOf(node)),
    tree.textOf(node.objectType),
    tree.textOf(node.indexType),
  ];
  const generics = parametersAt(node, tree);
  for (const name of generics.filter((one) => one !== index)) {
    const isBound = tree.ancestorsOf(node).some((one) => {
      const list = "typeParameters" in one ? one.typeParameters : undefined;
      return (
        list?.type === "TSTypeParameterDeclaration" &&
        list.params.some((parameter: Node) => tree.textOf(parameter) === `${name} extends ${index}`)
      );
    });
    const reason = `${own} looks up every key in ${code(index)} at once, so it is the union of all their types. It does not follow the one key that the caller chose.`;
    if (isBound) yield trial(node.indexType, name, reason, name);
  }
  const test = tree.ancestorsOf(node).findLast(
    (one) =>
      one.type === "TSConditionalType" &&
      tree
        .textOf(one.extendsType)
        .match(/\binfer \w+/g)
        ?.includes(`infer ${owner}`),
  );
  if (test?.type !== "TSConditionalType") return;
  const tested = tree.textOf(test.checkType);
  const reason = `${own} reads the property from ${code(owner)}, which is only what \`infer\` picked out of ${code(tested)}. A property may have another type there than in ${code(tested)} itself, and if it is optional there, it brings \`undefined\` along.`;
  if (generics.includes(tested)) yield trial(node.objectType, tested, reason);
}

export const nameTrials: TrialMaker = function* (node, tree, { complaint }) {
  if (node.type === "TSIndexedAccessType" && !sideOfTest(node, tree)) yield* ofLookUp(node, tree);
  if (!/^TS(TypeReference|(Any|Unknown|Object|Number|String|Boolean)Keyword)$/.test(node.type)) return;
  const above = tree.ancestorsOf(node);
  if (
    sideOfTest(node, tree) ||
    above.some(({ type }) => /^TS(TypeParameter|IndexedAccessType|ConditionalType)$/.test(type))
  )
    return;
  if (node.type === "TSTypeReference") yield* ofArguments(node, tree);

  const [text, generics] = [tree.textOf(node), parametersAt(node, tree)];
  const parameter = above.findLast((one) => isParameter(one, tree));
  const holder = parameter ?? above.find(({ type }) => type === "TSTypeReference" || /Property/.test(type));
  const own = code(text) + (holder ? ` in ${code(tree.textOf(holder).replace(/;$/, ""))}` : "");
  const isOpen = /^(any|unknown|object)$/.test(text);
  if (generics.includes(text)) {
    if (!parameter || tree.text.slice(0, spanOf(node).start).endsWith("NoInfer<")) return;
    const reason = `the ${own} has a say in what ${code(text)} becomes. So this argument is not checked against a type that is already settled: it helps to choose that type, which bends to fit it.`;
    yield trial(node, `NoInfer<${text}>`, reason, text);
    if (complaint !== "allowed") yield* ofShared(node, parameter, own, tree);
    return;
  }
  // Of overloads, it tells more that none of them takes the call.
  const isOverload = above.some(({ type }) => type.startsWith("TSDeclare"));
  if (parameter && !isOpen && !isOverload && complaint === "refused" && node.type.endsWith("Keyword"))
    yield trial(
      node,
      "unknown",
      `${own} demands more than callers should have to give: this call has another type there.`,
    );
  const unnamed = generics.filter((name) => !text.split(/[^\w$]/).includes(name));
  for (const other of isOpen || (!parameter && complaint !== "allowed") ? unnamed : []) {
    const effect =
      complaint === "allowed"
        ? "what is given here is never compared with it"
        : "the caller's own type is forgotten here";
    yield trial(
      node,
      parameter && complaint === "allowed" ? `NoInfer<${other}>` : other,
      `${own} is not tied to the type parameter ${code(other)}, so ${effect}.`,
      other,
    );
  }
};
