// An object of another class than the check wants.
import type { Snapshot } from "../../../judge/index.ts";
import { isSame, readPrinted } from "../../evidence/run/printed.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { quoted, type Told } from "./words.ts";

export function tellWrongClass({ log, problem }: Run): Told | undefined {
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
