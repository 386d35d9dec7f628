// Changes within a written type: its members, wrappers and modifiers.
import type { Node } from "@babel/types";
import { spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import {
  at,
  type Complaint,
  isInParameter,
  sideOfTest,
  type Trial,
  type TrialMaker,
  trial,
} from "./trial.ts";

/** What each of the library's types does to its first argument. */
const WRAPPERS: Readonly<Record<string, string>> = {
  Partial: "makes every property optional, so each may be missing or `undefined`",
  Required: "takes the `?` off every property, and with it the `undefined` that an optional one may hold",
  NonNullable: "takes `null` and `undefined` out of the type, even where they are proper values",
  Readonly: "makes the type read-only",
  Exclude: "takes members out of the union that belong in it",
  Extract: "keeps only some members of the union, and drops others that belong in it",
  Omit: "drops properties that are needed, and flattens the rest into a plain object type",
  Pick: "keeps only some of the properties, and asks nothing of the others",
};

function* ofReference(
  node: Extract<Node, { type: "TSTypeReference" }>,
  tree: Tree,
  complaint: Complaint,
): Iterable<Trial> {
  const [name, own, first] = [
    tree.textOf(node.typeName),
    code(tree.textOf(node)),
    node.typeParameters?.params[0],
  ];
  const inner = first ? tree.textOf(first) : "";
  if (Object.hasOwn(WRAPPERS, name)) yield trial(node, `(${inner})`, `${own} ${WRAPPERS[name]}.`);
  if (name === "NoInfer")
    yield trial(
      node,
      inner,
      `${own} keeps this argument from having a say in ${code(inner)}, which is then settled without it.`,
      inner,
    );
  if (/^(Array|Map|Set)$/.test(name))
    yield trial(node.typeName, `Readonly${name}`, changeable(own, complaint));
  if (/^Readonly(Array|Map|Set)$/.test(name))
    yield trial(node.typeName, name.slice("Readonly".length), `${own} ${READ_ONLY}`);
}

const READ_ONLY = "is read-only, and that is another type than the one that may be changed.";

function changeable(own: string, complaint: Complaint): string {
  return complaint === "refused"
    ? `${own} claims the right to change its contents, so a read-only value cannot be given for it.`
    : `${own} is a type whose contents may be changed, so it lets whoever holds it write to it.`;
}

export const typeTrials: TrialMaker = function* (node, tree, complaint) {
  if (!node.type.startsWith("TS")) return;
  const [text, own, side] = [tree.textOf(node), code(tree.textOf(node)), sideOfTest(node, tree)];
  switch (node.type) {
    case "TSTypeReference":
      return yield* ofReference(node, tree, complaint);
    case "TSArrayType":
    case "TSTupleType":
      if (tree.parentOf(node)?.type !== "TSTypeOperator" && side !== "check")
        yield trial(
          node,
          `(readonly ${text})`,
          side
            ? `the test against ${own} matches only arrays that may be changed, so a read-only one takes the other branch.`
            : changeable(own, complaint),
        );
      for (const item of node.type === "TSTupleType"
        ? node.elementTypes.filter(({ type }) => type === "TSRestType")
        : [])
        yield trial(
          item,
          "...[]",
          `${code(tree.textOf(item))} in ${own} makes room for more elements than there should be.`,
        );
      return;
    case "TSTypeOperator":
      if (node.operator === "readonly")
        yield trial(node, tree.textOf(node.typeAnnotation), `${own} ${READ_ONLY}`);
      return;
    case "TSUnionType":
    case "TSIntersectionType":
      for (const member of node.type === "TSUnionType" && complaint === "refused" && isInParameter(node, tree)
        ? []
        : node.types) {
        const [isUnion, part] = [node.type === "TSUnionType", code(tree.textOf(member))];
        const rest = node.types.filter((other) => other !== member).map((other) => tree.textOf(other));
        const effect = !isUnion
          ? `allows only what is also a ${part}, which shuts out values that belong here`
          : side
            ? `has ${part} among its members, so the test treats that like the others`
            : complaint === "allowed" || isInParameter(node, tree)
              ? `has ${part} among its members, so that is let in as well`
              : `includes ${part}, so the compiler counts that as possible. It goes by what is declared, and not by what the value is when the code runs`;
        yield trial(node, rest.join(isUnion ? " | " : " & "), `${own} ${effect}.`);
      }
      return;
    case "TSMappedType": {
      const [head = "", mark = ""] = /^[\s\S]*?\]([-+]?\??)(?=\s*:)/.exec(text) ?? [];
      const end = spanOf(node).start + head.length;
      const place = { start: end - mark.length, end };
      if (mark)
        yield trial(
          place,
          "",
          `the ${code(mark)} of this mapped type makes every property ${mark === "-?" ? "required, even those that were optional" : "optional, so each may be missing or `undefined`"}.`,
        );
      else if (head) {
        yield trial(
          place,
          "?",
          "this mapped type makes properties required that a caller must be able to leave out.",
        );
        yield trial(
          place,
          "-?",
          "this mapped type copies each `?` from the type that it maps over, so those properties stay optional and bring `undefined` along.",
        );
      }
      if (node.readonly) return;
      yield trial(
        at(spanOf(node).start + 1),
        " readonly ",
        "this mapped type gives properties that may be assigned to.",
      );
      return yield trial(
        at(spanOf(node).start + 1),
        " -readonly ",
        "this mapped type copies each `readonly` from the type that it maps over.",
      );
    }
  }
};
