// What shows a learner the way: sections to read, steps, the core path, and the review of a track.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inTerminal } from "./course/terminal.ts";
import { kata, packOf, read, root, scratch, thorough, write } from "./kata.ts";

const solutionOf = (path) => read(root, "solutions", path, "solution.ts");

/** Two core exercises of one track with another between them, and one with steps in the next track. */
function smallCourse() {
  const home = scratch();
  const ids = ["person-or-shoe", "tables-overflow", "one-gate"].map((id) => `constructors/${id}`);
  const pack = packOf(join(home, "pack"), ...ids, "defaults/book-family", "defaults/grid-of-cells");
  for (const page of ["README.md", "constructors/README.md", "defaults/README.md"]) {
    write(join(pack, "exercises", page), read(root, "exercises", page));
  }
  const options = ["--pack", pack, "--workspace", join(home, "work")];
  return {
    home,
    pack,
    options,
    run: (...args) => kata([...args, ...options], { cwd: home }),
    save: (path, text = solutionOf(path)) =>
      write(join(home, "work", path, `${path.split("/")[1]}.ts`), text),
  };
}

test("show points to the sections and opens them, and the primer has a command", async () => {
  const { run } = smallCourse();
  expect((await run("show", "book-family")).out).toMatch(
    /Read first: .*show book-family --sections.*\n {2}constructors: unknown and type guards\n {2}defaults: Type parameters/,
  );
  const { out } = await run("show", "grid-of-cells", "--sections");
  expect(out).toMatch(/on constructors\s+What `new` does[\s\S]*on defaults\s+Default values/);
  expect(out).not.toMatch(/Overloads|Erasure/);
  expect((await run("primer")).out).toContain("Prerequisites");
});

test.runIf(thorough)(
  "a verdict groups its checks into steps, and shows the failure of the step that the learner is on",
  async () => {
    const { run, save } = smallCourse();
    // In the order of the checks, the fault of step 3 comes before that of step 2.
    const twoFaults = solutionOf("defaults/book-family")
      .replace("chapter.book = to;", "")
      .replace(
        "moveChapter<S extends Source>(chapter: Chapter<S>, to: Book<S>)",
        "moveChapter<S extends Source>(chapter: { title: string }, to: Book<S>)",
      )
      .replace(
        "const siblings = chapter.book.chapters;",
        'const siblings: object[] = Reflect.get(chapter, "book").chapters;',
      )
      .replace("to.chapters.push(chapter);", "to.chapters.push(Object(chapter));");
    save("defaults/book-family", twoFaults);
    const { out } = await run("check", "book-family");
    expect(out).toMatch(/^✗ a moved chapter is the same object/);
    expect(out).toMatch(/Link them\n(✓.*\n)+\nStep 2 of 4: Move a chapter \(you are here\)/);
    const { checks, steps, maxScore } = (await run("check", "--json")).json();
    expect(checks.find(({ status }) => status !== "passed").name).toContain("a file's chapter cannot");
    expect([steps.length, steps.flatMap((step) => step.checks).length, maxScore]).toEqual([4, 15, 14]);

    save("defaults/book-family", "export function {");
    expect((await run("check")).out).not.toContain("you are here");
  },
);

test.runIf(thorough)("the core path is listed and followed, and a track ends with a review", async () => {
  const { run, save, home } = smallCourse();
  const listed = (await run("list", "--core", "--json")).json().exercises.map(({ id }) => id);
  expect(listed).toEqual(["person-or-shoe", "tables-overflow", "grid-of-cells"]);
  await run("show", "one-gate");
  expect((await run("start", "--core")).out).toMatch(
    /0\/3 passed on the core path\nYou are on person-or-shoe/,
  );

  await run("solution", "--yes");
  save("constructors/person-or-shoe");
  expect((await run("check")).out).not.toContain("Looking back");
  const progressFile = join(home, "work/.kata/progress.json");
  const progress = JSON.parse(read(progressFile));
  const hintsOf = (...kinds) => ({ hints: kinds.map((kind) => ({ kind, text: kind })) });
  progress.exercises["tables-overflow"] = hintsOf("ladder", "diagnosis", "ladder", "ladder");
  progress.exercises["one-gate"] = hintsOf("ladder", "diagnosis", "diagnosis", "ladder");
  write(progressFile, JSON.stringify(progress));
  save("constructors/tables-overflow");
  const { out } = await run("check", "tables-overflow");
  expect(out).toMatch(
    /Looking back on constructors: 2 of 2 passed\s+What you learnt\n• A constructor that returns/,
  );
  expect(out).toContain(
    "• person-or-shoe: you looked at the solution\n• tables-overflow: you took every hint\n\n",
  );
  expect(out).toMatch(/Next: .*show grid-of-cells/);

  await run("start", "--all");
  expect((await run("review", "constructors")).out).toMatch(/2 of 3 passed[\s\S]*Not passed yet: one-gate\./);
  expect(await run("review", "nowhere")).toMatchObject({ code: 2, err: expect.stringContaining("defaults") });
});

test.runIf(thorough)(
  "a pack without the new fields shows none of it, and says that it has no core path",
  async () => {
    const { run, pack } = smallCourse();
    for (const path of [
      "person-or-shoe",
      "tables-overflow",
      "../defaults/grid-of-cells",
      "../defaults/book-family",
    ]) {
      const manifest = join(pack, "exercises/constructors", path, "exercise.yaml");
      write(manifest, read(manifest).replace(/^core: true\n|^needs:[\s\S]*/gm, ""));
    }
    expect((await run("show", "book-family")).out).not.toContain("Read first");
    expect((await run("check", "--json")).json()).not.toHaveProperty("steps");
    for (const command of ["list", "start"]) {
      expect(await run(command, "--core")).toMatchObject({
        code: 2,
        err: expect.stringContaining("no core path"),
      });
    }
  },
);

test.runIf(thorough)(
  "a student's folder gets the reading and the steps, but no hidden check's name",
  async () => {
    const { run, home } = smallCourse();
    const out = join(home, "week");
    const names = "core:defaults,book-family";
    expect((await run("assign", "--exercises", names, "--title", "Week 2", "--out", out)).code).toBe(0);
    const assigned = JSON.parse(read(out, "teacher/assignment.json")).exercises.map(({ id }) => id);
    expect(assigned).toEqual(["grid-of-cells", "book-family"]);

    const student = join(out, "student");
    const manifest = read(student, "exercises/defaults/book-family/exercise.yaml");
    expect(manifest).toContain("Move a chapter");
    expect(manifest).not.toContain("is the same object");
    expect(existsSync(join(student, "exercises/README.md"))).toBe(true);
    const options = ["--pack", student, "--workspace", join(student, "workspace")];
    expect((await kata(["show", "book-family", "--sections", ...options])).out).toContain("type guard");
    expect((await kata(["check", "book-family", ...options])).out).toContain("Link them (you are here)");
  },
);

test.runIf(thorough)(
  "the course opens the primer and the sections, keeps to the core path, and shows the step",
  async () => {
    const { options, home, save } = smallCourse();
    const { sees, press, screen } = inTerminal(options, { cwd: home });
    await sees(/3 of the 5\s+exercises/);
    press("i");
    await sees("Prerequisites");
    press("\r");
    await sees(/Read first: press w\s+constructors: What new does[\s\S]*came out as a shoe/);
    press("w");
    await sees("makes an empty object");
    press("c");
    await sees(/core path.*0\/3 passed/);
    press("n");
    await sees(/constructors \/ tables-overflow[\s\S]*NOT YET/);
    save("constructors/tables-overflow");
    await sees(/Looking back on constructors: 1 of 2 passed[\s\S]*Not passed yet: person-or-shoe/);
    press("n");
    await sees("defaults / grid-of-cells");
    press("c");
    await sees("1/5 passed");
    press("n");
    await sees(/defaults \/ book-family[\s\S]*pass · Step 1 of 4: Link them /);
    expect(screen()).not.toContain("· core path");
  },
);
