// Reads what an example says of itself, in comments like `// 40`, `// typed string` and `// throws a TypeError`.
import type { Comment, Node, Statement } from "@babel/types";
import { parseTypeScript, type Span, spanOf } from "../../../syntax/nodes.ts";

/** Each is source code: a literal, a type, and the class of an error. */
interface Stated {
  readonly value?: string | undefined;
  readonly type?: string | undefined;
  readonly throws?: string | undefined;
}

export interface Claim extends Stated {
  /** The statement that the comment follows. */
  readonly span: Span;
  /** An expression, or the name of the variable or the type that the statement declares. */
  readonly subject: string;
  readonly about: "expression" | "variable" | "type";
  readonly comment: string;
}

/** After one of these, a comment is likelier to show the collection than the call's own result. */
const CHANGES_IN_PLACE = /^(push|pop|shift|unshift|splice|set|add|delete|clear)$/;

function soleStatement(code: string): Statement | undefined {
  try {
    const file = parseTypeScript(code);
    const wasRepaired = "errors" in file && Array.isArray(file.errors) && file.errors.length > 0;
    return file.program.body.length === 1 && !wasRepaired ? file.program.body[0] : undefined;
  } catch {
    return undefined;
  }
}

function expressionIn(code: string): Node | undefined {
  const statement = soleStatement(`(${code}\n)`);
  return statement?.type === "ExpressionStatement" ? statement.expression : undefined;
}

function isLiteral(node: Node | null | undefined): boolean {
  switch (node?.type) {
    case "Identifier":
      return ["undefined", "NaN", "Infinity"].includes(node.name);
    case "UnaryExpression":
      return node.operator === "-" && isLiteral(node.argument);
    case "ArrayExpression":
      return node.elements.every(isLiteral);
    case "ObjectExpression":
      return node.properties.every((field) => field.type === "ObjectProperty" && isLiteral(field.value));
    case "NewExpression":
      return (
        node.callee.type === "Identifier" &&
        /^[A-Z]/.test(node.callee.name) &&
        node.arguments.every(isLiteral)
      );
    default:
      return /^(String|Numeric|BigInt|Boolean|Null)Literal$/.test(node?.type ?? "");
  }
}

/** Code for the value that `text` shows. A typed array may be written as it prints: `Int32Array [1, 2]`. */
function valueIn(text: string): string | undefined {
  const code = text.replace(/^(\w+Array) (\[.*\])$/, "new $1($2)");
  return isLiteral(expressionIn(code)) ? code : undefined;
}

function typeIn(text: string): string | undefined {
  return soleStatement(`type T = ${text}`)?.type === "TSTypeAliasDeclaration" ? text : undefined;
}

function statedIn(comment: string, about: Claim["about"]): Stated {
  if (about === "type") return { type: typeIn(comment) };
  const [, throws] = /^(?:throws (?:an? |new )?)?(\w*Error)(?:$|[:(])/.exec(comment) ?? [];
  if (throws) return { throws };
  const text = comment.replace(/^still /, "");
  const [, shown = text, typed] = /^(?:(.*), )?typed (.*)$/.exec(text) ?? [];
  const value = valueIn(shown);
  return { value, type: typed === undefined ? (value ? undefined : typeIn(text)) : typeIn(typed) };
}

function subjectOf(statement: Node, code: string): Pick<Claim, "subject" | "about"> | undefined {
  const textOf = (node: Node): string => code.slice(spanOf(node).start, spanOf(node).end);
  if (statement.type === "TSTypeAliasDeclaration") {
    return statement.typeParameters ? undefined : { subject: statement.id.name, about: "type" };
  }
  if (statement.type === "VariableDeclaration") {
    const { id } = statement.declarations.at(-1) ?? {};
    return id?.type === "Identifier" ? { subject: id.name, about: "variable" } : undefined;
  }
  if (statement.type !== "ExpressionStatement") return undefined;
  const { expression } = statement;
  const callee = expression.type === "CallExpression" ? textOf(expression.callee) : "";
  const logged = expression.type === "CallExpression" && callee === "console.log" && expression.arguments;
  if (logged)
    return logged.length === 1 && logged[0] ? { subject: textOf(logged[0]), about: "expression" } : undefined;
  return { subject: textOf(expression), about: "expression" };
}

function changesSomething(statement: Node): boolean {
  if (statement.type !== "ExpressionStatement") return false;
  const { expression } = statement;
  const callee = expression.type === "CallExpression" ? expression.callee : undefined;
  const method = callee?.type === "MemberExpression" ? callee.property : undefined;
  return (
    /^(Assignment|Update)Expression$/.test(expression.type) ||
    (method?.type === "Identifier" && CHANGES_IN_PLACE.test(method.name))
  );
}

/** The comment that ends the statement's last line, or else the lines of comment straight below it. */
function commentAfter(end: number, code: string): string {
  const [, beside, below] = /^(?:[ \t]*(\/\/.*)|[ \t]*((?:\n[ \t]*\/\/.*)+))/.exec(code.slice(end)) ?? [];
  return (beside ?? below ?? "")
    .replace(/\n?[ \t]*\/\/ @ts-[\s\S]*/, "")
    .replace(/^\s*\/\/\s*/gm, " ")
    .replace(/\s*\n\s*/g, " ")
    .trim();
}

/** True for a statement under `@ts-expect-error`, which is shown to be refused and not to be run. */
export function isRefused(statement: Node, comments: readonly Comment[]): boolean {
  return comments.some(
    ({ value, loc }) =>
      /^\s*@ts-expect-error/.test(value) && loc?.end.line === (statement.loc?.start.line ?? 0) - 1,
  );
}

/** The claims after the top-level statements of an example. Any other comment is prose. */
export function claimsIn(code: string): Claim[] {
  const { program, comments } = parseTypeScript(code);
  return program.body.flatMap((statement): Claim[] => {
    const span = spanOf(statement);
    const comment = commentAfter(span.end, code);
    const subject = subjectOf(statement, code);
    if (!subject || comment === "" || isRefused(statement, comments ?? [])) return [];
    const stated = statedIn(comment, subject.about);
    const isClaim =
      stated.throws ?? (changesSomething(statement) ? undefined : (stated.value ?? stated.type));
    return isClaim ? [{ span, comment, ...subject, ...stated }] : [];
  });
}

/** Sentences like "`Number("")` is `0`", each as an example of one line. */
export function claimsInSentences(prose: string): string[] {
  return [...prose.matchAll(/`([^`]+)`\s+(?:is|gives)\s+(?:`([^`]+)`|(true|false)\b)/g)].flatMap(
    ([, subject = "", quoted, plain = ""]) =>
      /^(Call|Binary)Expression$/.test(expressionIn(subject)?.type ?? "") && valueIn(quoted ?? plain)
        ? `${subject}; // ${quoted ?? plain}`
        : [],
  );
}
