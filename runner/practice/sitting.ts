import { loadExercise } from "../catalog/pack.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Judge } from "../judge/index.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { memoryAfter, rememberedIn } from "./memory.ts";
import { changeRecord, historyIn, type OpenDrill, type Outcome, readRecord } from "./record.ts";

const MOST_RECENT = 100;

/** What a run of drills works with. */
export interface Sitting {
  readonly workspace: Workspace;
  readonly judge: Judge;
  readonly notify: (notice: string) => void;
}

/** The open drill, with its exercise. */
export interface Posed extends OpenDrill {
  readonly on: Exercise;
}

/** A drill whose exercise has left the pack, or is no longer passed, is not open. */
export function openDrill(workspace: Workspace): Posed | undefined {
  const { open } = readRecord(workspace.root);
  const entry = rememberedIn(workspace, Date.now()).find(({ entry }) => entry.id === open?.exercise)?.entry;
  return open && entry && { ...open, on: loadExercise(workspace.pack, entry) };
}

/** Changes the drill if it is still open, which it is not once another terminal has closed it. */
export function changeOpen<T>(
  { root }: Workspace,
  { number }: Posed,
  change: (open: OpenDrill) => T,
): Promise<T | undefined> {
  return changeRecord(root, ({ open }) => (open?.number === number ? change(open) : undefined));
}

/** `outcomeOf` sees the drill as it is on disk. Where it gives none, the schedule stays as it was. */
export function closeDrill(
  workspace: Workspace,
  { number }: Posed,
  outcomeOf: (open: OpenDrill) => Outcome | undefined,
): Promise<void> {
  return changeRecord(workspace.root, (record) => {
    const { open } = record;
    if (open?.number !== number) return;
    const [{ exercise }, outcome, at] = [open, outcomeOf(open), Math.max(0, Date.now())];
    const history = historyIn(record, exercise);
    const before = rememberedIn(workspace, at).find(({ entry }) => entry.id === exercise)?.memory;
    if (history && outcome) history.memory = memoryAfter(before, outcome, at);
    record.recent = [{ exercise, at, outcome }, ...record.recent].slice(0, MOST_RECENT);
    record.open = undefined;
  });
}
