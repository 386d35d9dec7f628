// Proves what guides a learner through an exercise: the sections that it needs, and its steps.
import { readLesson, sectionsOf, trackOf } from "../../../catalog/lessons.ts";
import { readTrack } from "../../../catalog/pack.ts";
import type { Exercise } from "../../../catalog/schemas.ts";
import { nearest } from "../../../catalog/suggestion.ts";
import type { Suite } from "../../../judge/index.ts";
import { allFaults, type Faults, NO_FAULTS } from "./faults.ts";

const problem = (text: string): Faults => ({ problems: [`exercise.yaml: ${text}`], notes: [] });

function comesLater(root: string, track: string, own: string): boolean {
  const gap = readTrack(root, track).order - readTrack(root, own).order;
  return gap === 0 ? track > own : gap > 0;
}

function needFaults(root: string, exercise: Exercise, name: string): Faults {
  const track = trackOf(name);
  const names = sectionsOf(track, readLesson(root, track) ?? "").map((section) => section.name);
  if (!names.includes(name)) {
    const known = names.length > 0 ? `Its sections are ${names.join(", ")}.` : "It has no ## heading.";
    return problem(`"needs" names ${name}, which exercises/${track}/README.md lacks. ${known}`);
  }
  return comesLater(root, track, exercise.track)
    ? problem(
        `"needs" names ${name}, which lies in a later track. Move the section to ${exercise.track}, or before.`,
      )
    : NO_FAULTS;
}

export function readingFaults(root: string, exercise: Exercise): Faults {
  const { needs = [] } = exercise;
  // An exercise that was copied from another pack without its lessons can still be judged.
  const absent = [...new Set(needs.map(trackOf))].filter((track) => readLesson(root, track) === undefined);
  const notes = absent.map(
    (track) =>
      `"needs" names sections of exercises/${track}/README.md, which this pack lacks, so they are not shown.`,
  );
  const present = needs.filter((name) => !absent.includes(trackOf(name)));
  return allFaults([{ problems: [], notes }, ...present.map((name) => needFaults(root, exercise, name))]);
}

export function stepFaults({ exercise, files }: Suite): Faults {
  const { steps, statement } = exercise;
  if (!steps) return NO_FAULTS;
  const checks = files.flatMap((file) => file.checks.map(({ name }) => name));
  const listed = steps.flatMap((step) => step.checks);
  const headings = statement.split("\n").filter((line) => line.startsWith("#"));
  let passed = 0;
  const texts = [
    ...listed
      .filter((name) => !checks.includes(name))
      .map((name) => {
        const [meant] = nearest(name, checks);
        return `"steps" names "${name}", which is no check. ${meant ? `Did you mean "${meant}"?` : "Remove it."}`;
      }),
    ...checks.flatMap((name) => {
      const count = listed.filter((other) => other === name).length;
      return count === 1 ? [] : `"steps" lists the check "${name}" ${count} times. Put it in just one step.`;
    }),
    ...steps.flatMap(({ name, checks }, index) => {
      if (checks.length === 0) return `the step "${name}" has no checks. Give it one, or remove it.`;
      const at = headings.findIndex((heading, at) => at >= passed && heading.includes(name));
      passed = Math.max(passed, at + 1);
      return at >= 0
        ? []
        : `README.md lacks the step "${name}" in its place. Add "### Step ${index + 1}: ${name}".`;
    }),
  ];
  return allFaults(texts.map(problem));
}
