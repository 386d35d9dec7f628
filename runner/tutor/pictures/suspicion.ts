// Which failures could be about identity at all. This reads only text, since it stands before every probe for a picture.
import type { Suite } from "../../judge/index.ts";
import type { CheckResult, Problem } from "../../verdict/verdict.ts";

const CHANGES = String.raw`\.(?:push|pop|shift|unshift|splice|sort|reverse|add|set|delete|clear)\(`;
const ASSIGNS = String.raw`(?:[\w\])!]\.#?\w+|[\w\])!]\[[^\]\n]+\])!? *(?:[-+*|&?]*=(?![=>])|\+\+|--)`;
const WRITES = new RegExp(String.raw`${CHANGES}|${ASSIGNS}|Object\.assign\(|Reflect\.(set|de)`);
/** A ring cannot be made without storing an object that is already there. */
const LINKS =
  /(?<!\bthis)(?:\.#?\w+|\])!? = [a-z_]\w*(?:\[[^\]\n]+\]|\.\w+)*!?(?: \?\? [^;]*)?;|[=(] ?this[;)]/;
const COMPARES = /[!=]== (?!null|undefined|true|false|["'`\d-])|new Set\(|\.(includes|has)\((?!["'`\d])/;
const KEEPS_OBJECT =
  /^(?:(?:export )?(?:const|let|var)|.*\bstatic(?: readonly)?) #?\w+[^=\n(]*= *(?:[[{]|new |[\w.]+\()/m;
const REPEATS_OBJECT = /(\[[^[\]]*\]|\{[^{}]*\}).*\1/;
const SHALLOW = /\.fill\((?![\d"'`-]|null|true|false|undefined)|\{ \.\.\.|Object\.(assign|create)\(/;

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

/** Whether the check looks at a variable again after a statement in between has handed it to something. */
function looksBack(code: string, call: string): boolean {
  const names = [...call.matchAll(/\bconst (\w+)\b/g)].map(([, name]) => name);
  const subject = call.slice(Math.max(call.lastIndexOf("expect("), 0)).replace(/^.*;\n/s, "");
  return names.some(
    (name) =>
      new RegExp(String.raw`\b${name}\b`).test(subject) &&
      new RegExp(
        String.raw`^\s*(?!expect|const ${name}\b)(?:.*[(,] ?${name}[,)]|const .*\b${name}\.\w+\()`,
        "m",
      ).test(code),
  );
}

function mayShowIdentity(
  { text, expected, received = "", call = "" }: Problem,
  code: string,
  answer: string,
): boolean {
  const isOfObjects = /^[[{]|^\w+ [[{]/.test(received) || expected === undefined;
  if (/\bto (be|include|contain) (\w+ ?)?[[{]|\[Circular/.test(text + received) && isOfObjects) return true;
  if (COMPARES.test(call) && /^(\d+|true|false|\[.*)$/.test(received)) return true;
  if (expected === undefined && !/length/.test(text)) return false;
  if (WRITES.test(code)) return true;
  // A constructor's own fields do not count: every class fills them.
  if (!WRITES.test(answer.replace(/\bthis\.#?\w+ =/g, ""))) return false;
  return (
    KEEPS_OBJECT.test(answer) ||
    SHALLOW.test(answer) ||
    REPEATS_OBJECT.test(received) ||
    looksBack(code, call)
  );
}

export function mayBeAboutIdentity(suite: Suite, answer: string, check: CheckResult): boolean {
  const [problem] = check.problems;
  if (!problem || check.kind === "fault" || problem.falseLaw !== undefined) return false;
  const { cause, text } = problem;
  if (cause === "thrown") return /circular structure/.test(text);
  if (cause === "assertion") return mayShowIdentity(problem, codeOf(suite, check), answer);
  const isEndless = cause === "stack-overflow" || cause === "timeout" || cause === "memory";
  return isEndless && (LINKS.test(answer) || LINKS.test(codeOf(suite, check)));
}
