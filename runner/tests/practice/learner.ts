import { join } from "node:path";
import { loadExercise, openPack } from "../../catalog/pack.ts";
import { recordVerdict } from "../../workspace/attempt.ts";
import { openWorkspace } from "../../workspace/open.ts";
import { answerPath } from "../../workspace/workspace.ts";
import { packOf, root, scratch, write } from "../kata.ts";

/** A sitting in a workspace where these exercises, or else all of the course's, were passed with the reference answer. */
export async function afterPassing(judge, ...exercises) {
  const home = scratch();
  const pack = openPack(exercises.length > 0 ? packOf(join(home, "pack"), ...exercises) : root);
  const workspace = await openWorkspace(join(home, "work"), pack, () => {});
  for (const entry of pack.entries) {
    const exercise = loadExercise(pack, entry);
    write(answerPath(workspace, entry), exercise.reference);
    await recordVerdict(workspace, exercise, exercise.reference, { passed: true });
  }
  const notices = [];
  return { workspace, judge, notices, notify: (notice) => notices.push(notice) };
}
