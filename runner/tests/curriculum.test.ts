import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadKnownAnswers } from "../catalog/known-answers.ts";
import { loadExercise, openPack } from "../catalog/pack.ts";
import { kata, read, root } from "./kata.ts";

const pack = openPack(root);
const exercises = pack.entries.map((entry) => loadExercise(pack, entry));

test("every exercise verifies, with nothing left uncompared", { timeout: 1_500_000 }, async () => {
  const { code, json } = await kata(["author", "verify", "--json"]);
  expect(json().exercises.filter(({ problems, notes }) => problems.length + notes.length > 0)).toEqual([]);
  expect([code, json().exercises.length]).toEqual([
    0,
    readdirSync(join(root, "solutions"), { recursive: true }).filter((name) => name.endsWith("solution.ts"))
      .length,
  ]);
});

test.each(exercises)("$id meets the course's standard", (exercise) => {
  const count = (role) => loadKnownAnswers(root, exercise).filter((answer) => answer.role === role).length;
  expect(exercise.ladder).toHaveLength(3);
  expect(exercise.diagnoses.length).toBeGreaterThanOrEqual(3);
  expect(count("accepted")).toBeGreaterThanOrEqual(1);
  expect(count("hard-coded")).toBe(1);
  expect(exercise.statement.split("\n")[0]).toMatch(/^# /);
  expect(exercise.starter).toContain("TODO");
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
