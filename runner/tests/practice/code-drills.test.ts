import { expect, onTestFinished, test } from "vitest";
import { loadKnownAnswers } from "../../catalog/known-answers.ts";
import { findEntry, loadExercise, openPack } from "../../catalog/pack.ts";
import { keyOf } from "../../drills/drill.ts";
import { reindented } from "../../drills/reindent.ts";
import { repairSources } from "../../drills/repair.ts";
import { withoutComments } from "../../drills/without-comments.ts";
import { writeSources } from "../../drills/write.ts";
import { Judge } from "../../judge/index.ts";
import { root } from "../kata.ts";

function materialOf(id) {
  const pack = openPack(root);
  const exercise = loadExercise(pack, findEntry(pack, id));
  return { exercise, known: loadKnownAnswers(root, exercise), templates: [], own: undefined };
}

/** Every repair drill that the material could give, if the judge found each fair. */
async function repairsFrom(material) {
  const judge = {
    typeCheck: async () => ({ value: [] }),
    prepare: async () => {},
    judge: async (_, text) => ({
      passed: text === material.own,
      checks: [{ status: "passed", problems: [] }],
    }),
  };
  const candidates = repairSources(material).flatMap((source) => source.candidates());
  return Promise.all(candidates.map(async ({ key, confirm }) => ({ key, ...(await confirm(judge)) })));
}

test("a known mistake is indented like the code around it, and keeps the key that records know it by", async () => {
  const material = materialOf("params-emitter");
  const mistake = material.known.find(({ text }) => text.includes("code.length = 0"));
  const [drill] = await repairsFrom({ ...material, known: [mistake] });
  expect(drill.text).toContain("\nexport function emit(call: Call): Instruction[] {\n  code.length = 0;\n");
  expect(drill.key).toBe(keyOf(withoutComments(mistake.text)));
});

test("a line planted in the learner's own answer is indented as they indent", async () => {
  const own = "export function f(a: number) {\n\tlet b = 0;\n\tif (a) {\n\t\tconsole.log(b);\n\t}\n}\n";
  const drills = await repairsFrom({ ...materialOf("params-emitter"), known: [], own });
  const planted = drills.flatMap(({ text }) => text?.match(/^\s*b = a;$/m) ?? []);
  expect(new Set(planted)).toEqual(new Set(["\tb = a;", "\t\tb = a;"]));
});

test.each([
  [
    "moves up the branches after one that was taken out",
    "type A<T> = T extends 1\n  ? 1\n  : T extends 2\n    ? 2\n    : 3;\n",
    "type A<T> = T extends 2\n    ? 2\n    : 3;\n",
    "type A<T> = T extends 2\n  ? 2\n  : 3;\n",
  ],
  [
    "leaves the inside of a template string",
    "function f() {\n  g();\n}\n",
    "function f() {\ng(`a\n     b`);\n}\n",
    "function f() {\n  g(`a\n     b`);\n}\n",
  ],
  [
    "leaves the learner's own layout when no line moves",
    "f(1,\n     2);\n",
    "f(2,\n     1);\n",
    "f(2,\n     1);\n",
  ],
])("indenting %s", (_, right, faulty, expected) => {
  expect(reindented(faulty, right)).toBe(expected);
});

test("a write drill says that the statement's starter is not its file", async () => {
  const judge = new Judge();
  onTestFinished(() => judge.close());
  const material = materialOf("function-bag");
  expect(material.exercise.statement).toContain("The starter");
  const drill = await writeSources(material)[0].candidates()[0].confirm(judge);
  expect(drill.prompt).toMatch(/starter.*not this one/);
});
