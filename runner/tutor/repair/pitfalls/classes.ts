// What makes an instance, the order in which a class builds one, and the modifiers that are gone when it runs.
import type { ClassBody, Node, ObjectExpression } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import { boundNames, isFunction, lineOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { append, reduceTo } from "../edit.ts";
import { functionAround, ownNodes, type Say } from "../reading/code.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

function* ofFieldOrder(node: ClassBody, tree: Tree, say: Say): Iterable<Pitfall> {
  const { body } = node;
  const fields = body.filter((one) => one.type === "ClassProperty" || one.type === "ClassPrivateProperty");
  const builder = body.find((one) => one.type === "ClassMethod" && one.kind === "constructor");
  const assigned = (builder ? ownNodes(builder) : []).flatMap((one) =>
    one.type === "AssignmentExpression" ? [one] : [],
  );
  for (const [index, field] of fields.entries()) {
    const { value } = field;
    if (field.static || !value || isFunction(value)) continue;
    for (const read of [value, ...ownNodes(value)]) {
      if (read.type !== "MemberExpression" || read.object.type !== "ThisExpression") continue;
      const name = tree.textOf(read.property);
      const setter =
        fields.slice(index + 1).find((one) => one.value && tree.textOf(one.key) === name) ??
        assigned.find(({ left }) => tree.textOf(left) === tree.textOf(read)) ??
        (builder ? ownNodes(builder) : []).find(
          (one) =>
            one.type === "TSParameterProperty" &&
            new RegExp(`^[\\w ]*\\b${name.replaceAll("$", "\\$")}\\b`).test(tree.textOf(one)),
        );
      if (setter)
        yield {
          node: read,
          isSure: true,
          why: say`the field ${field.key} reads ${read} before line ${lineOf(setter)} has set it. Fields get their values from top to bottom, and all of them before the constructor's own work.`,
        };
    }
  }
  const owner = tree.parentOf(node);
  if (!owner || !("superClass" in owner) || !owner.superClass) return;
  for (const field of fields.filter(
    (one) => !one.static && one.type === "ClassProperty" && !one.declare && !one.value,
  ))
    yield {
      node: field,
      meant: reduceTo(field, "", 0),
      isRough: true,
      why: say`declaring ${field.key} here makes the field anew after \`super(…)\` returns, so whatever the parent had put there is replaced by \`undefined\`.`,
    };
}

function* ofModifiers(node: ClassBody, tree: Tree, say: Say): Iterable<Pitfall> {
  const builder = node.body.find((one) => one.type === "ClassMethod" && one.kind === "constructor");
  const parameters =
    builder?.type === "ClassMethod" ? builder.params.filter((one) => one.type === "TSParameterProperty") : [];
  const fields = node.body.filter((one) => one.type === "ClassProperty").filter((one) => !one.static);
  const all = [...fields, ...parameters];
  const nameOf = (one: (typeof all)[number]): string =>
    one.type === "ClassProperty" ? tree.textOf(one.key) : boundNames(one).join();
  const [fixed, ...more] = all.filter((one) => one.readonly);
  // Freezing locks every field, and the check may mind only one that is not `readonly`.
  const others = all
    .filter((one) => !one.readonly)
    .map((one) => `Object.defineProperty(this, ${JSON.stringify(nameOf(one))}, { writable: false });`);
  if (fixed && builder && !/\bfreeze\b/.test(tree.text))
    yield {
      node: fixed,
      uses: more,
      meant: append(builder, "Object.freeze(this);", tree),
      control: append(builder, [...others, "Object.seal(this);"].join(" "), tree),
      why:
        more.length === 0
          ? say`\`readonly\` in ${fixed} binds only the compiler. When the code runs it is an ordinary property, which untyped code can assign to.`
          : `\`readonly\` binds only the compiler. When the code runs, ${[fixed, ...more].map((one) => code(nameOf(one))).join(" and ")} are ordinary properties, which untyped code can assign to.`,
    };
  for (const field of fields.filter(
    (one) => one.accessibility === "private" && one.key.type === "Identifier",
  )) {
    const name = tree.textOf(field.key).replaceAll("$", "\\$");
    const hidden = tree
      .textOf(node)
      .replace(new RegExp(`private (?:readonly )?(${name})\\b`), "#$1")
      .replace(new RegExp(`\\.(${name})\\b`, "g"), ".#$1");
    yield {
      node: field,
      meant: rewrite(node, hidden),
      isRough: true,
      why: say`\`private\` binds only the compiler. When the code runs, ${field.key} is an ordinary property, which other code can list, read and assign to.`,
    };
  }
}

/** The type that is written for the place where `value` is put. */
function typeWrittenFor(value: Node, tree: Tree): Node | null | undefined {
  const parent = tree.parentOf(value);
  if (parent?.type === "ReturnStatement" || (parent && isFunction(parent)))
    return functionAround(value, tree)?.returnType;
  if (parent?.type === "AssignmentExpression") {
    const name = tree.textOf(parent.left).replace(/^this\./, "");
    const fields = tree.nodes.filter(
      (one) => one.type === "ClassProperty" || one.type === "ClassPrivateProperty",
    );
    return fields.find(({ key }) => tree.textOf(key) === name)?.typeAnnotation;
  }
  const holder =
    parent?.type === "VariableDeclarator"
      ? parent.id
      : parent?.type === "AssignmentPattern"
        ? parent.left
        : parent;
  return holder && "typeAnnotation" in holder ? holder.typeAnnotation : undefined;
}

function* ofImitation(node: ObjectExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  const type = typeWrittenFor(node, tree);
  const name = type && /^\W*([A-Z]\w*)/.exec(tree.textOf(type))?.[1];
  const mayBeClass = tree.nodes.some((one) =>
    one.type === "ImportSpecifier"
      ? one.local.name === name
      : one.type === "ClassDeclaration" && boundNames(one)[0] === name,
  );
  if (name && mayBeClass)
    yield {
      node,
      isRough: true,
      meant: rewrite(node, `Object.setPrototypeOf(${tree.textOf(node)}, ${name}.prototype)`),
      why: say`${node} has the shape of \`${name}\`, which is all that the compiler asks, but it is a plain object. The constructor never runs for it, so it is no instance of the class.`,
    };
}

export const classPitfalls: PitfallRule = function* (node, tree, say) {
  if (node.type === "ObjectExpression") yield* ofImitation(node, tree, say);
  if (node.type !== "ClassBody") return;
  yield* ofFieldOrder(node, tree, say);
  yield* ofModifiers(node, tree, say);
};
