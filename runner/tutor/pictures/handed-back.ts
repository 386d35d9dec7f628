// The `return` that gave out an old object, where a new one was wanted.
import type { Exit, SceneObject } from "../../judge/index.ts";
import { Log, lies } from "../evidence/run/log.ts";
import type { Subject } from "../evidence/subject.ts";
import { code } from "../hints/wording.ts";
import type { Telling } from "./telling.ts";

const CHECK_MS = 400;

/** A `return` that only passes on another's result is not where the choice was made. */
function sourceOf(exit: Exit, log: Log): Exit {
  const inner = log.calls.findLast(
    ({ call, from, returned }) =>
      call === exit.call && from && lies(from, exit.at) && returned?.id === exit.value.id,
  );
  const earlier = inner && log.exitOf(inner);
  return earlier && earlier.value.id === exit.value.id ? sourceOf(earlier, log) : exit;
}

export async function tellHandedBack(subject: Subject, object: SceneObject): Promise<Telling | undefined> {
  const { suite, judge, text, tree, failed } = subject;
  const probe = tree && (await judge.probe(suite, text, [failed.name], { log: true, checkMs: CHECK_MS }));
  const [record] = probe?.checks ?? [];
  if (!tree || record?.failure !== "assertion") return undefined;
  const log = new Log(record.log, tree);
  for (const call of log.outerCalls.toReversed()) {
    const exit = log.exitOf(call);
    // A scene and a log number their objects apart, so the text has to tell that it is the same one.
    if (exit?.value.id === undefined || exit.value.text !== object.text) continue;
    const { id } = exit.value;
    const given = call.args.find(({ value }) => value.id === id);
    const isOld = log.outerCalls.some(({ step, returned }) => step < call.step && returned?.id === id);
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
