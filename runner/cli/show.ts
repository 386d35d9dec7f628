import { sectionsNeeded } from "../catalog/lessons.ts";
import { shownPath, stack, terminalWidth } from "../terminal/layout.ts";
import { renderMarkdown } from "../terminal/markdown.ts";
import { readingPointer, renderSections } from "../terminal/reading-view.ts";
import { kata } from "../terminal/suggested-command.ts";
import { answerPath } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printRows } from "./output.ts";
import { exerciseFor } from "./places.ts";

type Options = CommonOptions & { lesson?: boolean; sections?: boolean };

export async function run(options: Options, id?: string): Promise<ExitCode> {
  const { workspace, exercise } = await exerciseFor(options, id);
  const width = terminalWidth();
  const lesson = workspace.pack.tracks.find((track) => track.id === exercise.track)?.lesson;
  const sections = sectionsNeeded(workspace.pack.root, exercise);
  const text = options.lesson ? (lesson ?? "This track has no lesson.") : exercise.statement;
  printRows(
    stack(
      options.sections ? renderSections(sections, width) : renderMarkdown(text, width),
      options.sections ? [] : readingPointer(sections, kata(`show ${exercise.id} --sections`), width),
      [
        `Edit   ${shownPath(answerPath(workspace, exercise))}`,
        `Check  ${kata(`check ${exercise.id}`)}`,
        ...(lesson && !options.lesson ? [`Lesson ${kata(`show ${exercise.id} --lesson`)}`] : []),
      ],
    ),
  );
  return 0;
}
