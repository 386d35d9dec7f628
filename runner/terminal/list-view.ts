import type { PackError } from "../base/kata-error.ts";
import { printable } from "../base/printable.ts";
import type { Changes } from "../workspace/hand-out.ts";
import type { Standing } from "../workspace/workspace.ts";
import { shownPath, stack, wrap } from "./layout.ts";
import { style } from "./style.ts";

export function progressBar(all: readonly Standing[], width: number): string {
  const passed = all.filter(({ status }) => status === "passed").length;
  const count = ` ${passed}/${all.length} passed`;
  const length = Math.max(4, Math.min(30, width - count.length - 2));
  const filled = passed === 0 ? 0 : Math.max(1, Math.floor((length * passed) / all.length));
  return `[${style.good("#".repeat(filled))}${style.faint("-".repeat(length - filled))}]${count}`;
}

/** Status, level and id in columns, for a list of `all`. */
export function rowStart({ status, level, id }: Standing, all: readonly Standing[]): string {
  const label = { passed: style.good("✓ passed "), started: style.strong("• started"), todo: "  todo   " }[
    status
  ];
  return `${label}  L${level}  ${id.padEnd(Math.max(...all.map((other) => other.id.length)))}  `;
}

export function renderList(all: readonly Standing[], width: number): string[] {
  const tracks = [...new Set(all.map(({ track }) => track))].map((track) => [
    style.strong(track),
    ...all
      .filter((standing) => standing.track === track)
      .flatMap((standing) => {
        const tags = [
          ...(standing.core ? ["core"] : []),
          ...(standing.revealed ? ["solution revealed"] : []),
        ];
        const title = printable(standing.title) + tags.map((tag) => style.faint(` (${tag})`)).join("");
        return wrap(title, width, rowStart(standing, all));
      }),
  ]);
  return stack(...tracks, [progressBar(all, width)]);
}

/** One sentence for each kind of change that an update made. */
export function describeUpdate({
  added,
  refreshed,
  kept,
  backups,
  reopened = [],
}: Changes & { reopened?: string[] }): string[] {
  const lists: [string, readonly string[]][] = [
    ["Added", added],
    ["Refreshed the untouched starter of", refreshed],
    ["Kept your answer, though its starter has changed", kept],
    ["Replaced files that you had edited; yours are kept as", backups.map(shownPath)],
    ["No longer passing, as the checks have changed", reopened],
  ];
  return lists
    .filter(([, names]) => names.length > 0)
    .map(([what, names]) => `${what}: ${names.join(", ")}.`);
}

export function brokenPack({ message }: PackError): string {
  return `${message}\nThere is no verdict until the exercise is mended. Your answer is then judged again.`;
}
