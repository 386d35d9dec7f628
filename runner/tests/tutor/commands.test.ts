import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inTerminal } from "../course/terminal.ts";
import { kata, read, root, scratch, thorough, write } from "../kata.ts";
import { edited, RIGHT, shop } from "./pack.ts";

const SLIP = edited(["> 3", "> 4"]);

test("--file --json lists every hint, the edit itself last, and records nothing", async () => {
  const { home, onFile } = shop();
  const { code, json } = await onFile("hint", SLIP, "--json");
  expect([code, existsSync(join(home, "work"))]).toEqual([0, false]);
  expect(json()).toEqual({
    exercise: "shop",
    hints: [
      {
        basis: "edit",
        text: expect.stringMatching(
          /^On line 12, .* One small change makes every check pass\.\n\n.*\["a", "b", "c", "d"\]/,
        ),
        lines: [12],
        diagnosis: null,
      },

      { basis: "edit", text: expect.stringContaining("+ if (items.length >"), lines: [12], diagnosis: null },
    ],
  });
});

test("a failing check shows its line and call, and a hidden one only its input", async () => {
  const { out } = await shop().onFile("check", edited(["sum +=", "sum ="], ["??", "||"]), "--json");
  const { checks, diagnosis } = JSON.parse(out);
  expect(diagnosis).toBe("last-only");
  expect(checks.flatMap(({ problems }) => problems)).toMatchObject([
    { checkLine: 6, call: "const prices = [1, 2, 4];\nexpect(total(prices)).toBe(7);" },
    { call: "total([9001, 20, 300], 1)" },
    { call: "shelve([], label).label", inputs: 'label = ""' },
  ]);
  expect(out).not.toMatch(/SECRET|toBe\(320\)/);
});

test("a false law is told once, with its counterexample, and no fault is said to survive", async () => {
  const reference = read(root, "solutions/proofs/two-definitions/solution.ts");
  const file = write(join(scratch(), "two-definitions.ts"), reference.replace("===", "!=="));
  const { out } = await kata(["check", "--file", file]);
  expect(out.match(/breaks on a right implementation|Counterexample|survived/g)).toEqual([
    "breaks on a right implementation",
    "Counterexample",
  ]);
  expect(out).toMatch(/\d more checks wait for/);
});

test("in the course, a search shows that it is working, and a save stops it and gets its verdict", async () => {
  // Every variant of this answer takes a while, and none of them passes.
  const slow = {
    "exercises/basics/shop/given.ts": `for (let i = 0; i < 2e7; i++);\nexport class Shelf { constructor(readonly items: string[], readonly label: string) {} }`,
  };
  const { home, options, run, save } = shop(slow);
  await run("list");
  save(edited(["return sum;", "return Math.sqrt(sum * 1.7 + 0.3) ** 3.1;"]));
  const { press, sees, screen } = inTerminal(options, { cwd: home });
  await sees("NOT YET");
  press("h");
  await sees("Trying small changes");
  save(RIGHT);
  await sees("PASSED");
  await expect.poll(screen).not.toContain("Trying small changes");
  expect((await run("list", "--json")).json().exercises[0].hintsTaken).toBe(0);
});

test.runIf(thorough)(
  "a student's folder has a tutor that knows only the visible checks, and obeys --hints",
  async () => {
    const { home, pack, run } = shop();
    await run("assign", "--exercises", "shop", "--title", "Week", "--out", "week");
    const student = join(home, "week/student");
    const folder = join(student, "exercises/basics/shop");
    expect(
      readdirSync(folder)
        .map((name) => read(folder, name))
        .join(),
    ).not.toMatch(/SECRET|9001|sum \+?=|empty-is-missing/);
    const hints = async (text) =>
      (await kata(["hint", "--pack", student, "--json", "--file", write(join(home, "shop.ts"), text)])).json()
        .hints;
    const mistaken = edited(["sum +=", "sum ="]);
    expect(await hints(mistaken)).toMatchObject([
      { basis: "mistake", diagnosis: "last-only", lines: expect.arrayContaining([6]) },
      { basis: "edit", text: expect.stringContaining("every visible check pass, though the hidden ones") },
    ]);
    expect(await hints(SLIP)).toEqual([]);

    const handout = join(student, "exercises/handout.yaml");
    for (const help of ["ladder", "none"]) {
      write(handout, read(handout).replace(/help: \w+/, `help: ${help}`));
      expect(await hints(mistaken)).toEqual([]);
    }

    // The frozen assignment needs no pack to name a mistake, and its feedback holds no hidden input.
    write(join(pack, "solutions/basics/shop/mistakes/last-only.ts"), "");
    write(join(home, "class/ada/shop.ts"), mistaken);
    write(join(home, "class/bo/shop.ts"), edited(["sum +=", "sum -="]));
    const { students } = (
      await run("grade", "class", "--assignment", "week", "--out", "out", "--json")
    ).json();
    expect(students.map(({ exercises }) => exercises[0].diagnosis)).toEqual(["last-only", null]);
    expect(read(home, "out", students[0].feedback)).not.toMatch(/SECRET|9001/);
  },
);

test("verify says when a replacement no longer applies, and when a code pattern is no evidence", async () => {
  const { run } = shop({
    "solutions/basics/shop/mistakes.yaml": `version: 1
mistakes:
  last-only.2: [{ replace: "sum += prices[i];\\n}", with: "sum = prices[i] }" }]
  last-only.3: [{ replace: "total += 1", with: "" }]
  last-only.4: [{ replace: "sum", with: "" }]
  last-only.5: [{ replace: "sum +=", with: "" }, { replace: "+= prices", with: "" }]
`,
    "exercises/basics/shop/hints.yaml": `diagnoses:
  - { id: last-only, failing: [prices add up], code: { has: [sum] }, text: One. }
  - { id: empty-is-missing, failing: [a label is kept], code: { has: [nowhere] }, text: Two. }
`,
  });
  const { code, json } = await run("author", "verify", "--json");
  expect([code, json().exercises[0].answers]).toEqual([1, 5]);
  expect(json().exercises[0].problems).toEqual([
    expect.stringContaining('last-only.3 no longer applies: solution.ts does not hold "total += 1"'),
    expect.stringContaining('last-only.4 no longer applies: solution.ts holds "sum" 3 times'),
    expect.stringContaining('last-only.5 no longer applies: "+= prices" overlaps'),
    expect.stringContaining('"last-only" fits solution.ts'),
    expect.stringContaining('"empty-is-missing" fits none of its mistakes'),
  ]);
});
