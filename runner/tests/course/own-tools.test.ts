import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { removeTree } from "../../base/file-tree.js";
import { linkPackages } from "../classroom/teacher.ts";
import { kata, launch, packOf, read, root, scratch, thorough, withoutVitest, write } from "../kata.ts";
import { attach } from "./inspector.ts";
import { ID, learner, SOLUTION } from "./learner.ts";

const LAWS = "length-lemma";

function vitest(cwd, ...args) {
  const program = join(root, "node_modules/vitest/vitest.mjs");
  return launch(process.execPath, [program, "run", ...args], { cwd, env: withoutVitest }).done;
}

async function outcomes(cwd, ...ids) {
  const { testResults } = (await vitest(cwd, "--reporter=json", ...ids)).json();
  return testResults
    .flatMap(({ assertionResults }) => assertionResults.map(({ title, status }) => `${title}: ${status}`))
    .sort();
}

test.runIf(thorough)(
  "Vitest in a workspace agrees with the judge on each visible check, properties included",
  async () => {
    const home = scratch();
    linkPackages(home);
    const pack = packOf(join(home, "pack"), `constructors/${ID}`, `proofs/${LAWS}`, "proofs/two-definitions");
    await kata(["init", "work", "--pack", pack], { cwd: home });
    const cwd = join(home, "work");
    write(join(cwd, "constructors", ID, `${ID}.ts`), read(root, "exercises/constructors", ID, "starter.ts"));
    write(join(cwd, "proofs", LAWS, `${LAWS}.ts`), read(root, "solutions/proofs", LAWS, "solution.ts"));
    const judged = (await kata(["check", "--all", "--json"], { cwd }))
      .json()
      .verdicts.filter(({ exercise }) => exercise !== "two-definitions")
      .flatMap(({ checks }) => checks.filter(({ hidden, kind }) => !hidden && kind !== "compile"))
      .map(({ name, behaviour }) => `${name}: ${behaviour === "passed" ? "passed" : "failed"}`);
    expect(judged.join()).toMatch(/failed.*passed/);
    expect(await outcomes(join(cwd, "proofs"), ID, LAWS)).toEqual(judged.sort());
    // Either would stop npm from finding the project above.
    expect(["package.json", "node_modules"].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
  },
);

test.runIf(thorough)(
  "Vitest works at the top of a student's folder, before the runner has ever run there",
  async () => {
    const { home, pack } = learner();
    await kata(["assign", "--pack", pack, "--exercises", ID, "--title", "Week", "--out", "week"], {
      cwd: home,
    });
    const folder = join(home, "week/student");
    linkPackages(folder);
    write(join(folder, "workspace/constructors", ID, `${ID}.ts`), SOLUTION);
    const results = await outcomes(folder, ID);
    expect([results.length > 1, results.filter((line) => !line.endsWith("passed"))]).toEqual([true, []]);
    for (const name of [
      ".devcontainer/devcontainer.json",
      ".vscode/launch.json",
      ".vscode/extensions.json",
    ]) {
      expect(JSON.parse(read(folder, name))).toEqual(JSON.parse(read(root, name)));
    }
    expect(await launch("npm start -s", [], { cwd: folder, shell: true }).done).toMatchObject({
      code: 0,
      out: expect.stringMatching(/npm(\.cmd)? start -- check/),
    });
  },
);

test("a workspace far from any packages says what to install", async () => {
  const { run, workspace } = learner();
  expect((await run("init", workspace)).out).toContain('run "npm install"');
  expect(Object.keys(JSON.parse(read(workspace, "package.json")).devDependencies)).toEqual([
    "fast-check",
    "vitest",
  ]);
  expect(await vitest(workspace, ID)).toMatchObject({
    code: 1,
    err: expect.stringContaining("npm install --save-dev"),
  });
});

test("update gives an older workspace the tools' files, and replaces none that the learner has edited", async () => {
  const { run, workspace } = learner();
  await run("list");
  const inventory = JSON.parse(read(workspace, ".kata/workspace.json"));
  for (const name of ["vitest.config.mjs", ".vscode", ".kata/vitest"]) removeTree(join(workspace, name));
  const older = Object.entries(inventory.files).filter(
    ([name]) => !/vitest\.config|\.vscode|\.kata\/vitest/.test(name),
  );
  const files = { ...Object.fromEntries(older), "tsconfig.json": "of an older release" };
  write(join(workspace, ".kata/workspace.json"), JSON.stringify({ ...inventory, files }));
  const own = [".vscode/settings.json", "tsconfig.json"].map((name) =>
    write(join(workspace, name), "{ /* mine */ }"),
  );
  expect((await run("update")).out).toContain('Added the settings for "npx vitest"');
  expect(own.map((path) => read(path))).toEqual([
    expect.stringMatching(/^\{\s+"search.exclude": \{\s+"\*\*\/.kata": true\s+\}\s+\/\* mine \*\/ \}$/),
    "{ /* mine */ }",
  ]);
  write(own[0], "{}");
  await run("update");
  expect(read(own[0])).toBe("{}");
  const added = ["vitest.config.mjs", ".vscode/launch.json", ".kata/vitest/setup.ts"];
  expect(added.filter((name) => existsSync(join(workspace, name)))).toEqual(added);
});

test.runIf(thorough)(
  "run runs the answer as a module with fast-check in reach, and exits 1 at the line that throws",
  async () => {
    const { run, save, workspace } = learner();
    await run("list");
    removeTree(join(workspace, "package.json"));
    save(
      'import fc from "fast-check";\nenum Size { Small = 20 }\nconsole.log(await Size.Small, typeof fc.nat);\n',
    );
    expect(await run("run", ID)).toMatchObject({ code: 0, out: "20 function\n" });
    save('type Unused = 1;\n\nthrow new Error("mine");');
    expect(await run("run")).toMatchObject({ code: 1, err: expect.stringContaining(`${ID}.ts:3`) });
  },
);

test("run --inspect stops at a breakpoint on a line of the TypeScript, and shows its variables", async () => {
  const { run, start, save } = learner();
  await run("list");
  save(`${SOLUTION}console.log(new Person("Mira", 34, 39).age);\n`);
  const running = start("run", "--inspect", "--port", "0");
  await expect.poll(() => running.err).toMatch(/ws:\S+\s/);
  const [url, port] = /ws:\/\/127\.0\.0\.1:(\d+)\S+/.exec(running.err);
  expect(await run("run", "--inspect", "--port", port)).toMatchObject({
    code: 2,
    err: expect.stringContaining("--port"),
  });

  const line = SOLUTION.split("\n").findIndex((text) => text.includes("this.age = age")) + 1;
  expect(await attach(url, `${ID}.ts`, line, "[name, age, this.age].join()")).toEqual({
    line,
    value: "Mira,34,",
  });
  expect(await running.done).toMatchObject({ code: 0, out: "34\n" });
});

test("check takes a track, and judges only its exercises", async () => {
  const { run, save } = learner();
  await run("list");
  save(SOLUTION);
  const [passing, failing] = [await run("check", "constructors", "--json"), await run("check", "proofs/")];
  expect([passing.code, passing.json()]).toMatchObject([0, { passed: true, verdicts: [{ exercise: ID }] }]);
  expect(failing).toMatchObject({ code: 1, out: expect.stringMatching(/^two-definitions.*\n\n0 of 1/) });
  expect((await run("check", "profs")).err).toContain('Did you mean the track "proofs"?');
});

test("run asks for UTF-8 where the judge would read UTF-16", async () => {
  const { run, save } = learner();
  await run("list");
  save(Buffer.from(`\uFEFF${SOLUTION}`, "utf16le"));
  expect(await run("run")).toMatchObject({ code: 2, err: expect.stringContaining("Save it as UTF-8") });
});
