import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { copyTree, removeTree } from "../../base/file-tree.js";
import { kata, launch, packOf, read, root, scratch, thorough, write } from "../kata.ts";
import {
  assign,
  FILE,
  ID,
  LATE_POLICY,
  linkPackages,
  RIGHT,
  readAll,
  succeeds,
  teacher,
  unzip,
  WRONG,
  writeAll,
  zip,
} from "./teacher.ts";

const withoutSpace = (text) => String(text).replace(/\s+|\\/g, "");

/** Each two lines in a row of the secret files, and each hidden check's name, unless the statements show them too. */
function secretsOf(pack) {
  const shown = Object.entries(readAll(join(pack, "exercises"))).map(([path, bytes]) => {
    if (!path.endsWith(".yaml")) return bytes;
    const { ladder = [], diagnoses = [], title, concept } = parse(String(bytes));
    return [title, concept, ...ladder, ...diagnoses.map(({ text }) => text)].join("\n");
  });
  const secrets = Object.values(readAll(join(pack, "solutions"))).flatMap((bytes) => {
    const lines = String(bytes)
      .split("\n")
      .filter((line) => !line.startsWith("import "))
      .map(withoutSpace);
    const pairs = lines.map((line, index) =>
      line.length > 12 && lines[index + 1]?.length > 12 ? line + lines[index + 1] : "",
    );
    const names = [...String(bytes).matchAll(/\btest\("([^"]{25,})"/g)].map(([, name]) => withoutSpace(name));
    return [...pairs.filter((pair) => pair.length > 50), ...names];
  });
  const everythingShown = withoutSpace(shown.join("\n"));
  return [...new Set(secrets)].filter((secret) => !everythingShown.includes(secret));
}

test("the student's folder and zip hold nothing secret, of the course or of the scaffolds", async () => {
  const cwd = scratch();
  if (thorough)
    for (const top of ["exercises", "solutions"]) copyTree(join(root, top), join(cwd, "pack", top));
  else packOf(join(cwd, "pack"), `constructors/${ID}`, "proofs/two-definitions");
  await succeeds(kata(["author", "new", "scaffolds/scaffold-list", "--pack", "pack"], { cwd }));
  await succeeds(
    kata(["author", "new", "scaffolds/scaffold-laws", "--kind", "properties", "--pack", "pack"], { cwd }),
  );
  const manifests = Object.keys(readAll(join(cwd, "pack/exercises"))).filter((path) =>
    path.endsWith("/exercise.yaml"),
  );
  const tracks = [...new Set(manifests.map((path) => path.replace(/\/.*/, "/")))];
  await succeeds(
    kata(["assign", "--pack", "pack", "--exercises", tracks.join(), "--title", "All", "--out", "all"], {
      cwd,
    }),
  );

  const files = readAll(join(cwd, "all/student"));
  const asText = (all, prefix = "") =>
    Object.fromEntries(Object.entries(all).map(([path, bytes]) => [prefix + path, String(bytes)]));
  expect(asText(unzip(join(cwd, "all/student.zip")))).toEqual(asText(files, "student/"));
  expect(
    Object.keys(files).filter((path) =>
      /solutions|hidden\.test|mistakes|templates|runner\/(tests|bench)/.test(path),
    ),
  ).toEqual([]);
  // Nothing is packed or encoded in a way that would hide it from the search.
  expect(
    Object.keys(files).filter((path) => files[path].includes(0) || /[A-Za-z0-9+/]{200}/.test(files[path])),
  ).toEqual([]);

  const secrets = [...secretsOf(join(cwd, "pack")), "items:[...items]"];
  const handedOut = withoutSpace(Object.values(files).join("\n"));
  expect(secrets.filter((secret) => handedOut.includes(secret))).toEqual([]);
  const { exercises } = JSON.parse(read(cwd, "all/teacher/assignment.json"));
  expect(exercises).toHaveLength(manifests.length);
  const frozen = withoutSpace(exercises.map(({ hidden }) => hidden).join("\n"));
  expect(secrets.filter((secret) => frozen.includes(secret)).length).toBeGreaterThan(exercises.length);
});

test.runIf(thorough)(
  "a student works in a copy of the folder, and both the submission and the whole folder are graded",
  async () => {
    const { at, grade } = await teacher(
      "--exercises",
      "constructors,proofs",
      "--points",
      "4,proofs=6",
      ...LATE_POLICY,
    );
    const home = join(scratch(), "my homework");
    copyTree(at("week/student"), home);
    for (const gone of ["week/student", "pack"]) removeTree(at(gone));
    linkPackages(home);
    const student = (...args) =>
      launch(process.execPath, ["runner/launch/kata.cjs", ...args], { cwd: home }).done;

    const { scripts, devDependencies } = JSON.parse(read(home, "package.json"));
    expect([scripts, devDependencies]).toEqual([
      { kata: "node runner/launch/kata.cjs", start: "node runner/launch/kata.cjs" },
      undefined,
    ]);
    expect(read(home, "package-lock.json")).not.toMatch(/"resolved"|"dev": true/);
    const answer = `workspace/constructors/${ID}/${FILE}`;
    expect(read(home, "README.md")).toContain(answer);
    expect(read(home, "README.md")).toContain("Friday 14 March 2031, 17:00 (Europe/Oslo)");

    await succeeds(student());
    write(join(home, answer), WRONG);
    const other = join(home, "workspace/proofs/two-definitions/two-definitions");
    write(`${other} (1).ts`, `${read(`${other}.ts`)}// Mine.\n`);
    const first = await succeeds(student("submit"));
    expect(first.out).toMatch(/person-or-shoe +FAILING\n.*a negative age is refused/);
    expect(first.out).toMatch(
      /two-definitions +NOT STARTED.*\n.*give it that name[\s\S]*two-definitions \(1\)\.ts/,
    );
    expect(first.out).toContain("Hidden ones will count too");
    const stale = readAll(home)["submission.zip"];

    write(join(home, answer), RIGHT);
    removeTree(`${other}.ts`);
    const second = (await succeeds(student("submit", "--json"))).json();
    expect(second.exercises.map(({ state }) => state)).toEqual(["judged", "missing"]);
    expect(second.exercises[0].verdict).toMatchObject({ passed: true, visibleOnly: true });
    expect(second.exercises[1]).toMatchObject({
      reason: expect.not.stringContaining("reset"),
      misnamed: [`${other} (1).ts`],
    });
    removeTree(`${other} (1).ts`);
    expect(Object.keys(unzip(second.file))).toEqual(["submission.json", FILE]);

    write(join(home, "photos.zip"), zip({ "cat.jpg": "meow" }));
    expect(await student("submit", "--out", "photos.zip")).toMatchObject({
      code: 2,
      err: expect.stringContaining("left as it is"),
    });
    removeTree(join(home, "photos.zip"));
    expect(await student("author", "new", "a/b")).toMatchObject({
      code: 2,
      err: expect.stringContaining("author's tools"),
    });

    copyTree(second.file, at("class/Ada Example.zip"));
    writeAll(home, { "submission.zip": stale, [`workspace/.kata/backups/${FILE}`]: WRONG });
    copyTree(home, at("class/Ben Sample"));
    const { scores, students, about } = await grade("class");
    expect(scores).toEqual({ "Ada Example": 4, "Ben Sample": 4 });
    expect(students[0].exercises).toMatchObject([
      { id: ID, score: 4, maxScore: 4 },
      { id: "two-definitions", score: 0, maxScore: 6, status: "missing" },
    ]);
    expect(about("Ben Sample")).toMatch(
      /^ambiguous person-or-shoe: "workspace.*is graded.*not "submission.zip\/person-or-shoe.ts".$/,
    );
  },
);

test.each([
  ["all", { ladder: 3, diagnoses: ["returns-the-shoe", "returns-a-copy", "plain-error"] }],
  ["ladder", { ladder: 3, diagnoses: [] }],
  ["none", undefined],
])("with --hints %s, the folder holds only that help", async (help, expected) => {
  const cwd = scratch();
  await succeeds(assign(cwd, "--hints", help));
  const path = join(cwd, "week/student/exercises/constructors", ID, "hints.yaml");
  const hints = existsSync(path) ? parse(read(path)) : undefined;
  expect(hints && { ladder: hints.ladder.length, diagnoses: hints.diagnoses.map(({ id }) => id) }).toEqual(
    expected,
  );
  expect(parse(read(cwd, "week/student/exercises/handout.yaml"))).toMatchObject({ version: 1, help });
});

test.each([
  [["--exercises", "person-or-sho"], 'Did you mean "person-or-shoe"'],
  [["--points", "2,5"], "two amounts"],
  [["--points", "proofs=5"], "not in --exercises"],
  [["--due", "03/04/2031"], "Write it like"],
  [["--due", "2031-03-30 02:30", "--time-zone", "Europe/Oslo"], "skip or repeat"],
  [["--due", "2031-03-14", "--time-zone", "EST"], "not a time zone"],
  [["--late-penalty", "10"], "needs a due date"],
])("assigning with %j says what is wrong and writes nothing", async (args, message) => {
  const cwd = scratch();
  expect(await assign(cwd, ...args)).toMatchObject({ code: 2, err: expect.stringContaining(message) });
  expect(existsSync(join(cwd, "week"))).toBe(false);
});

test("assigning refuses checks that fail the reference or pay the starter, and writes nothing", async () => {
  const cwd = scratch();
  const pack = packOf(join(cwd, "pack"), `constructors/${ID}`, "proofs/two-definitions");
  const edit = (path, change) => write(join(pack, path), change(read(pack, path)));
  edit(
    "solutions/proofs/two-definitions/hidden.test.ts",
    (text) => `import { expect } from "vitest";\n${text}test("a slip", () => expect(1).toBe(2));\n`,
  );
  edit(
    `solutions/constructors/${ID}/hidden.test.ts`,
    (text) => `${text}test("a gift", () => expect(1).toBe(1));\n`,
  );
  const args = ["--pack", "pack", "--exercises", "constructors,proofs", "--title", "Week 1", "--out", "week"];
  const { code, err } = await kata(["assign", ...args], { cwd });
  expect(code).toBe(1);
  expect(err).toMatch(/person-or-shoe: The untouched starter gets 1.11 of 10.*"a gift"/);
  expect(err).toMatch(/two-definitions: The reference answer gets [\d.]+ of 10.*"a slip"/);
  expect(err).toContain(`author verify ${ID} two-definitions --pack pack`);
  expect(existsSync(join(cwd, "week"))).toBe(false);
});

test("assigning again leaves the teacher's files alone", async () => {
  const cwd = scratch();
  write(join(cwd, "week/teacher/overrides.yaml"), "mine");
  expect(await assign(cwd)).toMatchObject({ code: 2, err: expect.stringContaining("exists already") });
  expect(readAll(join(cwd, "week"))).toEqual({ "teacher/overrides.yaml": Buffer.from("mine") });
});
