// Decides which of a student's files answers each exercise.

import { indexBy } from "../../base/index-by.ts";
import type { Item } from "../files/items.ts";
import { SUBMISSION_LIMITS } from "../files/limits.ts";
import { type AssignedExercise, type Assignment, isStarter, isWork } from "../model/assignment.ts";
import { counted, type Notice } from "../model/notice.ts";
import { type Candidate, Search } from "./search.ts";

export type Absence = "missing" | "ambiguous" | "unreadable";

export interface Answers {
  /** One for each exercise, in the assignment's order. */
  readonly answers: readonly (Candidate | Absence)[];
  readonly notices: readonly Notice[];
}

const SAME_NAME_MARK = /#\d+(?=\/|$)/g;

/** Applied in turn to differing files, each only if some file has it. */
const PREFERENCES: readonly {
  readonly why: string;
  holds(candidate: Candidate, all: readonly Candidate[]): boolean;
}[] = [
  {
    why: "is in the workspace",
    holds: ({ path, exercise }) =>
      new RegExp(`(^|/)workspace/[^/]+/${exercise}/${exercise}\\.ts$`).test(path.replace(SAME_NAME_MARK, "")),
  },
  {
    why: "is not in a zip that lies beside it",
    holds: ({ archiveDepth }, all) => all.every((other) => archiveDepth <= other.archiveDepth),
  },
  {
    why: "has the exact name",
    holds: ({ path, exercise }) => `/${path.replace(SAME_NAME_MARK, "")}`.endsWith(`/${exercise}.ts`),
  },
];

function choose(
  found: readonly Candidate[],
  exercise: AssignedExercise,
  { notices, unopened }: Search,
): Candidate | Absence {
  const list = (kind: Notice["kind"], reason: string): void =>
    void notices.push({ kind, exercise: exercise.id, reason });
  const pathsOf = (candidates: readonly Candidate[]): string =>
    candidates.map(({ path }) => `"${path}"`).join(", ");
  const areAlike = (candidates: readonly Candidate[]): boolean =>
    candidates.every(({ text }) => text === candidates[0]?.text);

  const edited = found.filter(({ text }) => isWork(exercise, text));
  const all = edited.length > 0 ? edited : found;
  let best = all;
  let reason: string | undefined;
  for (const { why, holds } of PREFERENCES) {
    if (areAlike(best)) break;
    const preferred = best.filter((candidate) => holds(candidate, best));
    if (preferred.length > 0) [best, reason] = [preferred, why];
  }
  const [chosen] = best;
  if (!chosen) {
    if (unopened.length > 0 || notices.some((notice) => notice.exercise === exercise.id)) return "unreadable";
    list("missing", `No file named ${exercise.id}.ts was found.`);
    return "missing";
  }
  if (!areAlike(best)) {
    const haveOneName = new Set(all.map(({ path }) => path.replace(SAME_NAME_MARK, ""))).size < all.length;
    const legend = haveOneName ? " They were packed under one name, and # counts them in that order." : "";
    list("ambiguous", `${pathsOf(all)} differ, so none is graded until the teacher picks one.${legend}`);
    return "ambiguous";
  }
  const others = all.filter(({ text }) => text !== chosen.text);
  if (others.length > 0)
    list("ambiguous", `"${chosen.path}" is graded, as it ${reason}, and not ${pathsOf(others)}.`);
  const passedOver = found.filter((candidate) => !all.includes(candidate));
  const starters = passedOver.filter(({ text }) => isStarter(exercise, text));
  const empty = passedOver.filter((candidate) => !starters.includes(candidate));
  if (starters.length > 0)
    list("ignored", `${pathsOf(starters)} is the untouched starter, so "${chosen.path}" is graded.`);
  if (empty.length > 0) list("ignored", `${pathsOf(empty)} is empty, so "${chosen.path}" is graded.`);
  return chosen;
}

/** A submission of very many files must not bury the other students' notices. */
function capped(notices: readonly Notice[]): Notice[] {
  const most = SUBMISSION_LIMITS.noticesPerKind;
  return [...indexBy(notices, ({ kind }) => [kind])].flatMap(([kind, ofKind]) => {
    if (ofKind.length <= most || kind === "missing") return ofKind;
    return [...ofKind.slice(0, most), { kind, reason: `And ${ofKind.length - most} more of this kind.` }];
  });
}

/** `picks` has the paths of the files that the teacher has picked, each with the exercise that it answers. */
export async function findAnswers(
  items: readonly Item[],
  assignment: Assignment,
  picks: ReadonlyMap<string, string> = new Map(),
): Promise<Answers> {
  const search = new Search(assignment, picks);
  await search.visit(items);
  const { candidates, notices, ignored } = search;
  for (const [file, exercise] of picks) {
    if (candidates.some(({ path }) => path === file)) continue;
    const reason = "The overrides pick this file, but the submission has no such answer. Check the path.";
    notices.push({ kind: "unmatched", file: `${file} (for ${exercise})`, reason });
  }
  const answers = assignment.exercises.map((exercise) => {
    const found = candidates.filter((candidate) => candidate.exercise === exercise.id);
    const picked = found.filter(({ path }) => picks.has(path));
    return choose(picked.length > 0 ? picked : found, exercise, search);
  });
  if (ignored.length > 0) {
    const sample = `${ignored.slice(0, 5).join(", ")}${ignored.length > 5 ? ", …" : ""}`;
    const reason = `Tests, configuration and handed-out files count for nothing (${counted(ignored.length, "item")}): ${sample}`;
    notices.push({ kind: "ignored", reason });
  }
  return { answers, notices: capped(notices) };
}
