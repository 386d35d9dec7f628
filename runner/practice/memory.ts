// When each passed exercise should come back, by FSRS.
import { statSync } from "node:fs";
import { createEmptyCard, fsrs, type Grade, Rating, State } from "ts-fsrs";
import type { Entry } from "../catalog/pack.ts";
import { passedVersionPath } from "../workspace/passed-version.ts";
import { readProgress, recordIn } from "../workspace/progress.ts";
import { answerPath, type Workspace } from "../workspace/workspace.ts";
import { exercisesWithWrongAnswers } from "../workspace/wrong-answers.ts";
import { historyIn, type Memory, type Outcome, readRecord } from "./record.ts";

export const DAY_MS = 24 * 60 * 60 * 1000;
const GRADES: Record<Outcome, Grade> = { missed: Rating.Again, helped: Rating.Hard, right: Rating.Good };
const scheduler = fsrs({ enable_short_term: false, maximum_interval: 90 });

export interface Remembered {
  readonly entry: Entry;
  readonly memory: Memory;
  readonly isDue: boolean;
  /** The chance that the learner still knows it. */
  readonly recall: number;
}

/** The time since the last drill counts for at most twice what was planned, in case it is the clock that moved. */
export function memoryAfter(before: Memory | undefined, outcome: Outcome, now: number): Memory {
  const known = before && {
    stability: before.stability,
    difficulty: before.difficulty,
    state: State.Review,
    last_review: new Date(now - Math.max(0, Math.min(now - before.last, 2 * (before.due - before.last)))),
  };
  const { card } = scheduler.next({ ...createEmptyCard(now), ...known }, now, GRADES[outcome]);
  return {
    stability: card.stability,
    difficulty: card.difficulty,
    last: now,
    due: card.due.getTime(),
    outcome,
  };
}

/** The pass counts as the first drill. Progress holds no times, so the answer's files say when that was. */
function memoryOfPass(workspace: Workspace, entry: Entry, stumbled: boolean, now: number): Memory {
  const { revealed, hints } = recordIn(readProgress(workspace.root), entry.id);
  const times = [answerPath(workspace, entry), passedVersionPath(workspace, entry)].map(
    (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? now,
  );
  const outcome = revealed ? "missed" : hints.length > 0 ? "helped" : "right";
  // This puts an exercise in which a mistake was made before the others of that day.
  const headStart = stumbled ? DAY_MS / 2 : 0;
  return memoryAfter(undefined, outcome, Math.max(0, Math.min(now, ...times) - headStart));
}

/** Every exercise that has been passed, in teaching order. */
export function rememberedIn(workspace: Workspace, now: number, track?: string): Remembered[] {
  const [progress, record] = [readProgress(workspace.root), readRecord(workspace.root)];
  const stumbled = exercisesWithWrongAnswers(workspace.root);
  return workspace.pack.entries
    .filter((entry) => recordIn(progress, entry.id).passed && (track === undefined || entry.track === track))
    .map((entry) => {
      const memory =
        historyIn(record, entry.id)?.memory ?? memoryOfPass(workspace, entry, stumbled.has(entry.id), now);
      const days = (now - memory.last) / DAY_MS;
      return {
        entry,
        memory,
        // A day's practice need not wait for the hour of the last. A drill in the future was dated by a wrong clock.
        isDue: memory.due - now < DAY_MS / 4 || days < -1,
        recall: scheduler.forgetting_curve(Math.max(0, days), memory.stability),
      };
    });
}

export function isFading({ isDue, memory }: Remembered): boolean {
  return isDue || memory.outcome === "missed";
}
