import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadKnownAnswers } from "../catalog/known-answers.ts";
import { readPrimer, sectionsNeeded, sectionsOf } from "../catalog/lessons.ts";
import { loadExercise, loadSolution, openPack } from "../catalog/pack.ts";
import { readReviewFile } from "../catalog/review-file.ts";
import { selectEntries } from "../classroom/assignment/selection.ts";
import { parseTypeScript } from "../syntax/nodes.ts";
import { kata, read, root, thorough } from "./kata.ts";

const pack = openPack(root);
const exercises = pack.entries.map((entry) => loadExercise(pack, entry));

test("a few exercises verify, of behaviour and of properties", async () => {
  const ids = ["town-picker", "person-or-shoe", "two-definitions"];
  const { code, json } = await kata(["author", "verify", ...ids, "--json"]);
  expect([code, json().exercises]).toMatchObject([0, ids.map((id) => ({ id, problems: [], notes: [] }))]);
});

test.runIf(thorough)(
  "every exercise verifies, with nothing left uncompared",
  { timeout: 1_500_000 },
  async () => {
    const { code, json } = await kata(["author", "verify", "--json"]);
    expect(json().exercises.filter(({ problems, notes }) => problems.length + notes.length > 0)).toEqual([]);
    expect([code, json().exercises.length]).toEqual([
      0,
      readdirSync(join(root, "solutions"), { recursive: true }).filter((name) => name.endsWith("solution.ts"))
        .length,
    ]);
  },
);

test.each(exercises)("$id meets the course's standard", (exercise) => {
  const count = (role) => loadKnownAnswers(root, exercise).filter((answer) => answer.role === role).length;
  expect(exercise.ladder).toHaveLength(3);
  expect(exercise.diagnoses.length).toBeGreaterThanOrEqual(3);
  expect(count("accepted")).toBeGreaterThanOrEqual(1);
  expect(count("hard-coded")).toBe(1);
  expect(exercise.statement.split("\n")[0]).toMatch(/^# /);
  expect(exercise.starter).toContain("TODO");
});

test.runIf(thorough)("every exercise has its idea, two approaches and a remark of its own", () => {
  const lacking = exercises.filter((exercise) => {
    const file = readReviewFile(root, exercise);
    return !file?.idea || file.approaches.length < 2 || file.remarks.length === 0;
  });
  expect(lacking.map(({ id }) => id)).toEqual([]);
});

test("every track has a lesson, and no hint is used twice", () => {
  expect(pack.tracks.filter(({ lesson }) => !lesson)).toEqual([]);
  const hints = exercises.flatMap(({ ladder, diagnoses }) => [
    ...ladder,
    ...diagnoses.map(({ text }) => text),
  ]);
  expect(hints.filter((hint, index) => hints.indexOf(hint) !== index)).toEqual([]);
});

test("the course index is what the manifests give", async () => {
  expect(read(root, "docs/course.md")).toBe((await kata(["author", "index"])).out);
});

test.each(exercises)("$id names sections that exist, and none in a later track", (exercise) => {
  const sections = sectionsNeeded(root, exercise);
  const tracks = pack.tracks.map(({ id }) => id);
  expect(sections.length).toBeGreaterThan(0);
  expect(sections.map(({ name }) => name)).toEqual(exercise.needs);
  expect(sections.filter(({ track }) => tracks.indexOf(track) > tracks.indexOf(exercise.track))).toEqual([]);
});

test("every lesson and the primer end with links, and some exercise needs each other section", () => {
  const needed = exercises.flatMap(({ needs }) => needs);
  for (const { id, lesson } of [...pack.tracks, { id: "primer", lesson: readPrimer(root) }]) {
    const sections = sectionsOf(id, lesson);
    expect(sections.pop().text, id).toMatch(
      /^## Further reading\n(\n- .*\(https:\/\/(www\.typescriptlang\.org|developer\.mozilla\.org|fast-check\.dev)\/\S+\))+$/,
    );
    if (id !== "primer") expect(sections.filter(({ name }) => !needed.includes(name))).toEqual([]);
  }
});

test("the core path has three exercises on each of the six themes", () => {
  const themes = ["constructors", "defaults", "promotion", "reconstruction", "nesting", "proofs"];
  const tracks = exercises.filter(({ core }) => core).map(({ track }) => track);
  expect(tracks).toEqual(themes.flatMap((theme) => [theme, theme, theme]));
});

test("the plan's hours and exercises are what the manifests give", () => {
  const minutes = { 1: 10, 2: 25, 3: 60 };
  const weeks = [
    ...read(root, "docs/plan.md").matchAll(/^\| \d+ +\| `([\w:,-]+)` +\| (\d+) +\| ([\d.]+) /gm),
  ];
  const assigned = weeks.flatMap(([, names, count, hours]) => {
    const entries = selectEntries(pack, names);
    const total = entries.reduce(
      (sum, { level, track }) => sum + (track === "capstones" ? 180 : minutes[level]),
      0,
    );
    expect([entries.length, Math.round(total / 30) / 2], names).toEqual([Number(count), Number(hours)]);
    return entries;
  });
  expect(assigned).toEqual([...pack.entries, ...pack.entries.filter(({ core }) => core)]);
});

test("no starter imports as a mere type what its answer has to call", () => {
  const imported = (source, kind) =>
    parseTypeScript(source)
      .program.body.filter(({ type }) => type === "ImportDeclaration")
      .flatMap(({ specifiers, importKind }) =>
        specifiers.filter((one) => [importKind, one.importKind].includes("type") === (kind === "type")),
      )
      .map(({ local }) => local.name);
  const traps = exercises.flatMap((exercise) => {
    const called = imported(loadSolution(pack, exercise).code, "value");
    const trapped = imported(exercise.starter, "type").filter((name) => called.includes(name));
    return trapped.map((name) => `${exercise.id}: ${name}`);
  });
  expect(traps).toEqual([]);
});
