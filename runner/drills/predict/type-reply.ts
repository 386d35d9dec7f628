import type { Node } from "@babel/types";
import type { Question } from "../../catalog/drills-file.ts";
import type { Judge } from "../../judge/index.ts";
import { descendants } from "../../syntax/nodes.ts";
import { parseAnswer } from "../../syntax/parse-answer.ts";
import { tokensOf } from "../../syntax/tokens.ts";
import { withAskedType } from "./truth.ts";

export type Marking = { readonly right: boolean } | { readonly unreadable: string };

const LEAVES_WORK = /^TS(TypeQuery|IndexedAccessType|ConditionalType|MappedType|ImportType)$/;

/** The second way takes `A & B` for the flat object, which the compiler's own test of identity does not. */
const SAME_TYPE = `import type { Alike as Alike$, Equal as Equal$ } from "kata/types";
type Same$ = Equal$<Asked$, Reply$> extends true ? true
  : [Asked$, Reply$] extends [Reply$, Asked$] ? Alike$<Asked$, Reply$> : false;
const same$: Same$ = true;`;

function namesIn(text: string): string[] {
  return tokensOf(text).flatMap(({ text, isName }) => (isName ? text : []));
}

function leavesWork(node: Node): boolean {
  return LEAVES_WORK.test(node.type) || (node.type === "TSTypeOperator" && node.operator === "keyof");
}

/** The code's aliases that work a type out, directly or through another, and so are part of the question. */
function workingAliases({ code, subject }: Question): string[] {
  const aliases = (parseAnswer(code)?.program.body ?? []).filter(
    (node) => node.type === "TSTypeAliasDeclaration",
  );
  const works = (node: Node): boolean =>
    leavesWork(node) || (node.type === "TSTypeReference" && Boolean(node.typeParameters));
  return aliases
    .filter((alias) => descendants(alias).some(works) || namesIn(subject).includes(alias.id.name))
    .map(({ id }) => id.name);
}

/** Why `reply` is not a type spelt out, if it is not. It may use whatever the compiler's own spelling, `truth`, does. */
export function typeReplyFault(question: Question, truth: string, reply: string): string | undefined {
  const [alias, ...others] = parseAnswer(`type Reply = ${reply}`)?.program.body ?? [];
  if (!alias || others.length > 0 || /\/[/*]/.test(reply.replace(/"[^"]*"|'[^']*'/g, "")))
    return "Write a type, such as number[] or { a: string }.";
  const asked = question.ask === "type" ? namesIn(question.subject).slice(0, 1) : [];
  const barred = ["Asked$", ...asked, ...workingAliases(question)].filter(
    (one) => !namesIn(truth).includes(one),
  );
  const isBarred = (node: Node): boolean =>
    node.type === "TSTypeReference" &&
    node.typeName.type === "Identifier" &&
    barred.includes(node.typeName.name);
  return descendants(alias).some((node) => (leavesWork(node) && reply !== truth) || isBarred(node))
    ? "Spell the type out: that leaves the working to the compiler."
    : undefined;
}

/** A file that compiles only if `reply` is the type that is asked for. */
export function comparisonOf(question: Question, reply: string): string {
  return `${withAskedType(question)}\ntype Reply$ = ${reply}\n;${SAME_TYPE}`;
}

export async function compareType(
  question: Question,
  truth: string,
  reply: string,
  judge: Judge,
): Promise<Marking> {
  const unreadable = typeReplyFault(question, truth, reply);
  if (unreadable) return { unreadable };
  const source = comparisonOf(question, reply);
  const checked = await judge.typeCheck({}, "reply.ts", source);
  if ("excess" in checked) return { unreadable: "It holds up the compiler. Write it more simply." };
  const error = checked.value.find(({ offset }) => offset < source.length - SAME_TYPE.length);
  if (error) return { unreadable: error.text };
  // Within a function's type, `any` would pass for anything.
  const addsAny = namesIn(reply).includes("any") && !namesIn(truth).includes("any");
  return { right: checked.value.length === 0 && !addsAny };
}
