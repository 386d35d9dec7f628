import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { readAnswerFile } from "../base/answer-file.ts";
import { KataError } from "../base/kata-error.ts";
import { openSoundPart } from "../catalog/pack.ts";
import { nearest } from "../catalog/suggestion.ts";
import type { Judge } from "../judge/index.ts";
import { shownPath } from "../terminal/layout.ts";
import { kata, quoted } from "../terminal/suggested-command.ts";
import { summaryOf } from "../terminal/verdict-view.ts";
import { checkAll, recordVerdict } from "../workspace/attempt.ts";
import { diagnosed, hasTutor, illustrated } from "../workspace/tutoring.ts";
import { answerPath } from "../workspace/workspace.ts";
import type { CommonOptions } from "./command.ts";
import { notify, print, printJson, printRows, showProgress } from "./output.ts";
import { exerciseFor, exerciseForFile, packFolder, workspaceFor } from "./places.ts";
import { printWayOn } from "./review.ts";
import { printVerdict, printWorkspaceVerdict } from "./verdict-output.ts";

export type Options = CommonOptions & { all?: boolean; file?: string; json?: boolean };

/** The track that `typed` names, unless an exercise has that name too. */
function trackNamed(options: Options, typed: string): string | undefined {
  const [folder, name] = [packFolder(options), typed.replace(/[\\/]+$/, "")];
  if (!existsSync(join(folder, "exercises", name))) return undefined;
  const { tracks, entries } = openSoundPart(folder);
  return entries.some(({ id }) => id === typed) ? undefined : tracks.find(({ id }) => id === name)?.id;
}

/** An id that is no exercise may be a slip for a track. */
function suggestTrack(options: Options, typed: string): void {
  const { tracks, entries } = openSoundPart(packFolder(options));
  const [best] = nearest(
    typed,
    [...entries, ...tracks].map(({ id }) => id),
  );
  if (!entries.some(({ id }) => id === typed) && tracks.some(({ id }) => id === best)) {
    throw new KataError(`There is no exercise or track "${typed}". Did you mean the track "${best}"?`);
  }
}

export async function checkMany(options: Options, track?: string): Promise<boolean> {
  const workspace = await workspaceFor(options);
  const entries = workspace.pack.entries.filter((entry) => track === undefined || entry.track === track);
  const onBroken = (id: string, problem: string): void => notify(`${id} cannot be judged. ${problem}`);
  const unrecorded: unknown[] = [];
  const judged = await checkAll(workspace, entries, showProgress("Judged"), {
    diagnose: options.json,
    onBroken,
    onUnrecorded: (error) => unrecorded.push(error),
  });
  const verdicts = judged.filter((verdict) => verdict !== undefined);
  const total = entries.length + (track === undefined ? workspace.pack.broken.length : 0);
  const passes = verdicts.filter(({ passed }) => passed).length;
  const passed = passes === total;
  const idWidth = Math.max(...verdicts.map(({ exercise }) => exercise.length));
  const rows = verdicts.map((verdict) => `${verdict.exercise.padEnd(idWidth)}  ${summaryOf(verdict)}`);
  if (options.json) printJson({ passed, verdicts });
  else printRows([...rows, "", `${passes} of ${total} exercises pass.`]);
  if (unrecorded.length > 0) throw unrecorded[0];
  return passed;
}

async function checkFile(
  options: Options,
  id: string | undefined,
  file: string,
  judge: Judge,
): Promise<boolean> {
  const { pack, exercise } = exerciseForFile(options, id, file);
  const answer = readAnswerFile(file);
  const verdict = await judge.judge(await judge.prepare(exercise), answer);
  const howToHint = `To read it: ${kata(`hint ${exercise.id} --file ${quoted(shownPath(file))}`)}`;
  if (options.json) printJson(await diagnosed(pack, { exercise, answer, verdict }, judge));
  else
    printVerdict(await illustrated(pack, { exercise, answer, verdict }, judge), {
      file,
      howToHint: hasTutor(pack) ? howToHint : undefined,
      edited: [],
    });
  return verdict.passed;
}

async function checkOwnAnswer(options: Options, id: string | undefined, judge: Judge): Promise<boolean> {
  const { workspace, exercise } = await exerciseFor(options, id).catch((error) => {
    if (id !== undefined) suggestTrack(options, id);
    throw error;
  });
  const answer = readAnswerFile(answerPath(workspace, exercise));
  const verdict = await judge.judge(await judge.prepare(exercise), answer);
  try {
    await recordVerdict(workspace, exercise, answer, verdict);
  } finally {
    // A verdict that the disk would not take is still worth seeing.
    if (options.json) printJson(await diagnosed(workspace.pack, { exercise, answer, verdict }, judge));
    else
      printWorkspaceVerdict(
        await illustrated(workspace.pack, { exercise, answer, verdict }, judge),
        workspace,
        exercise,
      );
  }
  if (verdict.passed && !options.json) {
    if (hasTutor(workspace.pack)) print(`Its review, and other ways: ${kata(`review ${exercise.id}`)}`);
    if (!workspace.pack.handout) print(`Why it works: ${kata(`solution ${exercise.id}`)}`);
    printWayOn(workspace, exercise);
  }
  return verdict.passed;
}

/** Whether the file, the track or the exercise that was named passes. */
export function checkNamed(options: Options, id: string | undefined, judge: Judge): Promise<boolean> {
  if (options.file !== undefined) return checkFile(options, id, resolve(options.file), judge);
  const track = id === undefined ? undefined : trackNamed(options, id);
  if (track === undefined) return checkOwnAnswer(options, id, judge);
  // A track is shared out among judges of its own.
  judge.close();
  return checkMany(options, track);
}
