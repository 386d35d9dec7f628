import { DAY_MS, type Remembered } from "./memory.ts";
import type { PracticeRecord } from "./record.ts";

/** How many other drills come before an exercise is drilled again, where there are enough exercises. */
const GAP = 3;

/**
 * The order in which exercises should be drilled now: what is due before the rest, and what is most likely forgotten
 * first, but with the tracks mixed. `recent` is newest first.
 */
export function inDrillOrder(
  all: readonly Remembered[],
  recent: PracticeRecord["recent"],
  now: number,
): Remembered[] {
  const trackOf = (id: string): string | undefined => all.find(({ entry }) => entry.id === id)?.entry.track;
  const lately = recent.slice(0, 2 * GAP);
  const [last, lastButOne] = lately.map(({ exercise }) => trackOf(exercise));
  const today = recent.filter(({ at }) => Math.abs(now - at) < DAY_MS / 2);

  /** Lower comes first, and each number counts only where those before it are equal. */
  function rankOf({ entry: { id, track }, memory, isDue, recall }: Remembered): number[] {
    const since = today.slice(0, GAP).findIndex(({ exercise }) => exercise === id);
    const turns = today.filter(({ exercise, outcome }) => exercise === id && outcome !== "missed").length;
    const isWaiting = isDue && turns === 0;
    return [
      since < 0 ? 0 : GAP - since,
      Number(track === last && track === lastButOne),
      Number(!isWaiting),
      Number(track === last),
      turns,
      lately.filter(({ exercise, outcome }) => trackOf(exercise) === track && outcome !== "missed").length,
      isWaiting ? recall : memory.due,
    ];
  }

  return all
    .map((one) => ({ one, rank: rankOf(one) }))
    .sort((a, b) => a.rank.map((value, at) => value - (b.rank[at] ?? 0)).find((gap) => gap !== 0) ?? 0)
    .map(({ one }) => one);
}
