// An object of another class than the check wants, and a class that is called with no `new`.
import type { Snapshot } from "../../../judge/index.ts";
import { isSame, readPrinted } from "../../evidence/run/printed.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { quoted, type Story } from "./words.ts";

export function tellWrongClass({ log, problem }: Run): Story | undefined {
  const [, printed, wanted] = /expected (.+) to be an instance of (\w+)$/m.exec(problem.text) ?? [];
  if (!printed || !wanted || wanted.endsWith("Error")) return undefined;
  const got = readPrinted(printed.replaceAll("'", '"'));
  const classOf = ({ text }: Pick<Snapshot, "text">): string => /^\w*/.exec(text)?.[0] ?? "";
  const object = log.acts
    .flatMap((act) => (act.kind === "write" ? act.after : act.kind === "return" ? act.value : []) ?? [])
    .findLast(
      (value) => value.made && classOf(value) === classOf(got) && isSame(readPrinted(value.text), got),
    );
  const { start, line } = object?.made ?? {};
  const node = log.tree.nodes.find(
    (one) => one.start === start && /^(Object|Array|New|Call)Expression$/.test(one.type),
  );
  if (!object || !node || !line) return undefined;
  const made = classOf(object) ? `an instance of ${code(classOf(object))}` : `a plain ${object.type}`;
  return {
    text: `On line ${line}, ${quoted(node, log)} makes ${made}, and the check wants an instance of ${code(wanted)}. An object belongs to the class that built it, whatever its fields or its declared type.`,
    lines: [line],
    isCause: true,
  };
}

export function tellMissingNew({ problem: { cause, text, line } }: Run): Story | undefined {
  const [, name] = /TypeError: Class constructor (\w+) cannot be invoked without 'new'/.exec(text) ?? [];
  if (cause !== "thrown" || !name || line === undefined) return undefined;
  return {
    text: `On line ${line}, the class ${code(name)} is called like a plain function, and that throws a \`TypeError\`. A constructor only fills in an object. It is \`new\` that makes the object, so a class cannot be called without it, even through a variable.`,
    lines: [line],
    isCause: true,
  };
}
