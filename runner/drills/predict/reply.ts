// Whether a learner's reply says the same as the truth, in whatever spelling.
import { isDeepStrictEqual } from "node:util";
import type { Question } from "../../catalog/drills-file.ts";
import type { Judge } from "../../judge/index.ts";
import { readLiteral } from "./literal.ts";
import type { Truth } from "./truth.ts";
import { compareType, type Marking } from "./type-reply.ts";

const LONGEST_REPLY = 500;
const YES = /^(y|yes|true|ok|(yes,? )?(it )?(does|compiles|does compile))$/i;
const NO = /^(n|no|false|(compile |type )?error|(no,? )?(it )?(fails|does ?n[o']?t( compile)?))$/i;
const THROWS =
  /^(?:(?:it )?(?:throws?|errors|raises|crashes)\b:? ?)?(?:an? |new )?(?:(\w*error|exception|stack overflow)\b(?:[:(].*)?)?$/i;

function yesOrNo(reply: string): boolean | undefined {
  const word = reply.replace(/^(["'])(.*)\1$/, "$2");
  return YES.test(word) || (NO.test(word) ? false : undefined);
}

function namesError(name: string, truth: Truth): boolean {
  if (truth.is !== "thrown") return false;
  const overflow = truth.message.startsWith("Maximum call stack") ? ["stack overflow"] : [];
  return ["error", "exception", ...overflow, ...truth.names].some((one) => one.toLowerCase() === name);
}

function compareValue(reply: string, truth: Truth): Marking {
  const wanted = truth.is === "value" ? readLiteral(truth.text) : undefined;
  const given =
    readLiteral(reply) ?? readLiteral(reply.toLowerCase().match(/^(true|false|null|undefined)$/)?.[0] ?? "");
  if (given) return { right: isDeepStrictEqual(given, wanted) };
  // A shell takes the quotes off a string.
  if (wanted?.value === reply) return { right: true };
  const named = reply.replace(/^(it )?throws (an? )?/i, "").toLowerCase();
  if (namesError(named, truth)) return { right: true };
  const thrown = THROWS.exec(reply);
  if (thrown) return { right: namesError(thrown[1]?.toLowerCase() ?? "error", truth) };
  if (typeof wanted?.value === "boolean" && yesOrNo(reply) !== undefined)
    return { right: yesOrNo(reply) === wanted.value };
  return {
    unreadable: `Write the value itself, such as 3, "text", [1, 2] or { a: true }, or else "throws".`,
  };
}

async function compare(question: Question, truth: Truth, reply: string, judge: Judge): Promise<Marking> {
  if (truth.is === "type") return compareType(question, truth.text, reply, judge);
  if (question.ask === "value") return compareValue(reply, truth);
  const compiles = yesOrNo(reply);
  return compiles === undefined
    ? { unreadable: "Reply yes or no." }
    : { right: compiles === (truth.is === "accepted") };
}

export async function markReply(
  question: Question,
  truth: Truth,
  typed: string,
  judge: Judge,
): Promise<Marking> {
  if (typed.length > LONGEST_REPLY) return { unreadable: `Keep it under ${LONGEST_REPLY} characters.` };
  const reply = typed
    .trim()
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/\s*[;.]$/, "");
  if (reply === "") return { unreadable: "It is empty." };
  // Backticks make a string in JavaScript, and only mark code in Markdown, so either reading will do.
  const [, marked] = /^`([^`]+)`$/.exec(reply) ?? [];
  const asCode = marked === undefined ? undefined : await compare(question, truth, marked, judge);
  return asCode && "right" in asCode && asCode.right ? asCode : compare(question, truth, reply, judge);
}
