import { join } from "node:path";
import { packageRoot } from "../base/installation.ts";
import { writeWhole } from "../base/write-files.ts";
import { openPack } from "../catalog/pack.ts";
import { readRecord } from "../practice/record.ts";
import { checkAll } from "../workspace/attempt.ts";
import { openWorkspace } from "../workspace/open.ts";
import { answerPath } from "../workspace/workspace.ts";
import type { Part } from "./context.ts";
import { launcher, median, runNode, timed } from "./measure.ts";

export const practice: Part = async (subjects, scratch, { isQuick }) => {
  const workspace = await openWorkspace(join(scratch, "practice"), openPack(packageRoot()), () => {});
  const passed = subjects.filter(({ isSampled }) => isSampled);
  for (const { exercise, reference } of passed) writeWhole(answerPath(workspace, exercise), reference);
  await checkAll(
    workspace,
    passed.map(({ exercise }) => exercise),
  );
  const kata = (option: string): Promise<void> =>
    runNode([launcher(), "practice", option, "--workspace", workspace.root], scratch);
  // A command's first run after an update also compiles it.
  await kata("--json");
  const drills: { kind: string | undefined; ms: number }[] = [];
  while (drills.length < (isQuick ? 10 : 60)) {
    await kata("--skip");
    const ms = await timed(() => kata("--json"));
    drills.push({ kind: readRecord(workspace.root).open?.drill.kind, ms });
  }
  return [
    `A new drill from a cold process, with ${passed.length} exercises passed`,
    ...["all", ...new Set(drills.map(({ kind }) => kind))].map((label) => {
      const times = drills.filter(({ kind }) => label === "all" || kind === label).map(({ ms }) => ms);
      return `  ${label} (${times.length}): median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`;
    }),
  ];
};
