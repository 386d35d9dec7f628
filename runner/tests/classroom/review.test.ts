import { expect, test } from "vitest";
import { kata, read, write } from "../kata.ts";
import { FILE, ID, RIGHT, readAll, teacher } from "./teacher.ts";

const POOR = RIGHT.replace("shoeSize);", "shoeSize);\n    return this;");

test("the teacher's report shows a remark, which changes no score and is not in the feedback", async () => {
  const { at, grade } = await teacher();
  write(at("class/ada", FILE), POOR);
  const { student } = await grade("class");
  expect(student("ada").score).toBe(10);
  expect(read(at("results/report.html"))).toMatch(/Review, line 20\.<\/b> The constructor still returns/);
  expect(read(at("results", student("ada").feedback))).not.toContain("still returns");
});

test.each([
  [[], 1, 2],
  [["--hints", "ladder"], 0, 0],
])("with %j, a student gets %i remark and %i ways, and no answer", async (flags, remarks, ways) => {
  const { cwd, at } = await teacher(...flags);
  const file = write(at(FILE), `${POOR}// TODO: tidy up\n`);
  const { json } = await kata(["review", ID, "--file", file, "--json", "--pack", "week/student"], { cwd });
  expect([json().remarks.length, json().approaches.length]).toEqual([remarks, ways]);
  const handedOut = Object.values(readAll(at("week/student/exercises"))).join("\n");
  expect(handedOut).not.toMatch(/new Person\("Nobody"|#shoe|still returns a value/);
});
