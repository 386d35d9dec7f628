// What an editor gets: the scratch file, F5, and settings that are added to the learner's own.
import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withSettings } from "../../workspace/add-settings.ts";
import { linkPackages } from "../classroom/teacher.ts";
import { launch, read, thorough, withoutVitest, write } from "../kata.ts";
import { ID, learner, SOLUTION } from "./learner.ts";

const scratchIn = (workspace, track = "constructors") => join(workspace, track, ID, `${ID}.scratch.ts`);

test.runIf(thorough)(
  "F5's command runs the open exercise's checks, and its scratch file once that is used",
  async () => {
    const { run, save, workspace, home } = learner();
    linkPackages(home);
    await run("show", "two-definitions");
    save(SOLUTION);
    const [{ program, args }] = JSON.parse(read(workspace, ".vscode/launch.json")).configurations;
    const options = { cwd: join(workspace, "constructors", ID), env: { ...withoutVitest, NO_COLOR: "1" } };
    const f5 = () =>
      launch(process.execPath, [program.replace(/^\$\{\w+\}/, workspace), ...args], options).done;
    expect(await f5()).toMatchObject({ code: 0, out: expect.stringMatching(/Test Files +1 passed \(1\)/) });
    write(scratchIn(workspace), `${read(scratchIn(workspace))}console.log(answer.defaultPerson().name);`);
    expect(await f5()).toMatchObject({ code: 0, out: "Nobody\n" });
    expect(await run("run")).toMatchObject({ code: 0, out: "Nobody\n" });
  },
);

test("a scratch file outlasts a reset and an update, and follows its exercise to another track", async () => {
  const { run, save, workspace, pack } = learner();
  await run("list");
  save(SOLUTION);
  write(scratchIn(workspace), "mine");
  await run("reset", ID, "--yes");
  await run("update");
  expect(read(scratchIn(workspace))).toBe("mine");
  for (const half of ["exercises", "solutions"]) {
    renameSync(join(pack, half, "constructors", ID), join(pack, half, "proofs", ID));
  }
  await run("update");
  expect([read(scratchIn(workspace, "proofs")), existsSync(scratchIn(workspace))]).toEqual(["mine", false]);
});

test("settings are added around comments, trailing commas, a byte-order mark and CRLF", () => {
  const own = '\uFEFF// top {\r\n{ "list": [{ "name": "mine" },], /* } */ "hide": { "a": false }, } // end';
  const added = withSettings(own, { list: [{ name: "ours" }], hide: { a: true, b: true } });
  expect(new Function(`return (${added}\n)`)()).toEqual({
    list: [{ name: "ours" }, { name: "mine" }],
    hide: { a: false, b: true },
  });
  expect(added).toMatch(/^\uFEFF\/\/ top \{\r\n[\s\S]*\/\* \} \*\/[\s\S]* \/\/ end$/);
  expect(added).not.toMatch(/[^\r]\n/);
  for (const odd of ["", "{", "[1]", "// nothing"]) expect(withSettings(odd, { a: 1 })).toBe(odd);
});

test("adding a setting changes no other, and adding it again changes nothing", () => {
  const settings = fc.dictionary(fc.constantFrom("a", "b", "ours"), fc.jsonValue({ maxDepth: 2 }));
  fc.assert(
    fc.property(settings, fc.nat(4), (own, indent) => {
      const text = JSON.stringify(own, null, indent);
      const added = withSettings(text, { ours: 1 });
      expect(JSON.parse(added)).toEqual({ ours: 1, ...JSON.parse(text) });
      expect(withSettings(added, { ours: 1 })).toBe(added);
    }),
    { seed: 1 },
  );
});
