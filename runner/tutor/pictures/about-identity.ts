// Which failures could be about object identity. It reads only text, as a cheap filter before the probe for a picture.
import type { Suite } from "../../judge/index.ts";
import type { CheckResult, Problem } from "../../verdict/verdict.ts";

/** Some of these patterns would take long on a text that no person wrote. */
const [MOST_CHARACTERS, LONGEST_LINE] = [40_000, 600];

const CHANGES = String.raw`\.(?:push|pop|shift|unshift|splice|sort|reverse|add|set|delete|clear)\(`;
const ASSIGNS = String.raw`(?:\.#?\w+|\[[^\]\n]+\])!? *(?:[-+*|&?]*=(?![=>])|\+\+|--)`;
const WRITES = new RegExp(String.raw`[\w\])!](?:${CHANGES}|${ASSIGNS})|Object\.assign\(|Reflect\.(?:set|de)`);
/** The variable that a check writes to, and what it then reads of it on the way. */
const CHECK_WRITES = new RegExp(
  String.raw`(?<![.\w])(\w+)((?:\.\w+|\[[^\]\n]+\]|\([^()\n]*\))*)!?(?:${CHANGES}|${ASSIGNS})|(?:Object\.assign|Reflect\.(?:set|de\w+))\((\w+)(\.?)`,
  "g",
);
/** A ring cannot be made without storing an object that is already there. */
const LINKS =
  /(?<!\bthis)(?:\.#?\w+|\])!? = [a-z_]\w*(?:\[[^\]\n]+\]|\.\w+)*!?(?: \?\? [^;]*)?;|[=(] ?this[;)]/;
const ASKS_FOR_OBJECT = /very same object|\b(to be|include|contain) (\w+ ?)?[[{]|not to be an? /;
const COMPARES = /[!=]== (?!null|undefined|true|false|["'`\d-])|new Set\(|\.(includes|has)\((?!["'`\d])/;
const KEPT_OBJECTS =
  /^(?:(?:export )?(?:const|let|var)|.*\bstatic(?: readonly)?) (#?\w+)[^=\n(]*= *(?:[[{]|new |[\w.]+\()/gm;
const REPEATS_OBJECT = /(\[[^[\]]*\]|\{[^{}]*\}).*\1/;
const FILLS_WITH_OBJECT = /\.fill\((?![\d"'`-]|null|true|false|undefined)/;

/** The check's code, with that of the functions in its file that it names. */
function codeOf({ files }: Suite, { name }: CheckResult): string {
  for (const { source, checks, shared } of files) {
    const check = checks.find((one) => one.name === name);
    if (!check) continue;
    const called = shared.filter(
      ({ from, declares }) => !from && declares.some((one) => check.uses.has(one)),
    );
    return [check, ...called].map(({ start, end }) => source.slice(start, end)).join("\n");
  }
  return "";
}

function mentions(code: string, name: string | undefined): boolean {
  return new RegExp(String.raw`(?<![.\w])${name}\b`).test(code);
}

/** What the failing assertion looks at. */
function subjectOf(call: string): string {
  const last = call.slice(Math.max(call.lastIndexOf("expect("), 0)).replace(/^.*;\n/s, "");
  return last.replace(/"[^"\n]*"|\)\s*\.(not\.)?to.*/gs, "");
}

/** Setting `a.b` and then reading `a` needs no second way to get there. */
function writesElsewhere(code: string, subject: string): boolean {
  const writes = [...code.replace(/expect\(\s*\(\) =>[^;]*;/g, "").matchAll(CHECK_WRITES)];
  return writes.some(([, variable, inside, argument, insideArgument]) => {
    const name = variable ?? argument;
    return name !== "this" && Boolean(inside || insideArgument || !mentions(subject, name));
  });
}

/** Whether the check looks at a variable again, after it has handed it to something or made another from it. */
function looksBack(code: string, subject: string): boolean {
  const names = [...code.matchAll(/\bconst (\w+)\b/g)].map(([, name]) => name);
  const statements = code.split(/[;{]\n/).filter((statement) => !statement.includes("expect("));
  const madeFrom = statements.map((one) => /^\s*const (\w+) = (\w+)\.\w+\(/.exec(one));
  const isSibling = madeFrom.some(
    (one) =>
      one && mentions(subject, one[1]) && madeFrom.some((other) => other !== one && other?.[2] === one[2]),
  );
  const isUsedBefore = (name: string | undefined): boolean =>
    madeFrom.some((one) => one?.[2] === name) ||
    statements.some((one) => new RegExp(`[(,] ?${name}[,)]`).test(one)) ||
    (subject.replace("expect(", "").startsWith(`${name}`) &&
      new RegExp(String.raw`expect\(.*\w\(${name}[,)].*\)\.to`).test(code));
  return isSibling || names.some((name) => mentions(subject, name) && isUsedBefore(name));
}

/** Whether an object that is made once, as the answer loads, is handed on or written to. */
function reusesObject(answer: string): boolean {
  return [...answer.matchAll(KEPT_OBJECTS)].some(([, name]) =>
    new RegExp(
      String.raw`(?:[=:?]|return|\.\.\.) ?(?:\w+\.)?${name}\b[^(.[]|\.fill\(${name}|${name}(?:${CHANGES}|${ASSIGNS})`,
    ).test(answer),
  );
}

function mayShowIdentity(problem: Problem, code: string, answer: string): boolean {
  const { text, expected, received = "", call = "" } = problem;
  // Values that print alike are not listed.
  if (received === "" ? ASKS_FOR_OBJECT.test(text) : received.includes("[Circular")) return true;
  if (COMPARES.test(call) && /^(\d+|true|false|\[.*)$/.test(received)) return true;
  if (received === "undefined" || (expected === undefined && !/length/.test(text))) return false;
  const subject = subjectOf(call);
  if (writesElsewhere(code, subject)) return true;
  // Every class fills its own fields, but one that then returns itself may give out one object twice.
  if (!WRITES.test(/return this;/.test(answer) ? answer : answer.replace(/\bthis\.#?\w+ =/g, "")))
    return false;
  return (
    FILLS_WITH_OBJECT.test(answer) ||
    REPEATS_OBJECT.test(received) ||
    reusesObject(answer) ||
    looksBack(code, subject)
  );
}

export function mayBeAboutIdentity(suite: Suite, answer: string, check: CheckResult): boolean {
  const [problem] = check.problems;
  if (!problem || check.kind === "fault" || problem.falseLaw !== undefined) return false;
  if (answer.length > MOST_CHARACTERS || answer.split("\n").some(({ length }) => length > LONGEST_LINE))
    return false;
  const { cause, text } = problem;
  if (cause === "thrown") return /circular structure/.test(text);
  if (cause === "assertion") return mayShowIdentity(problem, codeOf(suite, check), answer);
  const isEndless = cause === "stack-overflow" || cause === "timeout" || cause === "memory";
  return isEndless && (LINKS.test(answer) || LINKS.test(codeOf(suite, check)));
}
