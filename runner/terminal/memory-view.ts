// What is due, firm and fading. These lines are extras, so a record that cannot be read only takes them away.
import { KataError } from "../base/kata-error.ts";
import { isFading, type Remembered, rememberedIn } from "../practice/memory.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { wrap } from "./layout.ts";

function readable(workspace: Workspace, track?: string): Remembered[] {
  try {
    return rememberedIn(workspace, Date.now(), track);
  } catch (error) {
    if (error instanceof KataError || (error instanceof Error && "syscall" in error)) return [];
    throw error;
  }
}

export function describeDue(workspace: Workspace, track?: string): string | undefined {
  const { length } = readable(workspace, track).filter(({ isDue }) => isDue);
  return length === 0
    ? undefined
    : `${length} ${length === 1 ? "exercise is" : "exercises are"} due for practice.`;
}

export function renderMemory(
  workspace: Workspace,
  track: string,
  width: number,
  howToPractise: string,
): string[] {
  const all = readable(workspace, track);
  const list = (some: readonly Remembered[]): string =>
    some.map(({ entry }) => entry.id).join(", ") || "none";
  const fading = all.filter(isFading).sort((a, b) => a.recall - b.recall);
  if (all.length === 0) return [];
  return [
    ...wrap(list(all.filter((one) => !isFading(one))), width, "Firm:   "),
    ...wrap(list(fading), width, "Fading: "),
    ...wrap(`To practise${fading.length > 0 ? "" : " ahead"}: ${howToPractise}`, width),
  ];
}
