// The student's folder. Each file is written from named fields, so that nothing else in a pack can slip in.
import { stringify } from "yaml";
import type { Entry, Track } from "../../catalog/pack.ts";
import { FORMAT_VERSION, manifestSchema } from "../../catalog/schemas.ts";
import { COMPILE_CHECK, suiteOf } from "../../judge/index.ts";
import { runnerCopy } from "../runner-copy.ts";
import { type NamedFile, within } from "../zip-file.ts";
import type { AssignedExercise, Assignment } from "./assignment.ts";
import { describeDeadline } from "./deadline.ts";

/** Where an answer lies within a workspace. */
export type AnswerName = (entry: Pick<Entry, "track" | "id">) => string;

/** Answers are not ignored, because Classroom 50 grades what was committed. */
const GIT_IGNORE = "node_modules/\n.kata-installing\nworkspace/.kata/\n/*.zip\n";

const HELP_LINES: Record<Assignment["help"], string> = {
  all: "`npm run kata -- hint` gives a hint.",
  ladder: "`npm run kata -- hint` gives general hints, but none about your own mistake.",
  none: "This assignment has no hints.",
};

function exerciseFiles(exercise: AssignedExercise, help: Assignment["help"]): NamedFile[] {
  const visible = suiteOf(exercise).flatMap(({ hidden, checks }) => (hidden ? [] : checks));
  const isVisible = (name: string): boolean =>
    name === COMPILE_CHECK || visible.some((check) => check.name === name);
  const manifest = manifestSchema.strip().parse({
    ...exercise,
    version: FORMAT_VERSION,
    starterPasses: exercise.starterPasses.filter(isVisible),
  });
  const files = {
    "exercise.yaml": stringify(manifest),
    "README.md": exercise.statement,
    "starter.ts": exercise.starter,
    "given.ts": exercise.given,
    "examples.test.ts": exercise.examples,
    "hints.yaml":
      help === "none" ? undefined : stringify({ ladder: exercise.ladder, diagnoses: exercise.diagnoses }),
  };
  return Object.entries(files).filter((file): file is [string, string] => file[1] !== undefined);
}

function trackFiles({ id, lesson }: Track, index: number): NamedFile[] {
  const manifest: NamedFile = [`${id}/track.yaml`, stringify({ version: FORMAT_VERSION, order: index + 1 })];
  return lesson === undefined ? [manifest] : [manifest, [`${id}/README.md`, lesson]];
}

function markdownText(text: string): string {
  return text.replace(/[\\`*_[\]<>|#&]/g, "\\$&").replaceAll("\n", " ");
}

function readme({ title, deadline, help, exercises }: Assignment, answerName: AnswerName): string {
  const rows = exercises.map((exercise) => {
    const statement = `exercises/${exercise.track}/${exercise.id}/README.md`;
    return `| [${markdownText(exercise.title)}](${statement}) | \`workspace/${answerName(exercise)}\` | ${exercise.points} |`;
  });
  return `# ${markdownText(title)}
${deadline ? `\n${describeDeadline(deadline)}\n` : ""}
You need [Node.js](https://nodejs.org) 20.19, 22.13, 24 or later. Open a terminal in this folder, and run:

\`\`\`sh
npm run kata
\`\`\`

The first run installs what it needs. Then edit an answer and save it, and it is checked at once.

| exercise | your answer goes in | points |
| --- | --- | --- |
${rows.join("\n")}

You see only the visible checks. **Hidden checks will count too**, so do all that each statement asks.
${HELP_LINES[help]}

## Handing in

\`\`\`sh
npm run kata -- submit
\`\`\`

This shows what is missing or failing, and writes \`submission.zip\`. Hand in that one file. If your course uses git,
commit and push your answers instead. Only the answer files count.
`;
}

/** `assignment` holds only the diagnoses that students get. */
export function handoutFiles(
  assignment: Assignment,
  tracks: readonly Track[],
  answerName: AnswerName,
): NamedFile[] {
  const { id, title, help, deadline, exercises } = assignment;
  const assignedTracks = [...new Set(exercises.map(({ track }) => track))].flatMap((name) =>
    tracks.filter((track) => track.id === name),
  );
  return [
    ["README.md", readme(assignment, answerName)],
    [".gitignore", GIT_IGNORE],
    ...runnerCopy("kata-assignment"),
    ...within("exercises", [
      ["handout.yaml", stringify({ version: FORMAT_VERSION, title, help, assignment: id, deadline })],
      ...assignedTracks.flatMap(trackFiles),
      ...exercises.flatMap((exercise, index) =>
        within(`${exercise.track}/${exercise.id}`, exerciseFiles({ ...exercise, order: index + 1 }, help)),
      ),
    ]),
    // The first run adds the rest of the workspace around them.
    ...exercises.map((exercise): NamedFile => [`workspace/${answerName(exercise)}`, exercise.starter]),
  ];
}
