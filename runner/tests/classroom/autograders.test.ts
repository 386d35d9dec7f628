// Each autograder's real entry script, in its platform's folder layout.
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromBufferPromise } from "yauzl";
import { copyTree, removeTree } from "../../base/file-tree.js";
import { kata, launch, read, thorough, write } from "../kata.ts";
import {
  FILE,
  ID,
  LATE_POLICY,
  LOOPING,
  linkPackages,
  RIGHT,
  succeeds,
  teacher,
  unzip,
  WRONG,
  writeAll,
} from "./teacher.ts";

const TELLTALE = WRONG.replace("if (age < 0)", "console.log(age);\n    if (age < 0)");
/** Both platforms grade on Linux. */
const isUnix = process.platform !== "win32";
const exportTo = (cwd, platform, out, ...flags) =>
  kata(["export", platform, "--assignment", "week/teacher/assignment.json", "--out", out, ...flags], { cwd });

test.runIf(isUnix && thorough)(
  "the Gradescope autograder grades right, wrong, looping, empty and late work, and owns up to a fault",
  async () => {
    const { at, cwd } = await teacher(...LATE_POLICY);
    await succeeds(exportTo(cwd, "gradescope", "autograder.zip", "--hidden-results", "visible"));
    expect((await exportTo(cwd, "gradescope", "autograder.zip")).err).toContain("exists already");
    writeAll(at("autograder/source"), unzip(at("autograder.zip")));
    for await (const entry of (await fromBufferPromise(readFileSync(at("autograder.zip")))).eachEntry()) {
      chmodSync(at("autograder/source", entry.fileName), entry.externalFileAttributes >>> 16);
    }
    linkPackages(at("autograder/source/grader"));
    // Should the script want another Node, it fails here rather than go to the network.
    await succeeds(
      launch(at("autograder/source/setup.sh"), [], { env: { KATA_NODE_DOWNLOADS: "file:///nowhere" } }).done,
    );
    copyTree(at("autograder/source/run_autograder"), at("autograder/run_autograder"));

    async function submit(files, created_at = "2031-03-14T08:00:00.000000-07:00", users = []) {
      removeTree(at("autograder/submission"));
      writeAll(at("autograder/submission"), files);
      write(at("autograder/submission_metadata.json"), JSON.stringify({ created_at, users }));
      await launch(at("autograder/run_autograder"), [], { cwd: at("autograder") }).done;
      return JSON.parse(read(at("autograder/results/results.json")));
    }

    const late = "2031-03-15T08:00:00.000000-07:00";
    expect(await submit({ [FILE]: RIGHT }, late, [{ assignment: { due_date: late } }])).toMatchObject({
      score: 10,
      tests: [
        {
          number: "1",
          score: 10,
          max_score: 10,
          status: "passed",
          output_format: "text",
          visibility: "visible",
        },
      ],
    });
    const wrong = await submit({ [`work/${FILE}`]: TELLTALE }, late);
    expect(wrong).toMatchObject({
      score: 6.75,
      output: expect.stringContaining("1 day late"),
      tests: [{ score: 7.5, status: "failed" }],
    });
    expect(wrong.tests[0].output).toMatch(
      /FAIL +every negative age is refused.*\(hidden\)[\s\S]*Diagnosis: A negative age/,
    );
    expect(JSON.stringify(wrong)).not.toContain("-0.5");
    expect(await submit({ [FILE]: LOOPING })).toMatchObject({
      score: 8.75,
      tests: [{ output: expect.stringContaining("TIMEOUT") }],
    });
    expect(await submit({})).toMatchObject({
      score: 0,
      tests: [{ output: expect.stringContaining(`No file named ${FILE}`) }],
    });

    removeTree(at("autograder/source/grader/assignment.json"));
    expect(await submit({ [FILE]: RIGHT })).toMatchObject({
      output: expect.stringContaining("NOT A GRADE"),
      extra_data: { graded: false },
    });
  },
);

test.runIf(isUnix)("the Classroom 50 autograder grades a git checkout of the student's folder", async () => {
  const { at, cwd } = await teacher("--hints", "ladder");
  await succeeds(exportTo(cwd, "classroom50", "bundle"));
  linkPackages(at("bundle/grader"));
  const git = (...args) => succeeds(launch("git", args, { cwd: at("week/student") }).done);
  write(at("week/student/workspace/constructors", ID, FILE), RIGHT);
  await git("init");
  await git("add", ".");
  await git("checkout-index", "--all", `--prefix=${at("checkout")}/`);
  const answer = at("checkout/workspace/constructors", ID, FILE);
  expect(existsSync(answer)).toBe(true);

  const urls = { COMMIT_URL: "https://example.org/commit", RELEASE_URL: "https://example.org/release" };
  const env = { CLASSROOM: "class", ASSIGNMENT: "week-1", SUBMISSION_TAG: "submit/1", ...urls };
  const run = () => launch("python3", [at("bundle/autograder.py")], { cwd: at("checkout"), env }).done;
  async function push(text) {
    if (text === undefined) removeTree(answer);
    else write(answer, text);
    await succeeds(run());
    return JSON.parse(read(at("checkout/result.json")));
  }

  expect(await push(RIGHT)).toEqual({
    schema: "classroom50/result/v1",
    ...{ classroom: "class", assignment: "week-1", submission: "submit/1" },
    ...{ commit: urls.COMMIT_URL, release: urls.RELEASE_URL, review: urls.COMMIT_URL },
    datetime: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/),
    score: 10,
    "max-score": 10,
    tests: [{ "test-name": ID, passed: true, score: 10, "max-score": 10 }],
  });
  expect(await push(TELLTALE)).toMatchObject({ score: 8, tests: [{ passed: false, score: 8 }] });
  expect(read(at("checkout/release-body.md"))).toContain("every negative age is refused");
  expect(read(at("checkout/release-body.md"))).not.toMatch(/-0\.5|Diagnosis|not named after/);
  expect(await push(LOOPING)).toMatchObject({ score: 9, tests: [{ passed: false }] });
  expect(await push(undefined)).toMatchObject({ score: 0, "max-score": 10 });

  removeTree(at("bundle/grader/assignment.json"));
  expect((await run()).code).not.toBe(0);
  expect(existsSync(at("checkout/result.json"))).toBe(false);
});
