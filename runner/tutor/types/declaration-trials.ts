// Changes to what a declaration says about itself: its modifiers, constraints, annotation and overloads.
import type { Node } from "@babel/types";
import { spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { hasLost, type Symptom } from "./symptom.ts";
import { at, isParameter, type Trial, type TrialMaker, trial } from "./trial.ts";

function* ofOptional(node: Node, name: Node, tree: Tree, symptom: Symptom): Iterable<Trial> {
  const own = /^[#\w$]+/.exec(tree.textOf(name))?.[0];
  if (!own) return;
  const end = spanOf(name).start + own.length;
  if (tree.text[end] !== "?") {
    if (symptom.complaint === "refused")
      yield trial(at(end), "?", `${code(own)} is required, so it cannot be left out or be \`undefined\`.`);
    return;
  }
  const isField = tree.parentOf(node)?.type === "TSParameterProperty";
  const reason = hasLost(/\bundefined\b/g, symptom)
    ? `the \`?\` on ${code(own)} makes room for \`undefined\` by itself, so that part of the argument's type is left out of what is inferred from it.`
    : isField
      ? `${code(`${own}?`)} declares a field as well as a parameter, and the \`?\` makes both optional. So the field's type includes \`undefined\`, whatever the constructor then assigns.`
      : `the \`?\` makes ${code(own)} optional: it may be left out, and its type includes \`undefined\`.`;
  yield trial({ start: end, end: end + 1 }, "", reason);
}

function* ofModifiers(node: Node, key: Node, tree: Tree): Iterable<Trial> {
  const [{ start }, name] = [spanOf(node), code(/^[#\w$]*/.exec(tree.textOf(key))?.[0] ?? "")];
  const head = tree.text.slice(start, spanOf(key).start);
  const word = (text: string): { start: number; end: number } => ({
    start: start + head.indexOf(text),
    end: start + head.indexOf(text) + text.length,
  });
  if (head.includes("readonly"))
    yield trial(
      word("readonly"),
      node.type === "TSParameterProperty" && head.trim() === "readonly" ? "public" : "",
      `${name} is \`readonly\`, so no other code may assign to it.`,
    );
  else if (!/Method/.test(node.type))
    yield trial(
      at(spanOf(key).start),
      "readonly ",
      `nothing marks ${name} as read-only, so the compiler lets any code assign to it.`,
    );
  for (const access of ["private", "protected"].filter((one) => head.includes(one)))
    yield trial(
      word(access),
      "public",
      `${name} is ${code(access)}, so code outside the class${access === "protected" ? " and its subclasses" : ""} cannot use it.`,
    );
  if (head.includes("protected"))
    yield trial(
      word("protected"),
      "private",
      `${name} is \`protected\`, which still lets every subclass use it.`,
    );
}

function* ofResult(node: Node, annotation: Node, tree: Tree, symptom: Symptom): Iterable<Trial> {
  const written = code(tree.textOf(annotation).replace(/^:/, ""));
  if (/Method/.test(node.type) && /^`[A-Z]\w*`$/.test(written))
    yield trial(
      annotation,
      ": this",
      `the return type ${written} names one fixed class. Called on a subclass, the method still promises only a ${written}, so the subclass is forgotten.`,
    );
  if (symptom.complaint === "refused" && symptom.details.includes("same property in base type")) {
    // An override is refused because the annotation promises too much, so nothing is lost by it.
    if (written === "`this`" && symptom.details.includes("to type 'this'"))
      yield trial(
        annotation,
        ": any",
        "the type `this` promises the very class of the object, whichever subclass that is. Every override is held to that, and one that names a fixed class cannot keep the promise for its own subclasses.",
      );
    return;
  }
  // Leaving out the answer's own object type would hide a fault in one of its members.
  const isOwnShape = tree.nodes.some(
    (one) =>
      (one.type === "TSInterfaceDeclaration" ||
        (one.type === "TSTypeAliasDeclaration" && one.typeAnnotation.type === "TSTypeLiteral")) &&
      one.id.name === /\w+/.exec(written)?.[0],
  );
  if (isOwnShape) return;
  if (("body" in node && node.body) || ("init" in node && node.init) || ("value" in node && node.value))
    yield trial(
      annotation,
      "",
      written === "`any`"
        ? "the annotation `any` throws away the type that the compiler would have worked out, and turns off every check on what comes from it."
        : `the annotation ${written} replaces the type that the compiler would have worked out from the code. Other code sees only the annotation, so what it leaves out is lost.`,
    );
}

export const overloadTrials: TrialMaker = function* (node, tree, { complaint }) {
  if (!/^TS(Declare(Function|Method)|CallSignatureDeclaration)$/.test(node.type)) return;
  const parent = tree.parentOf(node);
  const own = parent?.type === "ExportNamedDeclaration" ? parent : node;
  const [text, { start, end }] = [tree.textOf(own), spanOf(own)];
  const head = /^[^(<]*[(<]/.exec(text)?.[0].slice(0, -1) ?? "";
  const family = tree.nodes.filter(
    (other) =>
      tree.parentOf(other) === tree.parentOf(own) && /^[^(<]*/.exec(tree.textOf(other))?.[0] === head,
  );
  const later = family.filter((other) => spanOf(other).start >= end);
  // Without its only overload, a function shows the signature of its body.
  const isAlone = family.length === 2 && later.some((one) => tree.textOf(one).endsWith("}"));
  const effect = isAlone
    ? "is all that callers see. It hides the signature of the body, with which this code would be typed as it should be"
    : complaint === "allowed"
      ? "accepts this call, which no other overload would"
      : "takes this call, since the compiler uses the first overload that fits. So its return type is the one that callers get, and it promises the wrong thing for such arguments";
  if (later.length > 0)
    yield trial(own, "", `the overload ${code(tree.textOf(node).replace(/;$/, ""))} ${effect}.`);
  for (const other of later.filter((one) => !tree.textOf(one).endsWith("}"))) {
    const moved = `${tree.text.slice(end, spanOf(other).end)}\n${text}`;
    const reason = `this overload stands above the one on line ${other.loc?.start.line}, and takes the same call. The compiler uses the first overload that fits, not the best, so this call never reaches the later one.`;
    yield trial({ start, end: spanOf(other).end }, moved, reason);
  }
};

export function tupleTrial(literal: Node, tree: Tree): Trial {
  const text = tree.textOf(literal);
  return trial(
    literal,
    `(${text} satisfies [] | unknown[])`,
    `${code(text)} is inferred as an array of any length, and not as a tuple. So what is built from it forgets how many elements there are, and which type stands where.`,
  );
}

export const declarationTrials: TrialMaker = function* (node, tree, symptom) {
  if (node.type === "ArrayExpression" && !/^(TS|VariableDeclarator)/.test(tree.parentOf(node)?.type ?? ""))
    return yield tupleTrial(node, tree);
  if (node.type === "TSNamedTupleMember") return yield* ofOptional(node, node.label, tree, symptom);
  if (node.type === "TSParameterProperty") return yield* ofModifiers(node, node.parameter, tree);
  if (
    node.type === "Identifier" &&
    node.typeAnnotation &&
    (isParameter(node, tree) || tree.parentOf(node)?.type === "TSParameterProperty")
  )
    return yield* ofOptional(node, node, tree, symptom);
  if ("returnType" in node && node.returnType) yield* ofResult(node, node.returnType, tree, symptom);
  if (node.type === "ClassMethod") yield* ofModifiers(node, node.key, tree);
  if (node.type === "TSPropertySignature" || node.type === "ClassProperty") {
    yield* ofOptional(node, node.key, tree, symptom);
    yield* ofModifiers(node, node.key, tree);
    if (node.typeAnnotation) yield* ofResult(node, node.typeAnnotation, tree, symptom);
  }
  if (node.type !== "VariableDeclarator" || !node.init) return;
  const annotation = "typeAnnotation" in node.id ? node.id.typeAnnotation : undefined;
  if (annotation && symptom.complaint !== "allowed") yield* ofResult(node, annotation, tree, symptom);
  if (!/^(Array|Object)Expression$/.test(node.init.type)) return;
  if (annotation) {
    const reason = `the annotation ${code(tree.textOf(annotation).slice(1))} becomes the variable's whole type, so which value stands in which entry is lost to every type that is read from it.`;
    yield trial(
      { start: spanOf(annotation).start, end: spanOf(node).end },
      ` = ${tree.textOf(node.init)} as const`,
      reason,
    );
  } else
    yield trial(
      at(spanOf(node.init).end),
      " as const",
      `the compiler gives ${code(tree.textOf(node.id))} a general type, as for something that may be changed later. So exactly which values are written there, and where, is not part of its type.`,
    );
};
