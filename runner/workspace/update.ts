import { loadExercise, withoutUnreadable } from "../catalog/pack.ts";
import { checkAll, checksFingerprint } from "./attempt.ts";
import { type Changes, handOut } from "./hand-out.ts";
import { readProgress, recordIn } from "./progress.ts";
import { standings, type Workspace } from "./workspace.ts";

export interface Update extends Changes {
  /** Ids whose answers had passed, but fail as they and their checks are now. */
  readonly reopened: string[];
}

/** Brings a workspace up to date with its pack, and judges again each pass that may no longer hold. */
export async function updateWorkspace(workspace: Workspace): Promise<Update> {
  const { root } = workspace;
  const pack = withoutUnreadable(workspace.pack, workspace.pack.entries);
  const changes = await handOut(root, pack, pack.entries, { adopt: true });
  const progress = readProgress(root);
  const doubtful = standings({ root, pack }).filter((standing) => {
    const { passed } = recordIn(progress, standing.id);
    if (!passed || standing.status === "todo") return false;
    return standing.status === "started" || passed.checks !== checksFingerprint(loadExercise(pack, standing));
  });
  const verdicts = await checkAll(workspace, doubtful);
  const reopened = doubtful.filter(
    ({ status }, index) => status === "passed" && verdicts[index]?.passed === false,
  );
  return { ...changes, reopened: reopened.map(({ id }) => id) };
}
