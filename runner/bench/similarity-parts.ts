import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../base/installation.ts";
import { similaritySection } from "../classroom/results/similarity-view.ts";
import { ClassComparison } from "../classroom/similarity/class-comparison.ts";
import type { Finding } from "../classroom/similarity/findings.ts";
import { descendants, parseTypeScript, spanOf } from "../syntax/nodes.ts";
import type { Part, Subject } from "./context.ts";
import { DISGUISES, thorough } from "./disguises.ts";

/** By exercise, one answer from each writer. The writers are models that saw only the statement and the starter. */
type Answers = Record<string, string[]>;

interface Corpus {
  readonly tuning: Answers;
  readonly heldOut: Answers;
  /** A model's own disguise of one writer's answer. */
  readonly copies: Record<string, { readonly of: number; readonly text: string }>;
}

interface Written extends Subject {
  readonly answers: readonly string[];
  readonly copy: Corpus["copies"][string] | undefined;
}

function corpus(subjects: readonly Subject[]): Record<"tuning" | "heldOut", Written[]> {
  const { tuning, heldOut, copies }: Corpus = JSON.parse(
    readFileSync(join(packageRoot(), "runner", "bench", "independent-answers.json"), "utf8"),
  );
  const written = (part: Answers): Written[] =>
    subjects.flatMap((subject) => {
      const answers = part[subject.exercise.id];
      return answers ? { ...subject, answers, copy: copies[subject.exercise.id] } : [];
    });
  return { tuning: written(tuning), heldOut: written(heldOut) };
}

/** Each student is a row of answers, and is called by its number. */
function compare(chosen: readonly Subject[], students: readonly (readonly string[])[]): Finding[] {
  const references = Object.fromEntries(chosen.map(({ exercise, reference }) => [exercise.id, reference]));
  const comparison = new ClassComparison(
    chosen.map(({ exercise }) => exercise),
    references,
  );
  students.forEach((answers, number) => {
    comparison.add(
      { id: String(number), work: answers },
      answers.map((text, column) => ({ key: `${number} ${column}`, text })),
    );
  });
  return comparison.finish();
}

function subsets<T>(items: readonly T[], size: number): T[][] {
  return size === 0
    ? [[]]
    : items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));
}

/** Whether two students are listed together, or one with the reference answers. */
function lists(found: readonly Finding[], ...ids: number[]): boolean {
  return found.some(
    ({ summary }) =>
      Boolean(summary.reference) === (ids.length === 1) &&
      ids.every((id) => summary.students.includes(String(id))),
  );
}

/** Over every assignment of `size` of these exercises. */
function rates(exercises: readonly Written[], size: number): string[] {
  const tallies = new Map<string, boolean[]>();
  const count = (name: string, holds: boolean): void =>
    void tallies.set(name, [...(tallies.get(name) ?? []), holds]);
  for (const chosen of subsets(exercises, size)) {
    const writers = (chosen[0]?.answers ?? []).map((_, writer) =>
      chosen.map(({ answers }) => answers[writer] ?? ""),
    );
    // What most of a class writes is set aside, so the outcome for a pair depends on who else is in it.
    for (const honest of [writers, ...subsets(writers, writers.length - 1)]) {
      const found = compare(chosen, honest);
      for (const pair of subsets([...honest.keys()], 2))
        count("false alarms among pairs", lists(found, ...pair));
      for (const writer of honest.keys()) count("false alarms against the reference", lists(found, writer));
    }
    if (chosen.every(({ copy }) => copy)) {
      // Each was made from another writer's answer, so the originals are dealt to the first student.
      const dealt = writers.map((_, writer) =>
        chosen.map(({ answers, copy }) => answers[(writer + (copy?.of ?? 0)) % answers.length] ?? ""),
      );
      const found = compare(chosen, [...dealt, chosen.map(({ copy }) => copy?.text ?? "")]);
      count("copies found, disguised by a model", lists(found, 0, dealt.length));
    }
    for (const [name, disguise] of Object.entries(DISGUISES)) {
      const withCopyOf = (answers: readonly string[]): Finding[] =>
        compare(chosen, [...writers, answers.map(disguise)]);
      for (const [writer, answers] of writers.entries())
        count(`copies found, ${name}`, lists(withCopyOf(answers), writer, writers.length));
      count(
        `copies of the reference found, ${name}`,
        lists(withCopyOf(chosen.map(({ reference }) => reference)), writers.length),
      );
    }
  }
  return [...tallies].map(([name, all]) => `    ${name}: ${all.filter(Boolean).length} of ${all.length}`);
}

export const similarityRates: Part = async (subjects) =>
  Object.entries(corpus(subjects)).flatMap(([part, exercises]) => [
    `Alike work, ${part}: ${exercises.map(({ exercise }) => exercise.id).join(", ")}`,
    ...[1, 3, exercises.length].flatMap((size) => [`  assignments of ${size}`, ...rates(exercises, size)]),
  ]);

/** Ten exercises. Each answer is one of the corpus with some expressions altered, so that few are the same. */
export const similarityTime: Part = async (subjects) => {
  const chosen = Object.values(corpus(subjects)).flat().slice(0, 10);
  let seed = 1;
  const random = (below: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const altered = (text: string): string =>
    descendants(parseTypeScript(text).program)
      .flatMap((node) => (node.type === "CallExpression" && random(4) === 0 ? spanOf(node).end : []))
      .sort((a, b) => b - a)
      .reduce((all, end) => `${all.slice(0, end)}[${random(50)}]${all.slice(end)}`, text);
  return [300, 3000].map((size) => {
    const students = Array.from({ length: size }, () =>
      chosen.map(({ answers }) => altered(answers[random(answers.length)] ?? "")),
    );
    // One in a hundred has copied from someone at the other end of the class.
    const originals = Array.from({ length: size / 100 }, (_, number) => number);
    for (const number of originals) students[size - 1 - number] = students[number]?.map(thorough) ?? [];
    const answerUnder = (key: string): string => {
      const [number = 0, column = 0] = key.split(" ").map(Number);
      return students[number]?.[column] ?? "";
    };
    const start = process.cpuUsage();
    const findings = compare(chosen, students);
    similaritySection(findings, { students: [] }, answerUnder);
    const { user, system } = process.cpuUsage(start);
    const ms = (user + system) / 1000;
    const found = originals.filter((number) => lists(findings, number, size - 1 - number)).length;
    return `Comparing ${size} students × ${chosen.length} exercises: ${(ms / 1000).toFixed(1)} s of processor time, ${(ms / size / chosen.length).toFixed(2)} ms an answer; ${found} of ${originals.length} planted copies found`;
  });
};
