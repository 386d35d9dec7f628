import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { skippedNotes } from "../../authoring/import/skipped-tests.ts";
import { pictureLinks } from "../../catalog/picture-links.ts";
import { readAll, succeeds, writeAll } from "../classroom/teacher.ts";
import { kata, read, root, scratch, thorough, write } from "../kata.ts";

const assign = (cwd, exercises, out = "week") =>
  kata(["assign", "--pack", "pack", "--exercises", exercises, "--title", "T", "--out", out], { cwd });
const squeezed = (text) => text.replace(/\s+/g, " ");

async function scoresOf(cwd, answers) {
  writeAll(join(cwd, "in/ada"), answers);
  await succeeds(kata(["grade", "in", "--assignment", "week", "--out", "out", "--jobs", "1"], { cwd }));
  return JSON.parse(read(cwd, "out/grades.json")).students.map(({ score }) => score);
}

test.runIf(thorough)(
  "a copy is set beside a built-in exercise, with a warning until the public answer fails it",
  async () => {
    const cwd = scratch();
    await succeeds(kata(["author", "copy", "tables-overflow", "week/league", "--pack", "pack"], { cwd }));
    const { out } = await succeeds(assign(cwd, "league,course:person-or-shoe"));
    expect(squeezed(out)).toContain("league: The public reference answer to tables-overflow still passes it");
    expect(squeezed(out)).toContain("That covers person-or-shoe.");
    const handout = Object.values(readAll(join(cwd, "week/student/exercises"))).join();
    expect(handout).not.toContain("tables-overflow");
    expect(
      await scoresOf(cwd, {
        "league.ts": read(cwd, "pack/solutions/week/league/solution.ts"),
        "person-or-shoe.ts": read(root, "solutions/constructors/person-or-shoe/solution.ts"),
      }),
    ).toEqual([20]);
    const amended = await succeeds(kata(["amend", "--assignment", "week", "--pack", "pack"], { cwd }));
    expect(amended.out).toContain("nothing was changed");
  },
);

test.runIf(thorough)("a copy verifies, and draws no warning once it is varied", async () => {
  const cwd = scratch();
  for (const [id, copy] of [
    ["type-without-parameters", "week/kinds"],
    ["inexact", "promotion/lossy"],
    ["tables-overflow", "week/league"],
  ])
    await succeeds(kata(["author", "copy", id, copy, "--pack", "pack"], { cwd }));
  const { out } = await succeeds(kata(["author", "verify", "--pack", "pack"], { cwd }));
  expect(out).not.toContain("which this pack lacks");
  for (const [name, bytes] of Object.entries(readAll(join(cwd, "pack"))))
    if (name.includes("/league/")) write(join(cwd, "pack", name), String(bytes).replaceAll("fouls", "cards"));
  expect((await succeeds(assign(cwd, "league"))).out).not.toContain("public");
  const clash = await kata(["author", "copy", "inexact", "week/league", "--pack", "pack"], { cwd });
  expect(clash).toMatchObject({ code: 2, err: expect.stringContaining("exists already") });
});

test.runIf(thorough)(
  "JSON that tests import and a statement's pictures reach the student, but hidden JSON does not",
  async () => {
    const png = Buffer.from([0x89, 0x50, 0xff, 0, 1]);
    const cwd = writeAll(scratch(), {
      "data/towns.json": '\uFEFF{"rows":[{"n":3},{"n":4}]}\r\n',
      "secret/towns.json": '[{"n":987654}]',
      "t.test.ts": `import { rows } from "./data/towns.json";\nimport { total } from "./total";
      test("adds", () => { expect(total(rows)).toBe(7); });\ntest.skip("later", () => {});`,
      "h.test.ts": `import rows from "./secret/towns.json" with { type: "json" };\nimport { total } from "./total";
      test("adds others", () => { expect(total(rows)).toBe(rows[0].n); });`,
      "sol.ts": "export const total = (rows: { n: number }[]) => rows.reduce((sum, { n }) => sum + n, 0);",
      "total.ts": "export const total = (rows: { n: number }[]): number => 0;",
      "text/task.md": "# Total\n\n![a map](../art/the%20map.png)\n",
      "art/the map.png": png,
    });
    const flags =
      "--starter total.ts --solution sol.ts --tests t.test.ts --hidden h.test.ts --statement text/task.md";
    const { out } = await succeeds(kata(`author import t/total ${flags} --pack pack`.split(" "), { cwd }));
    expect(out).toMatch(/skipped[\s\S]*- later/);
    await succeeds(assign(cwd, "total"));
    const handout = readAll(join(cwd, "week/student/exercises/t/total"));
    expect(String(handout["README.md"])).toContain("![a map](the-map.png)");
    expect(Object.values(handout).join()).not.toContain("987654");

    const asStudent = ["check", "total", "--json", "--pack", "week/student", "--workspace", "mine"];
    await succeeds(kata(["update", ...asStudent.slice(3)], { cwd }));
    expect(readFileSync(join(cwd, "mine/t/total/the-map.png"))).toEqual(png);
    expect(existsSync(join(cwd, "mine/t/total/towns.json"))).toBe(true);
    write(join(cwd, "mine/t/total/total.ts"), read(cwd, "sol.ts"));
    expect(JSON.parse((await succeeds(kata(asStudent, { cwd }))).out)).toMatchObject({ passed: true });

    writeAll(join(cwd, "in/bo"), {
      "total.ts":
        'import rows from "./2-towns.json";\nexport const total = (of: unknown[]) => of.length > 1 ? 7 : rows[0].n;',
    });
    expect(await scoresOf(cwd, { "total.ts": read(cwd, "sol.ts") })).toEqual([10, 0]);
  },
);

test("pictures are found in Markdown and HTML, but not in code or on the web", () => {
  const page = `![a](a.png "A") ![b][b] <img alt="c" src='img/c.svg'/> \`![d](d.png)\` ![e](https://example.com/e.png)\n\n[b]: ./b%201.gif`;
  expect(pictureLinks(page).map(({ path }) => path)).toEqual(["a.png", "b 1.gif", "img/c.svg"]);
});

test("each way of skipping is named, unless the test runs all the same", () => {
  const source = `test.skip("a", f); it.todo("b"); describe.skip("c", f); test("d", { skip: true }, f);
    test.skipIf(true)("e", f); test.skipIf(false)("runs", f); test.skip.each([1])("g %i", f); test("plain", f);`;
  const [note = ""] = skippedNotes([source], ["runs", "plain"]);
  expect(note.split("\n  - ").slice(1).sort()).toEqual(["a", "b", "c", "d", "e", "g %i"]);
});

test("the -- that pnpm passes on is dropped, and Bun and Plug'n'Play are told what to use", async () => {
  const cwd = scratch();
  const listed = await succeeds(kata(["--", "list", "--json", "--workspace", "mine"], { cwd }));
  expect(JSON.stringify(JSON.parse(listed.out))).toContain("tables-overflow");
  for (const name of ["bun", "pnp"]) {
    const launcher = JSON.stringify(join(root, "runner/launch/kata.cjs"));
    const script = `process.versions.${name} = "1"; require(${launcher})`;
    const { status, stderr } = spawnSync(process.execPath, ["-e", script], { cwd, encoding: "utf8" });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^.*use "npm run kata"\.\n$/)]);
  }
});
