// These install from the npm registry, so they run under `npm run test:install` and not under `npm test`.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { copyTree, removeTree } from "../base/file-tree.js";
import { inTerminal } from "./course/terminal.ts";
import { launch, read, root, scratch, write } from "./kata.ts";

const { NODE_EXTRA_CA_CERTS } = process.env;

async function shell(command, cwd, env = {}) {
  const result = await launch(command, [], { cwd, shell: true, env: { NODE_EXTRA_CA_CERTS, ...env } }).done;
  expect(result.code, `${command}\n${result.out}${result.err}`).toBe(0);
  return result;
}

/** A repository that holds the checkout as it is now, uncommitted changes included. */
async function repository() {
  const folder = scratch();
  const { out } = await shell("git ls-files -z --cached --others --exclude-standard", root);
  for (const file of out.split("\0").filter((name) => name && existsSync(join(root, name)))) {
    copyTree(join(root, file), join(folder, file));
  }
  await shell(
    "git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Copy",
    folder,
  );
  return folder;
}

const snapshot = (folder) =>
  readdirSync(folder, { recursive: true }).map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`);

const SOURCES = {
  "npm pack": async (home) => `./${(await shell(`npm pack --silent "${root}"`, home)).out.trim()}`,
  "a git URL": async (home) => {
    // npm does not decode a git URL, so this one is reached through a plain path.
    const bare = join(home, "..", `kata-${process.pid}.git`);
    onTestFinished(() => removeTree(bare));
    await shell(`git clone -q --bare "${await repository()}" "${bare}"`, home);
    return `git+${pathToFileURL(bare)}`;
  },
};

test.each(Object.keys(SOURCES))(
  "installed from %s, kata runs the course, authors, assigns and grades",
  async (source) => {
    const home = scratch();
    const variables = { XDG_CACHE_HOME: join(home, "cache") };
    write(join(home, "package.json"), "{}");
    await shell(`npm install "${await SOURCES[source](home)}"`, home);
    const installed = join(home, "node_modules/constructor-kata");
    const before = snapshot(installed);
    const kata = (args) => shell(`npx kata ${args}`, home, variables);
    const solution = read(root, "solutions/constructors/person-or-shoe/solution.ts");

    const { exercises } = (await kata("list --json")).json();
    expect(exercises).toHaveLength(57);
    expect(exercises[0].file).toBe(join(home, "workspace/constructors/person-or-shoe/person-or-shoe.ts"));
    const course = inTerminal([], {
      cwd: home,
      variables,
      command: [process.execPath, join(installed, "runner/launch/kata.cjs")],
    });
    await course.sees("NOT YET");
    write(exercises[0].file, solution);
    await course.sees("Your answer is good");
    course.press("q");
    expect(await course.exited).toBe(0);

    await kata("author new basics/sort-laws --kind properties --pack mine");
    await kata("author verify --pack mine");

    await kata("assign --exercises person-or-shoe --title Shoes --out set");
    write(join(home, "class/Ada/person-or-shoe.ts"), solution);
    await kata("grade class --assignment set/teacher/assignment.json --out marks");
    const [student] = JSON.parse(read(home, "marks/grades.json")).students;
    expect(student.score).toBeGreaterThan(0);
    expect(student.score).toBe(student.maxScore);

    const elsewhere = join(scratch(), "handout");
    copyTree(join(home, "set/student"), elsewhere);
    expect((await shell("npm run -s kata -- list --json", elsewhere)).json().exercises).toHaveLength(1);
    expect(snapshot(installed)).toEqual(before);
  },
);

test("in a fresh clone, npm run kata and npm test each install what they need", async () => {
  const clone = await repository();
  const { err, json } = await shell("npm run -s kata -- list --json", clone);
  expect(err).toContain("Installing");
  expect(json().exercises).toHaveLength(57);
  expect((await shell("npm run -s kata -- show", clone)).err).toBe("");
  await shell("npm test -- runner/tests/judge/score.test.ts", clone);
  expect((await shell("git status --porcelain", clone)).out).toBe("");
});
