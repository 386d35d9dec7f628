// What a learner can do with the open drill: answer it, take a hint, or skip it.
import { existsSync } from "node:fs";
import { type Answer, readAnswerFile } from "../base/answer-file.ts";
import { WriteError } from "../base/file-errors.ts";
import { PackError } from "../base/kata-error.ts";
import { codeBlock } from "../base/markdown-code.ts";
import { clip } from "../base/printable.ts";
import { DRILLS_FILE, type Question } from "../catalog/drills-file.ts";
import { markReply } from "../drills/predict/reply.ts";
import { pictureOf } from "../drills/predict/run.ts";
import { truthsOf } from "../drills/predict/truth.ts";
import { stateTruth } from "../drills/predict/wording.ts";
import { describeFailure } from "../drills/repair.ts";
import { logText } from "../verdict/log-text.ts";
import { type HintResult, nextHint } from "../workspace/help.ts";
import { fingerprint } from "../workspace/layout.ts";
import { adviceOn } from "../workspace/tutoring.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { drillPath, writeMissingFiles } from "./drill-files.ts";
import type { OpenDrill, Outcome } from "./record.ts";
import { changeOpen, closeDrill, type Posed, type Sitting } from "./sitting.ts";

export interface Result {
  readonly right: boolean;
  /** Markdown. */
  readonly explanation: string;
  /** The drill waits for another try. */
  readonly open: boolean;
}

const MOST_LOGGED = 600;
/** The reply of one who does not know. */
export const GIVING_UP = "?";

/** A result that the disk would not take is still worth seeing. */
async function recorded(change: Promise<unknown>, notify: Sitting["notify"]): Promise<void> {
  await change.catch((error) => {
    if (!(error instanceof WriteError)) throw error;
    notify(`This try is not recorded, so the drill stays open. ${error.message}`);
  });
}

export async function answerQuestion(
  { workspace, judge, notify }: Sitting,
  posed: Posed,
  question: Question,
  reply: string,
): Promise<Result> {
  const [truth] = await truthsOf([question], judge);
  if (!truth || truth.is === "broken") {
    await closeDrill(workspace, posed, () => undefined);
    throw new PackError(
      `This drill from ${posed.exercise}'s ${DRILLS_FILE} is at fault, so it is dropped and does not count: ${truth?.problem}`,
    );
  }
  const marking =
    reply.trim() === GIVING_UP ? { right: false } : await markReply(question, truth, reply, judge);
  if ("unreadable" in marking)
    return {
      right: false,
      explanation: `That reply cannot be read, so it does not count. ${marking.unreadable}`,
      open: true,
    };
  const outcome = marking.right ? "right" : "missed";
  await recorded(
    closeDrill(workspace, posed, () => outcome),
    notify,
  );
  const picture = question.ask === "value" ? await pictureOf(question, judge) : undefined;
  const explanation = `${stateTruth(truth)} ${question.why}${picture ? `\n\n${codeBlock(picture, "text")}` : ""}`;
  return { right: marking.right, explanation, open: false };
}

function outcomeOfPass({ hints, failed }: OpenDrill): Outcome {
  if (hints.some(({ basis }) => basis === "repair")) return "missed";
  return failed || hints.length > 0 ? "helped" : "right";
}

function fileOf({ root }: Workspace, posed: Posed): Answer {
  writeMissingFiles(root, posed, posed.on);
  return readAnswerFile(drillPath(root, posed));
}

function whyOf({ drill }: Posed): string {
  return drill.kind === "predict" ? "" : drill.why;
}

/** Judges `text`, or else the drill's file. A save that fails is work in progress, and is not held against the learner. */
export async function answerWithCode(
  { workspace, judge, notify }: Sitting,
  posed: Posed,
  { text, isSave }: { text?: string | undefined; isSave?: boolean } = {},
): Promise<Result> {
  const verdict = await judge.judge(await judge.prepare(posed.on), text ?? fileOf(workspace, posed));
  if (verdict.passed) {
    await recorded(closeDrill(workspace, posed, outcomeOfPass), notify);
    return { right: true, explanation: `Every check passes. ${whyOf(posed)}`.trim(), open: false };
  }
  if (!isSave)
    await recorded(
      changeOpen(workspace, posed, (open) => Object.assign(open, { failed: true })),
      notify,
    );
  const output = clip(logText(verdict, true).trimEnd(), MOST_LOGGED);
  const logged = output && `\n\nYour answer logged:\n\n${codeBlock(output, "text")}`;
  return { right: false, explanation: describeFailure(verdict) + logged, open: true };
}

/** As for an exercise, but kept with the drill. */
export async function hintOnDrill({ workspace, judge }: Sitting, posed: Posed): Promise<HintResult> {
  if (workspace.pack.handout?.help === "none") return { outcome: "switched-off" };
  const [exercise, answer] = [posed.on, fileOf(workspace, posed)];
  const verdict = await judge.judge(await judge.prepare(exercise), answer);
  if (verdict.passed) return { outcome: "passed" };
  const advice = await adviceOn(workspace.pack, { exercise, answer, verdict }, judge);
  const hint = await changeOpen(workspace, posed, ({ hints }) => {
    const next = nextHint(exercise, advice, hints);
    if (next) hints.push(next);
    return next;
  });
  return hint ? { outcome: "given", hint } : { outcome: "exhausted" };
}

/** Giving up after a try counts as a miss. Returns how the drill could have been done, if that was asked for code. */
export async function skipDrill(workspace: Workspace, posed: Posed): Promise<string> {
  const [{ drill }, path] = [posed, drillPath(workspace.root, posed)];
  const isEdited =
    drill.kind !== "predict" &&
    existsSync(path) &&
    fingerprint(readAnswerFile(path)) !== fingerprint(drill.text);
  await closeDrill(workspace, posed, ({ failed, hints }) =>
    failed || isEdited || hints.length > 0 ? "missed" : undefined,
  );
  return whyOf(posed);
}
