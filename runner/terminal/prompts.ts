import type { Key } from "node:readline";
import { confirm, input, Separator, search } from "@inquirer/prompts";
import stringWidth from "fast-string-width";
import { KataError } from "../base/kata-error.ts";
import { clip, printable } from "../base/printable.ts";
import type { Standing } from "../workspace/workspace.ts";
import { terminalWidth } from "./layout.ts";
import { rowStart } from "./list-view.ts";
import { suspendable } from "./signals.ts";
import { style } from "./style.ts";

const theme = {
  prefix: "?",
  style: {
    answer: style.code,
    message: (text: string) => style.strong(text),
    highlight: style.strong,
    description: style.faint,
    searchTerm: style.code,
    help: style.faint,
    defaultAnswer: style.faint,
    error: style.bad,
  },
};

/** Ctrl-C in a prompt ends the runner, as it does everywhere else. */
function leaveOnInterrupt(error: unknown): never {
  if (error instanceof Error && error.name === "ExitPromptError") process.exit(130);
  throw error;
}

export async function askToConfirm(question: string): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) throw new KataError(`${question} Add --yes to confirm.`);
  return suspendable(() =>
    confirm({ message: question, default: false, theme }, { output: process.stderr }),
  ).catch(leaveOnInterrupt);
}

/** Undefined when `signal` ends the wait. */
export async function askForLine(message: string, signal?: AbortSignal): Promise<string | undefined> {
  try {
    return (await suspendable(() => input({ message, theme }, { signal }))).trim();
  } catch (error) {
    return signal?.aborted ? undefined : leaveOnInterrupt(error);
  }
}

function choicesFor(
  all: readonly Standing[],
  term: string,
): (Separator | { value: string; name: string; description: string })[] {
  const words = term.toLowerCase().split(/\s+/);
  const matches = all.filter(({ id, title, track, concept, status, level, core }) =>
    words.every((word) =>
      `${id} ${title} ${track} ${concept} ${status} l${level} ${core ? "core" : ""}`
        .toLowerCase()
        .includes(word),
    ),
  );
  return matches.flatMap((standing, index) => {
    const start = rowStart(standing, all);
    const name =
      start + clip(printable(standing.title), Math.max(0, terminalWidth() - stringWidth(start) - 4));
    const heading =
      standing.track === matches[index - 1]?.track ? [] : [new Separator(style.strong(standing.track))];
    return [...heading, { value: standing.id, name, description: printable(standing.concept) }];
  });
}

/** The searchable list, on a screen of its own. Undefined when the learner leaves it with Escape. */
export async function pickExercise(all: readonly Standing[], current: string): Promise<string | undefined> {
  const leaving = new AbortController();
  const onKey = (_: unknown, { name }: Key): void => void (name === "escape" && leaving.abort());
  const leaveScreen = (): void => void process.stdout.write("\x1b[?1049l");
  process.stdin.on("keypress", onKey);
  process.on("exit", leaveScreen).stdout.write("\x1b[?1049h\x1b[2J\x1b[H");
  try {
    return await search(
      {
        message: "Type to search, Esc to go back:",
        source: (term) => choicesFor(all, term ?? ""),
        default: current,
        pageSize: Math.max(4, (process.stdout.rows || 24) - 7),
        theme: {
          ...theme,
          style: { ...theme.style, keysHelpTip: () => style.faint("↑ ↓ move · Enter open") },
        },
      },
      { signal: leaving.signal },
    );
  } catch (error) {
    return leaving.signal.aborted ? undefined : leaveOnInterrupt(error);
  } finally {
    process.stdin.off("keypress", onKey);
    process.off("exit", leaveScreen);
    leaveScreen();
  }
}
