// Small changes to an answer's declarations. When one mends a type check, its reason says what was wrong.
import type { Node } from "@babel/types";
import { type Span, spanOf } from "../../syntax/nodes.ts";
import { typesIn } from "../../syntax/scopes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";

/** Whether the answer's types let in too much, too little, or give another type than the one wanted. */
export type Complaint = "allowed" | "refused" | "differs";

export interface Trial extends Span {
  readonly text: string;
  /** What is true of the answer as it stands, if the change mends it. It follows "On line N, ". */
  readonly reason: string;
  /** True when the reason is about what a type parameter became. */
  readonly infers?: boolean;
}

export type TrialMaker = (node: Node, tree: Tree, complaint: Complaint) => Iterable<Trial>;

export function trial(place: Node | Span, text: string, reason: string, infers = false): Trial {
  return { ...spanOf(place), text, reason, infers };
}

export const at = (offset: number): Span => ({ start: offset, end: offset });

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

function parametersAt(node: Node, tree: Tree): string[] {
  return tree.ancestorsOf(node).filter(({ type }) => !/^(Program|BlockStatement)$/.test(type)).flatMap(typesIn);
}

/** The parameter, property or function whose annotation holds `node`. */
function holderOf(node: Node, tree: Tree): Node | undefined {
  const annotation = tree.ancestorsOf(node).find(({ type }) => type === "TSTypeAnnotation");
  return annotation && tree.parentOf(annotation);
}

function* ofName(node: Node, tree: Tree, complaint: Complaint): Iterable<Trial> {
  const [text, generics, holder] = [tree.textOf(node), parametersAt(node, tree), holderOf(node, tree)];
  const isInput = tree.ancestorsOf(node).some((one) => isParameter(one, tree));
  const where = holder && isParameter(holder, tree) ? ` in ${code(tree.textOf(holder))}` : "";
  if (generics.includes(text) && isInput && !tree.text.slice(0, spanOf(node).start).endsWith("NoInfer<")) {
    const reason = `the ${code(text)}${where} has a say in what ${code(text)} becomes. So this argument is not checked against a type that is already settled: it helps to choose the type.`;
    yield trial(node, `NoInfer<${text}>`, reason, true);
  }
  const isOpen = /^(any|unknown|object)$/.test(text);
  const isInResult = holder !== undefined && !isInput && !generics.includes(text) && complaint !== "allowed";
  for (const other of generics.filter((name) => name !== text && (isOpen || isInResult || generics.includes(text)))) {
    const reason = generics.includes(text)
      ? `the ${code(text)}${where || ` in ${code(tree.textOf(tree.parentOf(node) ?? node))}`} is not the type parameter that stands for this value, so it gets the type of another.`
      : `${code(text)}${where} is not tied to the type parameter ${code(other)}, so ${isInput ? "this argument is never compared with it" : "what the caller's type was is forgotten here"}.`;
    yield trial(node, isInput && isOpen ? `NoInfer<${other}>` : other, reason, true);
  }
}

export function isParameter(node: Node, tree: Tree): boolean {
  const owner = tree.parentOf(node);
  if (!owner || owner.type === "TSTypeParameterDeclaration" || owner.type === "TSTypeParameterInstantiation") return false;
  const list: readonly Node[] = "params" in owner ? owner.params : "parameters" in owner ? owner.parameters : [];
  return list.includes(node);
}

function* ofReference(node: Extract<Node, { type: "TSTypeReference" }>, tree: Tree, complaint: Complaint): Iterable<Trial> {
  const [name, own, first] = [tree.textOf(node.typeName), code(tree.textOf(node)), node.typeParameters?.params[0]];
  const inner = first ? tree.textOf(first) : "";
  if (Object.hasOwn(WRAPPERS, name)) yield trial(node, `(${inner})`, `${own} ${WRAPPERS[name]}.`);
  if (name === "NoInfer") yield trial(node, inner, `${own} keeps this argument from having a say in ${code(inner)}, which is then settled without it.`, true);
  if (/^(Array|Map|Set)$/.test(name)) yield trial(node.typeName, `Readonly${name}`, changeable(own, complaint));
  if (/^Readonly(Array|Map|Set)$/.test(name)) yield trial(node.typeName, name.slice("Readonly".length), `${own} ${READ_ONLY}`);
  yield* ofName(node, tree, complaint);
}

const READ_ONLY = "is read-only, and that is another type than the one that may be changed.";

function changeable(own: string, complaint: Complaint): string {
  return complaint === "refused"
    ? `${own} claims the right to change its contents, so a read-only value cannot be given for it.`
    : `${own} is a type whose contents may be changed, so it lets whoever holds it write to it.`;
}

function* ofConditional(node: Extract<Node, { type: "TSConditionalType" }>, tree: Tree): Iterable<Trial> {
  const [check, bound, yes, no] = [node.checkType, node.extendsType, node.trueType, node.falseType].map((one) => tree.textOf(one));
  const [test, span] = [code(`${check} extends ${bound}`), { start: spanOf(node).start, end: spanOf(node.extendsType).end }];
  if (parametersAt(node, tree).includes(check ?? ""))
    yield trial(span, `[${check}] extends [${bound}]`, `${test} has a bare type parameter on its left, so it distributes: a union is split, each member is tested alone, and the results are joined. \`never\` has no members, and gives \`never\`.`, true);
  if (/^\[\w+\]$/.test(check ?? "") && /^\[.*\]$/s.test(bound ?? ""))
    yield trial(span, `${check?.slice(1, -1)} extends (${bound?.slice(1, -1)})`, `the brackets in ${test} stop it from distributing, so a union is tested as a whole and not member by member.`, true);
  yield trial(node, `(${no})`, `the test ${test} holds in this case too, so the type becomes ${code(yes ?? "")} and the other branch is never consulted.`, true);
  yield trial(node, `(${yes})`, `the test ${test} does not hold in this case, so the type falls through to ${code(no ?? "")}.`, true);
}

/** Changes within a written type. */
export const typeTrials: TrialMaker = function* (node, tree, complaint) {
  const [text, own] = [tree.textOf(node), code(tree.textOf(node))];
  if (/^TS(Any|Unknown|Object|Number|String)Keyword$/.test(node.type)) yield* ofName(node, tree, complaint);
  switch (node.type) {
    case "TSTypeReference":
      return yield* ofReference(node, tree, complaint);
    case "TSConditionalType":
      return yield* ofConditional(node, tree);
    case "TSArrayType":
    case "TSTupleType":
      if (tree.parentOf(node)?.type !== "TSTypeOperator") yield trial(node, `(readonly ${text})`, changeable(own, complaint));
      for (const item of node.type === "TSTupleType" ? node.elementTypes.filter(({ type }) => type === "TSRestType") : [])
        yield trial(item, "...[]", `${code(tree.textOf(item))} in ${own} makes room for more elements than there should be.`);
      return;
    case "TSTypeOperator":
      if (node.operator === "readonly") yield trial(node, tree.textOf(node.typeAnnotation), `${own} ${READ_ONLY}`);
      return;
    case "TSUnionType":
    case "TSIntersectionType":
      for (const member of node.types) {
        const [isUnion, part] = [node.type === "TSUnionType", code(tree.textOf(member))];
        const rest = node.types.filter((other) => other !== member).map((other) => tree.textOf(other));
        const effect = !isUnion ? `also demands ${part}, which narrows it too far` : complaint === "allowed" ? `has ${part} among its members, so that is let in as well` : `includes ${part}, so to the compiler the value may be that, whatever it is when the code runs`;
        yield trial(node, rest.join(isUnion ? " | " : " & "), `${own} ${effect}.`);
      }
      return;
    case "TSMappedType": {
      const [head = "", mark = ""] = /^[\s\S]*?\]([-+]?\??)(?=\s*:)/.exec(text) ?? [];
      const end = spanOf(node).start + head.length;
      const place = { start: end - mark.length, end };
      if (mark) yield trial(place, "", `the ${code(mark)} of this mapped type makes every property ${mark === "-?" ? "required, even those that were optional" : "optional, so each may be missing or `undefined`"}.`);
      else if (head) {
        yield trial(place, "?", "this mapped type makes properties required that a caller must be able to leave out.");
        yield trial(place, "-?", "this mapped type copies each `?` from the type that it maps over, so those properties stay optional and bring `undefined` along.");
      }
      if (node.readonly) return;
      yield trial(at(spanOf(node).start + 1), " readonly ", "this mapped type gives properties that may be assigned to.");
      return yield trial(at(spanOf(node).start + 1), " -readonly ", "this mapped type copies each `readonly` from the type that it maps over.");
    }
  }
};
