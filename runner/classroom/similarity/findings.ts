import { indexBy } from "../../base/index-by.ts";
import type { Span } from "../../syntax/nodes.ts";
import type { Similar } from "./similar.ts";

/** One exercise in which two pieces of work are alike. */
export interface Likeness {
  readonly exercise: string;
  readonly share: number;
  readonly key: string;
  readonly other: { readonly key: string } | { readonly reference: string };
  /** What each of the two texts shares with the other. */
  sharedSpans(first: string, second: string): [Span[], Span[]];
}

export interface Link {
  readonly students: readonly string[];
  /** Absent for the reference answers. */
  readonly others: readonly string[] | undefined;
  readonly score: number;
  readonly likenesses: readonly Likeness[];
}

export interface Finding {
  readonly summary: Similar;
  /** The strongest links that join all its students, the strongest first. */
  readonly links: readonly Link[];
}

export function findingOf(links: readonly Link[], order: readonly string[]): Finding {
  const students = [...new Set(links.flatMap((link) => [...(link.others ?? []), ...link.students]))];
  const alike = new Set(links.flatMap(({ likenesses }) => likenesses.map(({ exercise }) => exercise)));
  const summary = { students, exercises: order.filter((id) => alike.has(id)), score: links[0]?.score ?? 0 };
  return { summary: links[0]?.others ? summary : { ...summary, reference: true }, links };
}

/** Joins pairs into clusters, and keeps the strongest links that do so. */
export function clustered(links: readonly Link[]): Link[][] {
  const parents = new Map<readonly string[], readonly string[]>();
  const rootOf = (students: readonly string[]): readonly string[] => {
    let root = students;
    for (let parent = parents.get(root); parent; parent = parents.get(root)) root = parent;
    if (root !== students) parents.set(students, root);
    return root;
  };
  const kept = links
    .toSorted((a, b) => b.score - a.score)
    .filter(({ students, others = students }) => {
      const [own, other] = [rootOf(students), rootOf(others)];
      return own !== other && parents.set(own, other);
    });
  return [...indexBy(kept, ({ students }) => [rootOf(students)]).values()];
}
