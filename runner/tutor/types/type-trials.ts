// Changes within a written type: its members, wrappers and modifiers.
import type { Node, TSIntersectionType, TSUnionType } from "@babel/types";
import { spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { type Complaint, hasGained } from "./symptom.ts";
import { at, isInParameter, sideOfTest, type Trial, type TrialMaker, trial } from "./trial.ts";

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
  if (name === "NonNullable")
    yield trial(
      node,
      `Exclude<${inner}, undefined>`,
      `${own} takes out \`null\` as well as \`undefined\`, although \`null\` is a proper value here.`,
    );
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

/** An intersection asks more of what goes in and offers more of what comes out, so the complaint decides which is said. */
const OF_INTERSECTION: Readonly<Record<Complaint, (part: string) => string>> = {
  allowed: (part) => `offers all that ${part} has as well, and that is what lets this code through`,
  refused: (part) => `allows only what is also a ${part}, which shuts out values that belong here`,
  differs: (part) => `adds ${part} to the type, and that is the part which does not belong`,
};

function* ofMembers(
  node: TSUnionType | TSIntersectionType,
  tree: Tree,
  complaint: Complaint,
): Iterable<Trial> {
  const [isUnion, isTaken] = [node.type === "TSUnionType", isInParameter(node, tree)];
  if (isUnion && isTaken && complaint === "refused") return;
  const effectOf = (part: string): string => {
    if (sideOfTest(node, tree)) return `has ${part} among its members, and that decides the test here`;
    if (!isUnion) return OF_INTERSECTION[complaint](part);
    return complaint === "allowed"
      ? `has ${part} among its members, so that is let in as well`
      : `includes ${part}, so the compiler counts that as possible. It goes by what is declared, and not by what the value is when the code runs`;
  };
  for (const member of node.types) {
    const rest = node.types.filter((other) => other !== member).map((other) => tree.textOf(other));
    const reason = `${code(tree.textOf(node))} ${effectOf(code(tree.textOf(member)))}.`;
    yield trial(node, rest.join(isUnion ? " | " : " & "), reason);
  }
}

export const typeTrials: TrialMaker = function* (node, tree, symptom) {
  const { complaint } = symptom;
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
      if (node.type === "TSArrayType" && !side && hasGained(/\[\]/g, symptom))
        yield trial(
          node,
          "[]",
          `${own} is an array of any length, and not the empty tuple. So what is built on it forgets how many elements there are, and which type stands where.`,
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
      return yield* ofMembers(node, tree, complaint);
    case "TSIndexedAccessType":
      if (!side && hasGained(/\bundefined\b/g, symptom))
        yield {
          ...trial(
            node,
            `Exclude<${text}, undefined>`,
            `${own} brings \`undefined\` into the type. Looking up an optional property gives its type together with \`undefined\`.`,
          ),
          isDeciding: node.indexType.type === "TSLiteralType",
        };
      if (/^["']length["']$/.test(tree.textOf(node.indexType)))
        yield trial(
          node.objectType,
          `Required<${tree.textOf(node.objectType)}>`,
          `${own} is not one number when some elements are optional. It is the union of every length that the tuple may have, so a shorter one counts too.`,
        );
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
        if (complaint !== "allowed")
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
