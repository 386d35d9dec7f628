// Practice in a terminal: drills one below another, each with a line to type on.
import { messageOf, PackError } from "../../base/kata-error.ts";
import { printable } from "../../base/printable.ts";
import type { Question } from "../../catalog/drills-file.ts";
import { Judge } from "../../judge/index.ts";
import {
  answerQuestion,
  answerWithCode,
  GIVING_UP,
  hintOnDrill,
  type Result,
  skipDrill,
} from "../../practice/answering.ts";
import { drillPath } from "../../practice/drill-files.ts";
import { nextDrill, ROUND } from "../../practice/next-drill.ts";
import { openDrill, type Posed, type Sitting } from "../../practice/sitting.ts";
import { watchAnswer } from "../../workspace/watcher.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { SEARCHING } from "../help-view.ts";
import { terminalWidth, wrap } from "../layout.ts";
import { renderMarkdown } from "../markdown.ts";
import { describeDue } from "../memory-view.ts";
import { nothingPassed, renderDrill, renderDrillHint, renderResult } from "../practice-view.ts";
import { askForLine } from "../prompts.ts";
import { openInEditor } from "./editor.ts";

type Ending = "right" | "missed" | "skipped" | "quit";

const CODE_PROMPT = "Save the file, or type e (edit), h (hint), s (statement), skip, q:";
const QUIT = /^(q|quit)$/i;
const SKIP = /^skip$/i;

function show(rows: readonly string[]): void {
  if (rows.length > 0) process.stdout.write(`${rows.join("\n")}\n`);
}

function say(text: string): void {
  show(wrap(printable(text), terminalWidth()));
}

function showResult(result: Result): Ending | undefined {
  show(renderResult(result, terminalWidth()));
  return result.open ? undefined : result.right ? "right" : "missed";
}

async function skip({ workspace }: Sitting, posed: Posed): Promise<Ending> {
  show(renderMarkdown(await skipDrill(workspace, posed), terminalWidth()));
  return "skipped";
}

async function predict(sitting: Sitting, posed: Posed, question: Question): Promise<Ending> {
  for (;;) {
    const line = (await askForLine(`Reply (${GIVING_UP} shows it, skip, q):`)) ?? "";
    if (QUIT.test(line)) return "quit";
    if (SKIP.test(line)) return skip(sitting, posed);
    const ending = line && showResult(await answerQuestion(sitting, posed, question, line));
    if (ending) return ending;
  }
}

/** No line stands for a save. */
async function codeTurn(
  sitting: Sitting,
  posed: Posed,
  line: string | undefined,
): Promise<Ending | undefined> {
  const { workspace } = sitting;
  if (!line) return showResult(await answerWithCode(sitting, posed, { isSave: true }));
  if (QUIT.test(line)) return "quit";
  if (SKIP.test(line)) return skip(sitting, posed);
  if (/^e(dit)?$/i.test(line))
    await openInEditor(drillPath(workspace.root, posed)).catch((error) => say(messageOf(error)));
  if (/^s(tatement)?$/i.test(line)) show(renderMarkdown(posed.on.statement, terminalWidth()));
  if (/^h(int)?$/i.test(line)) {
    say(SEARCHING);
    const result = await hintOnDrill(sitting, posed);
    show(renderDrillHint(result, openDrill(workspace)?.hints ?? [], posed.on.ladder.length, terminalWidth()));
  }
  return undefined;
}

async function workOnCode(sitting: Sitting, posed: Posed): Promise<Ending> {
  let saved = new AbortController();
  const path = drillPath(sitting.workspace.root, posed);
  const stopWatching = watchAnswer(path, () => saved.abort(), { stamp: () => "" });
  // The watcher's first call is no save.
  saved = new AbortController();
  try {
    for (;;) {
      const line = saved.signal.aborted ? undefined : await askForLine(CODE_PROMPT, saved.signal);
      if (saved.signal.aborted) saved = new AbortController();
      const ending = await codeTurn(sitting, posed, line);
      if (ending) return ending;
    }
  } finally {
    stopWatching();
  }
}

async function work(sitting: Sitting, posed: Posed): Promise<Ending> {
  const { drill } = posed;
  try {
    return await (drill.kind === "predict"
      ? predict(sitting, posed, drill.question)
      : workOnCode(sitting, posed));
  } catch (error) {
    if (!(error instanceof PackError)) throw error;
    say(error.message);
    return skip(sitting, posed);
  }
}

/** Gives drills until the learner stops. Returns a line on how it went. */
export async function runPractice(
  { workspace, judge }: Omit<Sitting, "notify">,
  track?: string,
): Promise<string> {
  const sitting = { workspace, judge, notify: say };
  const endings: Ending[] = [];
  const summary = (): string => {
    const [right, done] = [/right/, /right|missed/].map(
      (sort) => endings.filter((one) => sort.test(one)).length,
    );
    return `${done ? `${right} of ${done} right. ` : ""}${describeDue(workspace, track) ?? "Nothing is due."}`;
  };
  for (;;) {
    const title = describeDue(workspace, track) ? "Practice" : "Practice ahead";
    const posed = await nextDrill(sitting, track);
    if (!posed) return nothingPassed(track);
    const place = `${(endings.length % ROUND.length) + 1} of ${ROUND.length}`;
    show(["", ...renderDrill(workspace.root, posed, terminalWidth(), `${title}, ${place}`)]);
    endings.push(await work(sitting, posed));
    if (endings.at(-1) === "quit") return summary();
    const isRoundOver = endings.length % ROUND.length === 0;
    if (isRoundOver) say(summary());
    const line = await askForLine(`Enter for ${isRoundOver ? "another round" : "the next"}, q to stop:`);
    if (QUIT.test(line ?? "")) return summary();
  }
}

/** With a judge of its own, since the course's goes on judging saves. */
export async function practiseInCourse(workspace: Workspace): Promise<string> {
  const judge = new Judge();
  return runPractice({ workspace, judge }).finally(() => judge.close());
}
