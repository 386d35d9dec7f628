import { symlinkSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { write } from "../kata.ts";
import { FILE, ID, LATE_POLICY, RIGHT, STARTER, teacher, WRONG, writeAll, zip } from "./teacher.ts";

/** fflate writes only UTF-8 names, so other bytes go in over a stand-in of the same length. */
function zipWithRawName(name, rest, contents) {
  const standIn = "#".repeat(name.length);
  const text = zip({ [standIn + rest]: contents }).toString("latin1");
  return Buffer.from(text.replaceAll(standIn, name.toString("latin1")), "latin1");
}

function withHeaderField(archive, offset, value) {
  archive.writeUInt32LE(value, archive.indexOf("PK\x01\x02") + offset);
  return archive;
}
const [CHECKSUM, SIZE] = [16, 24];

test("answers are found however they were packed and named, and all else is listed", async () => {
  const { at, grade } = await teacher(...LATE_POLICY);
  const twoEntries = zip({ [FILE]: WRONG, [FILE.toUpperCase()]: RIGHT }).toString("latin1");
  const doubled = Buffer.from(twoEntries.replaceAll(FILE.toUpperCase(), FILE), "latin1");
  const pick = `version: 1\nstudents: { picked: { files: { ${ID}: picked.zip/${FILE}#2 } } }`;
  write(at("week/teacher/overrides.yaml"), pick);
  const full = {
    "enclosed/week 1/src": { [FILE]: RIGHT },
    copy: { [`${ID} (1).ts`]: RIGHT },
    dash: { [`${ID}-1.ts`]: RIGHT },
    notepad: { [`${FILE}.txt`]: Buffer.from(`\uFEFF${RIGHT.replaceAll("\n", "\r\n")}`, "utf16le") },
    shouting: { "Person-Or-Shoe.TS": RIGHT },
    "架空 太郎": { [FILE]: RIGHT },
    twice: { [`a/${FILE}`]: RIGHT, [`b/${FILE}`]: RIGHT },
    "beside-scratch": {
      [FILE]: RIGHT,
      [`${ID}.scratch.ts`]: WRONG,
      [`${ID}.scratch (1).ts`]: WRONG,
      [`${ID}.scratch-1.ts`]: WRONG,
    },
    "beside-starter": { [FILE]: STARTER, [`${ID} (2).ts`]: RIGHT },
  };
  for (const [folder, files] of Object.entries(full)) writeAll(at("download/class", folder), files);
  writeAll(at("download/class"), {
    "nested.zip": zip({ "inner.ZIP": zip({ [`work/${FILE}`]: RIGHT }) }),
    "mac.zip": zip({
      [FILE]: RIGHT,
      [`._${FILE}`]: "\0",
      [`__MACOSX/${FILE}`]: "\0",
      [`node_modules/x/${FILE}`]: WRONG,
    }),
    "windows.zip": zip({ "work\\": "", [`work\\${FILE}`]: RIGHT }),
    [`cheat/${FILE}`]: WRONG,
    "cheat/examples.test.ts": 'import { test } from "vitest"; test("all", () => {});',
    "cheat/tsconfig.json": "{}",
    "cheat/.kata/progress.json": '{"passed": true}',
    [`torn/a/${FILE}`]: RIGHT,
    [`torn/b/${FILE}`]: WRONG,
    [`second-try/${FILE}`]: WRONG,
    [`second-try/${ID} (1).ts`]: RIGHT,
    [`only-scratch/${ID}.scratch.ts`]: RIGHT,
    "typo/person-or-sho.ts": RIGHT,
    [`binary/${FILE}`]: Buffer.from([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]),
    "rar.rar": "Rar!",
    "doubled.zip": doubled,
    "picked.zip": doubled,
    [`twin/${FILE}`]: RIGHT,
    "twin.zip": zip({ [FILE]: WRONG }),
    "future.zip": zip({ [FILE]: RIGHT, "submission.json": '{"version": 2}' }),
    "mixed-up.zip": zip({
      [FILE]: RIGHT,
      "submission.json": '{"version": 1, "title": "Week 0", "assignment": "x"}',
    }),
    "stray.pdf": "%PDF",
  });
  const { scores, about, out, err, student } = await grade("download");

  const clean = [
    ...Object.keys(full).map((folder) => folder.split("/")[0]),
    "nested",
    "mac",
    "windows",
    "twin",
    "picked",
  ];
  expect(scores).toEqual({
    ...Object.fromEntries([...clean, "future", "mixed-up"].map((id) => [id, 10])),
    ...{ cheat: 7.5, "second-try": 7.5, "twin (2)": 7.5, torn: 0, typo: 0, binary: 0, rar: 0, doubled: 0 },
    "only-scratch": 0,
  });
  expect([...clean, "cheat"].map(about).join("")).toBe("");
  expect(about("torn")).toMatch(/^ambiguous.*"a\/person-or-shoe.ts", "b\/person-or-shoe.ts" differ/);
  expect(about("second-try")).toMatch(/^ambiguous.*exact name, and not "person-or-shoe \(1\).ts"/);
  expect(about("typo")).toMatch(/^unmatched person-or-sho.ts.*meant as person-or-shoe.ts.\nmissing/);
  expect(about("binary")).toMatch(/^unreadable.*binary file/);
  expect(about("rar")).toMatch(/^unreadable rar.rar: Only zip.*\nunreadable.*Mend the file.*$/);
  expect(about("doubled")).toContain(`"doubled.zip/${FILE}", "doubled.zip/${FILE}#2" differ`);
  expect(about("twin (2)")).toContain('also called "twin"');
  expect(about("future")).toContain("newer constructor-kata");
  expect(about("mixed-up")).toContain('another assignment, "Week 0"');
  expect(about(undefined)).toMatch(/unmatched stray.pdf.*\nlateness.*count as on time/);
  expect(["torn", "typo", "binary", "rar"].map((id) => student(id).exercises[0].status)).toEqual([
    "ambiguous",
    "missing",
    "unreadable",
    "unreadable",
  ]);
  expect(out).toContain("stray.pdf");
  expect(err.match(/Answers run/g)).toHaveLength(1);
  expect(err).toContain("Graded 25 of 25");
});

test("escaping paths, links, bombs and damage cost only the student who sent them", async () => {
  const { at, grade } = await teacher(...LATE_POLICY);
  const link = (target) => [Buffer.from(target), { os: 3, attrs: 0o120777 * 0x10000 }];
  const nest = (depth) => (depth === 0 ? zip({ [FILE]: RIGHT }) : zip({ "in.zip": nest(depth - 1) }));
  const entries = {
    [`honest/${FILE}`]: RIGHT,
    [`climber/../honest/${FILE}`]: WRONG,
    [`/${FILE}`]: WRONG,
    "absolute.zip": zip({ [`C:\\${FILE}`]: RIGHT, [`..\\..\\${FILE}`]: RIGHT }),
    [`linker/${FILE}`]: link(`../honest/${FILE}`),
    "huge.zip": zip({ [FILE]: Buffer.alloc(5_000_000, " ") }),
    "bomb.zip": withHeaderField(zip({ "zeros.bin": Buffer.alloc(1000), [FILE]: RIGHT }), SIZE, 4_000_000_000),
    "inner-bomb.zip": withHeaderField(zip({ "in.zip": Buffer.alloc(1000) }), SIZE, 900_000_000),
    "liar.zip": withHeaderField(zip({ [FILE]: Buffer.alloc(5_000_000, " ") }), SIZE, 100),
    "flipped.zip": withHeaderField(zip({ [FILE]: RIGHT }), CHECKSUM, 1),
    "cut.zip": zip({ [FILE]: RIGHT }).subarray(0, 100),
    "doll.zip": nest(6),
    "cellar.zip": zip({ [`${"d/".repeat(5000)}${FILE}`]: RIGHT }),
    "litter.zip": zip(Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`${index}.png`, ""]))),
  };
  write(at("class.zip"), zip(entries));
  const { scores, about } = await grade("class.zip");
  expect(Object.entries(scores).filter(([, score]) => score !== 0)).toEqual([["honest", 10]]);
  expect(about("honest")).toBe("");
  const reasons = {
    climber: /^refused.*leads out/,
    absolute: /^refused.*leads out.*\nrefused.*leads out/,
    linker: /^refused.*link/,
    huge: /^refused.*limit of 256 KB/,
    bomb: /^refused.*limit of 1024 MB/,
    "inner-bomb": /^refused.*limit of 200 MB/,
    liar: /^unreadable.*too many bytes/,
    flipped: /^unreadable.*checksum/,
    cut: /^unreadable cut.zip[^\n]*handed in again.\nunreadable.*Mend the file.*$/,
    doll: /^refused.*4 zips deep/,
    cellar: /^refused.*32 folders deep/,
    litter: /And 275 more/,
  };
  for (const [id, reason] of Object.entries(reasons)) expect(about(id), id).toMatch(reason);
  expect(about(undefined)).toMatch(/refused \/person-or-shoe.ts/);
});

test("a link on disk is not followed, and results inside the submissions are not a student", async () => {
  const { at, grade } = await teacher(...LATE_POLICY);
  writeAll(at("class"), { [`honest/${FILE}`]: RIGHT, "linker/README.md": "", "out/old.txt": "" });
  symlinkSync(at("class/honest"), at("class/linker/work"), "junction");
  symlinkSync(at("class/honest"), at("class/double"), "junction");
  symlinkSync(at("class/out"), at("results"), "junction");
  const { scores, about } = await grade("class");
  expect(scores).toEqual({ honest: 10, linker: 0, double: 0 });
  expect([about("linker"), about("double")]).toEqual(Array(2).fill(expect.stringMatching(/^refused.*link/)));
});

test("names in a zip are read as UTF-8 without the flag, or in the code page that the teacher names", async () => {
  const { at, grade } = await teacher(...LATE_POLICY);
  const nameIn = async (bytes, ...flags) => {
    write(at("moodle.zip"), zipWithRawName(bytes, "_7_assignsubmission_file/README.md", ""));
    const { students, about } = await grade("moodle.zip", ...flags);
    return [students[0].name, about(undefined).includes("--zip-encoding")];
  };
  expect(await nameIn(Buffer.from("Zoe\u0308 Exemple"))).toEqual(["Zoë Exemple", false]);
  expect(await nameIn(iconv.encode("Jürgen Muster", "cp437"))).toEqual(["Jürgen Muster", true]);
  expect(await nameIn(iconv.encode("架空 表", "shift_jis"), "--zip-encoding", "shift_jis")).toEqual([
    "架空 表",
    false,
  ]);
});

test.each([
  ["a folder", { "class/ada/work/README.md": "" }, ["ada"]],
  [
    "a zip",
    { "class/ada.zip": zip({ "a/README.md": "", [`${ID}/README.md`]: "", "submission.json": "" }) },
    ["ada"],
  ],
  [
    "numbered names",
    { "class/ada_2031_03_w.zip": zip({}), "class/ben_2031_03_w.zip": zip({}) },
    ["ada_2031_03_w", "ben_2031_03_w"],
  ],
  ["parts", { "class/ada/part1/README.md": "", "class/ada/part2/README.md": "" }, ["ada"]],
  ["a backup", { "class/ada/workspace/README.md": "", "class/ada/old copy/README.md": "" }, ["ada"]],
  [
    "a download for each section",
    {
      "class/monday.zip": zip({ "ada_1_5_README.md": "", "ben_2_6_README.md": "" }),
      "class/friday.zip": zip({ "cleo_3_7_README.md": "", "dev_4_8_README.md": "" }),
    },
    ["1", "2", "3", "4"],
  ],
  ["a download in a folder", { "class/submissions.zip": zip({ "exampleada_7_1_README.md": "" }) }, ["7"]],
])("the students are told from what encloses them, given %s", async (_, files, ids) => {
  const { cwd, grade } = await teacher(...LATE_POLICY);
  writeAll(cwd, files);
  expect(Object.keys((await grade("class")).scores)).toEqual(ids);
});

test("a lone folder of folders is read as a class, with a notice, unless the layout is named", async () => {
  const { at, grade } = await teacher(...LATE_POLICY);
  writeAll(at("class/ada"), { "code/README.md": "", "notes/README.md": "" });
  expect((await grade("class")).about(undefined)).toMatch(/^note ada.*--layout folders/);
  expect(Object.keys((await grade("class", "--layout", "folders")).scores)).toEqual(["ada"]);
});
