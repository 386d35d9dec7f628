import { KataError, PackError } from "../base/kata-error.ts";
import { type Entry, loadExercise } from "../catalog/pack.ts";
import { type Choice, chooseDrill } from "../drills/choose.ts";
import type { Drill } from "../drills/drill.ts";
import { drillPath, numberAfter, writeMissingFiles } from "./drill-files.ts";
import { materialFor, mistakesMade } from "./material.ts";
import { rememberedIn } from "./memory.ts";
import { inDrillOrder } from "./order.ts";
import { changeRecord, historyIn, readRecord, setAsideDamaged } from "./record.ts";
import { closeDrill, openDrill, type Posed, type Sitting } from "./sitting.ts";

/** A round of a few minutes. Where an exercise has no drill of the kind whose turn it is, the next kind serves. */
export const ROUND: readonly Drill["kind"][] = ["predict", "repair", "predict", "write", "predict"];

/** Opens a drill on `entry`, if it has one. With `mayRepeat`, all but its last drill count as fresh again. */
async function openOn(sitting: Sitting, entry: Entry, mayRepeat: boolean): Promise<boolean> {
  const { workspace, judge, notify } = sitting;
  const [exercise, known] = [loadExercise(workspace.pack, entry), readRecord(workspace.root)];
  const history = historyIn(known, entry.id);
  const turn = known.count % ROUND.length;
  const kinds = [...new Set([...ROUND.slice(turn), ...ROUND])];
  const mistakes = history?.mistakes ?? (await mistakesMade(workspace, exercise, judge));
  const [material, unfit] = [materialFor(workspace, exercise, notify), new Set(history?.unfit)];
  const choose = (seen: Record<string, string>): Promise<Choice | undefined> =>
    chooseDrill(material, { kinds, mistakes, seen, unfit, seed: known.seed }, judge);
  const seen = Object.fromEntries(Object.entries(history?.seen ?? {}).slice(mayRepeat ? -1 : 0));
  const choice = (await choose(seen)) ?? (mayRepeat ? await choose({}) : undefined);

  return changeRecord(workspace.root, (record) => {
    // Another terminal may have opened a drill in the meantime.
    if (record.count !== known.count) return true;
    record.exercises[entry.id] = {
      ...historyIn(record, entry.id),
      mistakes: mistakes.filter((id) => !choice?.diagnoses.includes(id)),
      seen: choice ? { ...seen, [choice.key]: choice.source } : seen,
      unfit: [...unfit],
    };
    if (!choice) return false;
    record.count = numberAfter(workspace.root, record.count);
    record.open = { number: record.count, exercise: entry.id, drill: choice.drill, hints: [], failed: false };
    return true;
  });
}

async function openAny(sitting: Sitting, entries: readonly Entry[]): Promise<void> {
  const sound = new Set(entries);
  for (const mayRepeat of [false, true]) {
    for (const entry of sound) {
      try {
        if (await openOn(sitting, entry, mayRepeat)) return;
      } catch (error) {
        if (!(error instanceof PackError)) throw error;
        sitting.notify(`${entry.id} is left out. ${error.message}`);
        sound.delete(entry);
      }
    }
  }
  throw new KataError(
    'No drill can be made from what you have passed. If the checks have changed since, run "kata check --all". Otherwise pass another exercise.',
  );
}

/** Choosing another track is not giving up, so the schedule stays as it was. */
async function closeUncounted({ workspace, notify }: Sitting, open: Posed): Promise<void> {
  await closeDrill(workspace, open, () => undefined);
  const file = open.drill.kind === "predict" ? "" : ` Its file stays at ${drillPath(workspace.root, open)}`;
  notify(
    `The open drill on ${open.exercise} is from another track, so it is closed and does not count.${file}`,
  );
}

/** The open drill, or else a new one. Undefined while nothing has been passed, in `track` if that is given. */
export async function nextDrill(sitting: Sitting, track?: string): Promise<Posed | undefined> {
  const { workspace, notify } = sitting;
  const aside = await setAsideDamaged(workspace.root);
  if (aside)
    notify(
      `Your practice record was damaged. It is kept as ${aside}, and practice starts again from your passes.`,
    );
  const passed = rememberedIn(workspace, Date.now(), track);
  if (passed.length === 0) return undefined;
  const open = openDrill(workspace);
  if (open && (track === undefined || open.on.track === track)) {
    writeMissingFiles(workspace.root, open, open.on);
    return open;
  }
  if (open) await closeUncounted(sitting, open);
  const inOrder = inDrillOrder(passed, readRecord(workspace.root).recent, Date.now());
  await openAny(
    sitting,
    inOrder.map(({ entry }) => entry),
  );
  return nextDrill(sitting);
}
