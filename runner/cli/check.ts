import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { readAnswerFile } from "../base/answer-file.ts";
import { KataError } from "../base/kata-error.ts";
import { findEntry, loadExercise, openPack } from "../catalog/pack.ts";
import type { Judge } from "../judge/index.ts";
import { kata } from "../terminal/suggested-command.ts";
import { summaryOf } from "../terminal/verdict-view.ts";
import { checkAll, checkAnswer } from "../workspace/attempt.ts";
import { nextAfter, standings } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { print, printJson, printRows, showProgress } from "./output.ts";
import { exerciseFor, packFolder, workspaceFor } from "./places.ts";
import { printVerdict, printWorkspaceVerdict } from "./verdict-output.ts";
import { withJudge } from "./with-judge.ts";

type Options = CommonOptions & { all?: boolean; file?: string; json?: boolean };

async function checkEverything(options: Options): Promise<boolean> {
  const workspace = await workspaceFor(options);
  const verdicts = await checkAll(workspace, workspace.pack.entries, showProgress("Judged"));
  const passes = verdicts.filter(({ passed }) => passed).length;
  const passed = passes === verdicts.length;
  const idWidth = Math.max(...verdicts.map(({ exercise }) => exercise.length));
  const rows = verdicts.map((verdict) => `${verdict.exercise.padEnd(idWidth)}  ${summaryOf(verdict)}`);
  if (options.json) printJson({ passed, verdicts });
  else printRows([...rows, "", `${passes} of ${verdicts.length} exercises pass.`]);
  return passed;
}

async function checkFile(
  options: Options,
  id: string | undefined,
  file: string,
  judge: Judge,
): Promise<boolean> {
  if (!existsSync(file)) throw new KataError(`There is no file ${file}. Check the path after --file.`);
  const pack = openPack(packFolder(options));
  const verdict = await judge.judge(loadExercise(pack, findEntry(pack, id ?? file)), readAnswerFile(file));
  if (options.json) printJson(verdict);
  else printVerdict(verdict, { file, howToHint: 'Add --json and read "hint".', edited: [] });
  return verdict.passed;
}

async function checkOwnAnswer(options: Options, id: string | undefined, judge: Judge): Promise<boolean> {
  const { workspace, exercise } = await exerciseFor(options, id);
  const verdict = await checkAnswer(workspace, exercise, judge);
  if (options.json) {
    printJson(verdict);
    return verdict.passed;
  }
  printWorkspaceVerdict(verdict, workspace, exercise);
  if (verdict.passed) {
    const next = nextAfter(standings(workspace), exercise.id);
    if (!workspace.pack.handout) print(`Why it works: ${kata(`solution ${exercise.id}`)}`);
    print(next ? `Next: ${kata(`show ${next.id}`)}` : "Every exercise is passed.");
  }
  return verdict.passed;
}

export async function run(options: Options, id?: string): Promise<ExitCode> {
  const { all, file } = options;
  if (all && id !== undefined) throw new KataError(`Give either "${id}" or --all, not both.`);
  const passed = all
    ? await checkEverything(options)
    : await withJudge((judge) =>
        file === undefined
          ? checkOwnAnswer(options, id, judge)
          : checkFile(options, id, resolve(file), judge),
      );
  return passed ? 0 : 1;
}
