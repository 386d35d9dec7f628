// The line that gave out an old object where a new one was wanted, or a new one in the place of the old.
import type { Exit, SceneObject } from "../../judge/index.ts";
import { isIn, Log } from "../evidence/run/log.ts";
import type { Subject } from "../evidence/subject.ts";
import type { Story } from "../hints/run/words.ts";
import { code } from "../hints/wording.ts";

const CHECK_MS = 400;

/** A `return` that only passes on another's result is not where the choice was made. */
function sourceOf(exit: Exit, log: Log): Exit {
  const inner = log.calls.findLast(
    ({ call, from, returned }) =>
      call === exit.call && from && isIn(from, exit.at) && returned?.id === exit.value.id,
  );
  const earlier = inner && log.exitOf(inner);
  return earlier && earlier.value.id === exit.value.id ? sourceOf(earlier, log) : exit;
}

export async function logOf({ suite, judge, text, tree, failed }: Subject): Promise<Log | undefined> {
  const probe = tree && (await judge.probe(suite, text, [failed.name], { log: true, checkMs: CHECK_MS }));
  const [record] = probe?.checks ?? [];
  return tree && record?.failure === "assertion" ? new Log(record.log, tree) : undefined;
}

/** The one `return` by which a method gave the check an object like this, which an earlier call had made. */
export function lineHandingOut({ madeOn, kind }: SceneObject, log: Log): number | undefined {
  const lines = log.outerCalls.flatMap((call) => {
    const exit = call.self && log.exitOf(call);
    const { made, type, id } = exit?.value ?? {};
    if (!exit || !made || made.line !== madeOn || id === call.self?.id) return [];
    const isStored = (made.call ?? -1) < call.serial && (type === "array") === (kind === "Array");
    return isStored ? sourceOf(exit, log).at.line : [];
  });
  return new Set(lines).size === 1 ? lines[0] : undefined;
}

/** Where a function built the object from its parts, and so copied nothing, blames the line that called it. */
export function tellRebuilt({ madeOn, text }: SceneObject, log: Log): Story | undefined {
  const maker = log.calls.findLast(
    ({ returned, serial }) =>
      returned?.text === text && returned.made?.line === madeOn && returned.made?.call === serial,
  );
  if (!maker?.from || maker.from.line === madeOn || maker.at.code === "(anonymous)") return undefined;
  const isGivenWhole = [maker.self, ...maker.args.map(({ value }) => value)].some(
    (one) => one?.text === text,
  );
  if (isGivenWhole) return undefined;
  const caller = log.callAt(maker.call);
  const node = caller && log.functionOf(caller);
  const isGetter = node && "kind" in node && node.kind === "get";
  const again =
    caller && isGetter
      ? ` That line is in the getter ${code(caller.at.code)}, which runs again at every read.`
      : "";
  const { line } = maker.from;
  return {
    text: `Line ${line} calls ${code(maker.at.code)}, which builds a new object.${again}`,
    lines: [line],
  };
}

export function tellHandedBack(object: SceneObject, log: Log): Story | undefined {
  for (const call of log.outerCalls.toReversed()) {
    const exit = log.exitOf(call);
    // A scene and a log number their objects apart, so the text has to tell that it is the same one.
    if (exit?.value.id === undefined || exit.value.text !== object.text) continue;
    const { id } = exit.value;
    const given = call.args.find(({ value }) => value.id === id);
    const isOld = log.outerCalls.some(({ serial, returned }) => serial < call.serial && returned?.id === id);
    const what = given
      ? `the very object that came in as ${code(given.name)}`
      : call.self?.id === id
        ? "the very object on which the method was called"
        : isOld && "the very object that an earlier call gave";
    if (!what) continue;
    const { line } = sourceOf(exit, log).at;
    return { text: `Line ${line} returns ${what}, and not a new one.`, lines: [line] };
  }
  return undefined;
}
