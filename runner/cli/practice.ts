import { KataError } from "../base/kata-error.ts";
import type { Pack } from "../catalog/pack.ts";
import { answerQuestion, answerWithCode, hintOnDrill, skipDrill } from "../practice/answering.ts";
import { drillPath } from "../practice/drill-files.ts";
import { nextDrill } from "../practice/next-drill.ts";
import { openDrill, type Posed, type Sitting } from "../practice/sitting.ts";
import { SEARCHING } from "../terminal/help-view.ts";
import { terminalWidth } from "../terminal/layout.ts";
import { renderMarkdown } from "../terminal/markdown.ts";
import { nothingPassed, renderDrill, renderDrillHint, renderResult } from "../terminal/practice-view.ts";
import { kata } from "../terminal/suggested-command.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { notify, print, printJson, printRows, whileShowing } from "./output.ts";
import { workspaceFor } from "./places.ts";
import { withJudge } from "./with-judge.ts";

type Options = CommonOptions & { answer?: string | true; hint?: boolean; skip?: boolean; json?: boolean };

function trackNamed({ tracks }: Pack, typed: string): string {
  const ids = tracks.map(({ id }) => id);
  const track = ids.find((id) => id === typed.replace(/[\\/]+$/, ""));
  if (track) return track;
  throw new KataError(`There is no track "${typed}". Choose one of: ${ids.join(", ")}.`);
}

function requireOpen(workspace: Workspace): Posed {
  const posed = openDrill(workspace);
  if (posed) return posed;
  throw new KataError(`No drill is open. Get one with: ${kata("practice")}`);
}

function waysOn({ drill, exercise }: Posed): string[] {
  const ways =
    drill.kind === "predict"
      ? { "Reply:": "practice --answer TEXT" }
      : {
          "Judge the file:": "practice --answer",
          "Get a hint:": "practice --hint",
          "The statement:": `show ${exercise}`,
        };
  return Object.entries({ ...ways, "Skip it:": "practice --skip" }).map(
    ([label, args]) => label.padEnd(16) + kata(args),
  );
}

async function pose(sitting: Sitting, track: string | undefined, { json }: Options): Promise<void> {
  const [posed, { root }] = [await nextDrill(sitting, track), sitting.workspace];
  if (!posed) return json ? printJson({ drill: null }) : print(nothingPassed(track));
  if (!json) return printRows([...renderDrill(root, posed, terminalWidth()), "", ...waysOn(posed)]);
  const { kind, prompt } = posed.drill;
  printJson({
    drill: {
      kind,
      exercise: posed.exercise,
      prompt,
      ...(kind !== "predict" && { file: drillPath(root, posed) }),
    },
  });
}

async function answer(sitting: Sitting, text: string | undefined, { json }: Options): Promise<ExitCode> {
  const posed = requireOpen(sitting.workspace);
  const { drill } = posed;
  // Answering gives notice only of a try that could not be recorded.
  const unrecorded: string[] = [];
  const noting = { ...sitting, notify: (notice: string) => void unrecorded.push(notice) };
  const result = await (drill.kind === "predict"
    ? answerQuestion(noting, posed, drill.question, text ?? "")
    : answerWithCode(noting, posed, { text }));
  const next = result.open ? waysOn(posed) : [`Next: ${kata("practice")}`];
  if (json) printJson(result);
  else printRows([...renderResult(result, terminalWidth()), "", ...next]);
  if (unrecorded.length > 0) throw new KataError(unrecorded.join("\n"));
  return result.right ? 0 : 1;
}

async function hint(sitting: Sitting): Promise<void> {
  const posed = requireOpen(sitting.workspace);
  if (posed.drill.kind === "predict")
    throw new KataError(
      `A predict drill has no hints. To see the reply and why: ${kata('practice --answer "?"')}`,
    );
  const result = await whileShowing(SEARCHING, () => hintOnDrill(sitting, posed));
  printRows(
    renderDrillHint(
      result,
      openDrill(sitting.workspace)?.hints ?? [],
      posed.on.ladder.length,
      terminalWidth(),
    ),
  );
}

async function skip(workspace: Workspace, { json }: Options): Promise<void> {
  const posed = openDrill(workspace);
  const why = posed ? await skipDrill(workspace, posed) : "";
  if (json) printJson({ skipped: posed !== undefined });
  else printRows([posed ? "Skipped." : "No drill is open.", ...renderMarkdown(why, terminalWidth())]);
}

export async function run(options: Options, typed?: string): Promise<ExitCode> {
  if (options.skip) return skip(await workspaceFor(options), options).then(() => 0);
  return withJudge(async (judge) => {
    const sitting = { workspace: await workspaceFor(options), judge, notify };
    const track = typed === undefined ? undefined : trackNamed(sitting.workspace.pack, typed);
    const isInteractive = process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== "dumb";
    if (options.answer !== undefined)
      return answer(sitting, options.answer === true ? undefined : options.answer, options);
    if (options.hint) await hint(sitting);
    else if (options.json || !isInteractive) await pose(sitting, track, options);
    else print(await (await import("../terminal/course/practice-round.ts")).runPractice(sitting, track));
    return 0;
  });
}
