import { expect, test } from "vitest";
import { DISGUISES } from "../../bench/disguises.ts";
import { loadExercise, loadSolution, openPack } from "../../catalog/pack.ts";
import { ClassComparison } from "../../classroom/similarity/class-comparison.ts";
import { kata, read, root, scratch, thorough } from "../kata.ts";
import { FILE, RIGHT, readAll, succeeds, teacher, writeAll } from "./teacher.ts";

const { tuning } = JSON.parse(read(root, "runner/bench/independent-answers.json"));
const disguised = DISGUISES["renamed, reformatted and reordered"];
const pack = openPack(root);
const entryOf = (id) => pack.entries.find((entry) => entry.id === id);
const referenceOf = (id) => loadSolution(pack, entryOf(id)).code;

/** `students` has each one's answers, in the order of `ids`. */
function similarAmong(ids, students, groups = {}) {
  const comparison = new ClassComparison(
    ids.map((id) => loadExercise(pack, entryOf(id))),
    {},
  );
  for (const [id, answers] of Object.entries(students)) {
    comparison.add(
      { id, work: {}, group: groups[id] },
      answers.map((text) => ({ key: text, text })),
    );
  }
  return comparison.finish().map(({ summary }) => summary);
}

test.runIf(thorough)(
  "an answer on which the parser would backtrack for ever is graded, and not compared",
  async () => {
    const { cwd, run } = await teacher();
    const endless = `${RIGHT}const a = ${"<T>(a = ".repeat(40)}1${")".repeat(40)}; const = ;`;
    writeAll(`${cwd}/class`, { [`ada/${FILE}`]: RIGHT, [`ben/${FILE}`]: endless });
    const { students, similar } = (await succeeds(run("class", "--json"))).json();
    expect(students.map(({ id, score }) => [id, score > 0])).toEqual([
      ["ada", true],
      ["ben", false],
    ]);
    expect(similar.flatMap((one) => one.students)).not.toContain("ben");
  },
);

test.runIf(thorough)(
  "the report alone lists copies of each other and of the reference, with the shared parts marked",
  async () => {
    const [cwd, id] = [scratch(), "guarded-fields"];
    const [ada, ben, cleo, dev] = tuning[id];
    const answers = {
      ada,
      ben,
      cleo,
      dev,
      eve: `// <img src=x>\n${disguised(cleo)}`,
      fay: disguised(referenceOf(id)),
    };
    for (const [name, text] of Object.entries(answers))
      writeAll(`${cwd}/class/${name}`, { [`${id}.ts`]: text });
    await succeeds(
      kata(["assign", "--exercises", id, "--title", "T", "--out", "week", "--hints", "none"], { cwd }),
    );
    const { json } = await succeeds(
      kata(["grade", "class", "--assignment", "week", "--out", "out", "--jobs", "1", "--json"], { cwd }),
    );
    expect(json().similar).toEqual(
      expect.arrayContaining([
        { students: ["cleo", "eve"], exercises: [id], score: expect.closeTo(0.8, 0) },
        { students: ["fay"], exercises: [id], score: expect.closeTo(0.8, 0), reference: true },
      ]),
    );
    expect([json().similar.length, json().notices]).toEqual([2, []]);
    const report = read(cwd, "out/report.html");
    expect(report).toMatch(/Likeness is not proof[\s\S]*class="sides"[\s\S]*<mark>/);
    expect(report).not.toContain("<img");
    expect(Object.values(readAll(`${cwd}/out/feedback`)).join()).not.toMatch(/alike|likeness|<mark>/i);
  },
);

test("the starter, what most of the class writes, short answers and a group's own work say nothing", () => {
  const id = "method-table";
  const [one, two, three] = tuning[id];
  const { starter } = loadExercise(pack, entryOf(id));
  expect(
    similarAmong([id], { a: [starter], b: [starter], c: [one], d: ["export {"], e: ["export {"] }),
  ).toEqual([]);
  expect(similarAmong([id], { a: [one], b: [one], c: [one], d: [one], e: [two], f: [three] })).toEqual([]);
  expect(similarAmong([id], { a: [one], b: [one], c: [two] }, { a: "Red", b: "Red" })).toEqual([]);
  expect(similarAmong([id], { a: [one], b: [one], c: [two] }, { a: "Red", b: "Blue" })).toHaveLength(1);
});

test("answers that are each too short to tell do tell together", () => {
  const ids = ["one-gate", "tables-overflow"];
  const classOf = (some) =>
    Object.fromEntries([0, 2, 4, 4].map((writer, at) => [at, some.map((id) => tuning[id][writer])]));
  expect(ids.flatMap((id) => similarAmong([id], classOf([id])))).toEqual([]);
  expect(similarAmong(ids, classOf(ids))).toMatchObject([{ students: ["2", "3"], exercises: ids }]);
});

test("many copies of one answer make one cluster", () => {
  const id = "rebuild-laws";
  const [copied, usual] = tuning[id];
  const students = Array.from({ length: 100 }, (_, at) => [at, [at % 5 === 0 ? disguised(copied) : usual]]);
  const [cluster, ...others] = similarAmong([id], Object.fromEntries(students));
  expect([cluster.students.length, cluster.students.every((at) => at % 5 === 0), others]).toEqual([
    20,
    true,
    [],
  ]);
});
