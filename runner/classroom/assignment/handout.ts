import { posix } from "node:path";
import { stringify } from "yaml";
import { DEV_CONTAINER, settingsText, studentSettings, VITEST_CONFIG } from "../../base/editor-files.ts";
import { visibleAttachments } from "../../catalog/attachments.ts";
import { answerName } from "../../catalog/folders.ts";
import { readingFiles } from "../../catalog/lessons.ts";
import { CHECKS_FILE, type Pack } from "../../catalog/pack.ts";
import { GUIDE_FILE } from "../../catalog/review-guide.ts";
import { FORMAT_VERSION, manifestSchema } from "../../catalog/schemas.ts";
import { toJson } from "../../catalog/stored-format.ts";
import { withoutHidden } from "../../catalog/without-hidden.ts";
import { testFilesWith } from "../../judge/index.ts";
import { COMPILE_CHECK } from "../../verdict/verdict.ts";
import { runnerCopy } from "../files/runner-copy.ts";
import { type NamedFile, within } from "../files/zip-file.ts";
import { type AssignedExercise, type Assignment, rootOf } from "../model/assignment.ts";
import { describeDeadline } from "../model/deadline.ts";
import { describeMarks, marksOf } from "../model/marks.ts";

const HELP_LINES: Record<Assignment["help"], string> = {
  all: "`npm run kata -- hint` gives a hint.",
  ladder: "`npm run kata -- hint` gives general hints, but none about your own mistake.",
  none: "This assignment has no hints.",
};

const TOP_VITEST_CONFIG = `// "npx vitest run ID" runs an exercise's visible checks, here as in the workspace folder.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

const cwd = new URL(".", import.meta.url);
const config = new URL("workspace/${VITEST_CONFIG}", cwd);

// The runner adds the checks to the workspace when it is first used.
if (!existsSync(config) || !existsSync(new URL("workspace/.kata", cwd))) {
  execFileSync(process.execPath, ["runner/launch/kata.cjs", "update"], { cwd });
}

export default (await import(config.href)).default;
`;

function exerciseFiles(exercise: AssignedExercise, help: Assignment["help"]): NamedFile[] {
  const visible = testFilesWith(exercise, exercise.checks ?? []).flatMap(({ hidden, checks }) =>
    hidden ? [] : checks,
  );
  const isVisible = (name: string): boolean =>
    name === COMPILE_CHECK || visible.some((check) => check.name === name);
  const manifest = manifestSchema.strip().parse({
    ...exercise,
    version: FORMAT_VERSION,
    starterPasses: exercise.starterPasses.filter(isVisible),
    steps: exercise.steps?.map(({ name, checks }) => ({ name, checks: checks.filter(isVisible) })),
  });
  const files = {
    "exercise.yaml": stringify(manifest),
    "README.md": exercise.statement,
    "starter.ts": exercise.starter,
    "given.ts": exercise.given,
    "examples.test.ts": exercise.examples,
    [CHECKS_FILE]: toJson({
      version: FORMAT_VERSION,
      checks: withoutHidden(exercise).checks,
    }),
    [GUIDE_FILE]: exercise.review && toJson({ version: FORMAT_VERSION, ...exercise.review }),
    "hints.yaml":
      help === "none" ? undefined : stringify({ ladder: exercise.ladder, diagnoses: exercise.diagnoses }),
  };
  const present = Object.entries(files).filter((file): file is [string, string] => file[1] !== undefined);
  return [...present, ...visibleAttachments(exercise)];
}

/** Where a teacher's track has the name of a built-in one, its lesson is the two together. */
function lessonFiles(root: string, exercises: readonly AssignedExercise[]): NamedFile[] {
  const lessons = new Map<string, string>();
  for (const from of new Set(exercises.map((exercise) => rootOf(root, exercise)))) {
    const ofPack = exercises.filter((exercise) => rootOf(root, exercise) === from);
    for (const [path, text] of readingFiles(from, ofPack)) {
      const earlier = lessons.get(path) ?? text;
      lessons.set(path, earlier === text ? text : `${earlier}\n${text}`);
    }
  }
  return [...lessons];
}

function markdownText(text: string): string {
  return text.replace(/[\\`*_[\]<>|#&]/g, "\\$&").replaceAll("\n", " ");
}

function readme(assignment: Assignment): string {
  const { title, deadline, help, exercises, compileCap } = assignment;
  const marks = markdownText(describeMarks(marksOf(assignment)));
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

In PowerShell, type \`npm.cmd\` for \`npm\` and \`npx.cmd\` for \`npx\`. If you cannot install Node.js, open this folder
in its dev container, for example in a GitHub codespace.

The first run installs what it needs, and puts a file for each answer in \`workspace\`. Edit those files,
and nothing in \`exercises\`. Each save is checked at once.
To debug, press F5 in VS Code, or use \`npx vitest run ID\`. Try things out in the scratch file beside each answer.

| exercise | your answer goes in | points |
| --- | --- | --- |
${rows.join("\n")}
${marks && `\nYour teacher will read your answers, and also give marks for ${marks}.\n`}
You see only the visible checks. **Hidden checks will count too**, so do all that each statement asks.
${compileCap === undefined ? "" : `An answer that does not compile earns at most ${compileCap}% of its points.\n`}${HELP_LINES[help]}

## Handing in

\`\`\`sh
npm run kata -- submit
\`\`\`

This shows what is missing or failing, and writes \`submission.zip\`. Hand in that one file. If your course uses git,
add \`workspace\`, commit and push instead. Only the answer files count.

## If the assignment is corrected

Unzip the new handout over this folder, and run \`npm run kata\` again. Your answers and your
progress stay. On a Mac, do not let the Finder replace this folder, which deletes all that is in it: copy your
\`workspace\` into the new folder, and work there.
`;
}

/**
 * These may be unzipped over a student's work, so none is a file that they edit: the first run writes the answers.
 * `assignment` holds only the diagnoses that students get.
 */
export function handoutFiles(assignment: Assignment, { root }: Pick<Pack, "root">): NamedFile[] {
  const { id, title, help, deadline, exercises } = assignment;
  const ordered = (index: number): object => ({ version: FORMAT_VERSION, order: index + 1 });
  const tracks = [...new Set(exercises.map(({ track }) => track))];
  return [
    ["README.md", readme(assignment)],
    [VITEST_CONFIG, TOP_VITEST_CONFIG],
    [".devcontainer/devcontainer.json", settingsText(DEV_CONTAINER)],
    ...runnerCopy("kata-assignment"),
    ...within("exercises", [
      ["handout.yaml", stringify({ version: FORMAT_VERSION, title, help, assignment: id, deadline })],
      ...tracks.map((track, index): NamedFile => [`${track}/track.yaml`, stringify(ordered(index))]),
      ...lessonFiles(root, exercises),
      ...exercises.flatMap((exercise, index) =>
        within(`${exercise.track}/${exercise.id}`, exerciseFiles({ ...exercise, order: index + 1 }, help)),
      ),
    ]),
  ];
}

/** Settings, and the answers' empty folders. An amended handout has neither, so that it cannot replace a student's own. */
export function firstHandoutExtras({ exercises }: Assignment): NamedFile[] {
  return [
    ...studentSettings(),
    ...exercises.map(
      (exercise): NamedFile => [`workspace/${posix.dirname(answerName(exercise))}/.gitkeep`, ""],
    ),
  ];
}
