import type { CallExpression, Node, PropertyAccessExpression } from "typescript/ast";
import {
  getTokenAtPosition,
  isCallExpression,
  isIdentifier,
  isPropertyAccessExpression,
  isTypeQueryNode,
  isTypeReferenceNode,
} from "typescript/ast";
import { type Checker, type Type, TypeFlags, TypeFormatFlags } from "typescript/async";
import type { Checking } from "./session.ts";

export interface TypeMismatch {
  readonly wanted: string;
  readonly found: string;
}

/** `expectTypeOf(x).not.toExtend<T>()` as its head call, its member accesses in order, and its last call. */
interface Assertion {
  readonly head: CallExpression;
  readonly members: readonly PropertyAccessExpression[];
  readonly call: CallExpression;
}

function readAssertion(call: Node): Assertion | undefined {
  if (!isCallExpression(call)) return undefined;
  const members: PropertyAccessExpression[] = [];
  let link: Node = call;
  while (isCallExpression(link) || isPropertyAccessExpression(link)) {
    if (isPropertyAccessExpression(link)) members.unshift(link);
    else if (isIdentifier(link.expression) && link.expression.text === "expectTypeOf")
      return { head: link, members, call };
    link = link.expression;
  }
  return undefined;
}

/** The whole assertion around `offset`, unless the offset is in the expression under test. */
function assertionAt(token: Node, offset: number): Assertion | undefined {
  let found: Assertion | undefined;
  for (let node: Node | undefined = token; node; node = node.parent) found = readAssertion(node) ?? found;
  if (!found || found.members.length === 0) return undefined;
  return offset >= found.head.end || offset <= found.head.expression.end ? found : undefined;
}

/** Without the judge's own folders, which mean nothing to a learner. */
export async function show(checker: Checker, type: Type): Promise<string> {
  const flags = TypeFormatFlags.NoTruncation | TypeFormatFlags.InTypeAlias;
  const text = await checker.typeToString(type, undefined, flags);
  return text.replace(/(?<=\bimport\(")\/kata\/\w+/g, ".").replace(/\bimport\("\.[^"]*"\)\./g, "");
}

/** Every link of the chain carries the type under test as its first type argument; the last sound one counts. */
async function typeFound(checker: Checker, { members }: Assertion): Promise<Type | undefined> {
  for (const member of members.toReversed()) {
    const link = await checker.getTypeAtLocation(member.expression);
    const [subject] = link.isTypeReference() ? await checker.getTypeArguments(link) : [];
    if (subject) return subject;
  }
  return undefined;
}

async function typeWanted(checker: Checker, { members, call }: Assertion): Promise<string> {
  const names = members.map((member) => member.name.text);
  const matcher = names.at(-1) ?? "";
  const [typeArgument] = call.typeArguments ?? [];
  const [argument] = call.arguments;
  const operand = typeArgument
    ? await show(checker, await checker.getTypeFromTypeNode(typeArgument))
    : argument && (await show(checker, await checker.getTypeAtLocation(argument)));
  const phrases: Record<string, string | undefined> = {
    toEqualTypeOf: operand,
    toExtend: `a type assignable to ${operand}`,
    toMatchTypeOf: `a type assignable to ${operand}`,
    toMatchObjectType: `an object type that includes ${operand}`,
    toHaveProperty: `a type with the property ${operand}`,
    toBeCallableWith: "a function that accepts the check's arguments",
    toBeConstructibleWith: "a constructor that accepts the check's arguments",
  };
  const phrase = phrases[matcher] ?? matcher.replace(/^toBe/, "").toLowerCase();
  return names.includes("not") ? `a specific type, and not ${phrase}` : phrase;
}

/** `Expect<Equal<A, B>>` fails at `Equal`, saying only that false is not true. The answer's type may be either side. */
async function explainEqual(checker: Checker, token: Node): Promise<TypeMismatch | undefined> {
  const { parent } = token;
  const isEqual = isIdentifier(token) && /^(Equal|Alike)$/.test(token.text) && isTypeReferenceNode(parent);
  const [first, second] = (isEqual && parent.typeArguments) || [];
  if (!first || !second) return undefined;
  const isWorkedOut = (side: Node): boolean =>
    isTypeQueryNode(side) || (isTypeReferenceNode(side) && Boolean(side.typeArguments));
  const sides = isWorkedOut(second) && !isWorkedOut(first) ? [first, second] : [second, first];
  const [wanted = "", found = ""] = await Promise.all(
    sides.map(async (side) => show(checker, await checker.getTypeFromTypeNode(side))),
  );
  return { wanted, found };
}

/** Says what a failed `expectTypeOf` wanted and found, since the compiler's message shows only its machinery. */
export async function explainAssertion(
  { project, syntaxOf }: Checking,
  path: string,
  offset: number,
): Promise<TypeMismatch | undefined> {
  const file = await syntaxOf(path);
  if (!file) return undefined;
  const token = getTokenAtPosition(file, offset);
  const assertion = assertionAt(token, offset);
  if (!assertion) return explainEqual(project.checker, token);
  const [found, wanted] = await Promise.all([
    typeFound(project.checker, assertion),
    typeWanted(project.checker, assertion),
  ]);
  return {
    wanted,
    found: found ? await show(project.checker, found) : "a type that cannot be examined this way",
  };
}

/**
 * A type that has a compile error in it can satisfy an assertion without a message. Finds such assertions,
 * leaving out those that already have a message at one of the `reported` offsets.
 */
export async function assertionsOnBrokenTypes(
  { project: { checker }, syntaxOf }: Checking,
  path: string,
  reported: readonly number[],
): Promise<{ offset: number; mismatch: TypeMismatch }[]> {
  const file = await syntaxOf(path);
  if (!file) return [];
  const found = await Promise.all(
    [...file.text.matchAll(/\bexpectTypeOf[(<]/g)].map(async ({ index: offset }) => {
      const assertion = assertionAt(getTokenAtPosition(file, offset), offset);
      if (!assertion || reported.some((other) => offset <= other && other < assertion.call.end)) return [];
      const type = await typeFound(checker, assertion);
      if (type && !(type.flags & TypeFlags.Any)) return [];
      const wanted = await typeWanted(checker, assertion);
      return wanted === "any" ? [] : { offset, mismatch: { wanted, found: "a type that does not compile" } };
    }),
  );
  return found.flat();
}
