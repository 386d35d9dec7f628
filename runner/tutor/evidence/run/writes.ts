import type { Call, Snapshot, Write } from "../../../judge/index.ts";
import type { Log } from "./log.ts";

function isOlder({ made }: Snapshot, call: Call, log: Log): boolean {
  if (!made) return true;
  const maker = log.callAt(made.call);
  return !maker || log.outerCallOf(maker) !== call;
}

/** The writes of a call to objects that were there before it, but for those that it undid. */
export function lastingWrites(call: Call, log: Log): Write[] {
  const writes = log.during(call).filter((act) => act.kind === "write");
  const isBuilding = (write: Write): boolean =>
    write.target.startsWith("this") && log.callsAround(write).some(({ at }) => at.code.startsWith("new "));
  return writes.filter((write) => {
    const { owner, key, how, before } = write;
    const last = writes.findLast(
      (one) => one.owner?.id === owner?.id && (how === "mutate" || one.key === key),
    );
    // An assignment that runs a setter changes only what the setter does.
    if (
      !before &&
      log.calls.some(({ at, from }) => at.code.endsWith(`.${key}`) && from?.line === write.at.line)
    )
      return false;
    const isReplaced = before?.text.includes("…") && before.id !== last?.after?.id;
    const isChanged = [write, last].every((one) => before?.text !== one?.after?.text) || isReplaced;
    return owner && isOlder(owner, call, log) && !isBuilding(write) && isChanged;
  });
}
