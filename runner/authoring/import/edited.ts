import type { Span } from "../../syntax/nodes.ts";

export type Edit = Span & { readonly text: string };

/** The spans of the edits must not overlap. */
export function edited({ text }: { readonly text: string }, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}
