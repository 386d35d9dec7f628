import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readAssignment } from "../../classroom/model/assignment.ts";
import { kata, read, scratch, thorough, write } from "../kata.ts";
import { OTHER } from "./downloads.ts";
import { assign, FILE, ID, RIGHT, STARTER, succeeds, teacher, unzip, writeAll } from "./teacher.ts";

const ANSWER = `workspace/constructors/${ID}/${FILE}`;
const FROZEN = "week/teacher/assignment.json";

test.runIf(thorough)(
  "an amended handout, unzipped over the first, keeps all that the student made and corrects the rest",
  async () => {
    const cwd = scratch();
    await succeeds(assign(cwd, "--exercises", `${ID},${OTHER}`));
    const home = join(writeAll(join(cwd, "home"), unzip(join(cwd, "week/student.zip"))), "student");
    const student = (...args) => kata([...args, "--pack", ".", "--workspace", "workspace"], { cwd: home });
    expect(existsSync(join(home, ANSWER))).toBe(false);
    await succeeds(student("hint", ID));
    expect(read(home, ANSWER)).toBe(STARTER);
    const own = { [ANSWER]: RIGHT, ".gitignore": "notes.txt\n", ".vscode/settings.json": "{}\n" };
    writeAll(home, own);
    await succeeds(student("check", ID));

    const pack = join(cwd, "pack");
    const append = (path, text) => write(join(pack, path), read(pack, path) + text);
    append(`exercises/constructors/${ID}/README.md`, "\nA clarification.\n");
    append(`exercises/constructors/${ID}/starter.ts`, "// Corrected.\n");
    append(`exercises/proofs/${OTHER}/starter.ts`, "// Corrected.\n");
    for (const top of ["exercises", "solutions"])
      renameSync(join(pack, top, "proofs", OTHER), join(pack, top, "constructors", OTHER));
    const amend = () => succeeds(kata(["amend", "--assignment", "week", "--pack", pack], { cwd }));
    await amend();
    const second = unzip(join(cwd, "week/student-2.zip"));
    writeAll(join(cwd, "home"), second);

    const listed = await succeeds(student("list", "--json"));
    expect(listed.json().exercises).toMatchObject([
      { id: ID, status: "passed", hintsTaken: 1 },
      { id: OTHER, status: "todo" },
    ]);
    expect(listed.err).toMatch(/has been corrected.*Kept your answer, though its starter has changed/s);
    for (const [name, text] of Object.entries(own)) expect(read(home, name)).toBe(text);
    expect(read(home, "workspace/constructors", ID, "README.md")).toContain("A clarification.");
    expect(read(home, "workspace/proofs", OTHER, `${OTHER}.ts`)).toContain("// Corrected.");
    expect((await student("list")).err).toBe("");
    expect((await amend()).out).toContain("nothing was changed");

    const latecomer = join(writeAll(join(cwd, "late"), second), "student");
    await succeeds(kata(["list", "--pack", ".", "--workspace", "workspace"], { cwd: latecomer }));
    expect(read(latecomer, ANSWER)).toContain("// Corrected.");
    expect(read(latecomer, ".gitignore")).toContain("node_modules/");
  },
);

test.runIf(thorough)(
  "a due date that is added later holds back the hidden results, unless the teacher chose otherwise",
  async () => {
    const { at, cwd } = await teacher();
    const amend = (...flags) => succeeds(kata(["amend", "--assignment", "week", ...flags], { cwd }));
    expect((await amend("--due", "2031-03-14")).out).toContain(
      "Hidden results on Gradescope: after-due-date",
    );

    // As an earlier release left it.
    write(at(FROZEN), JSON.stringify({ ...JSON.parse(read(at(FROZEN))), hiddenResults: undefined }));
    write(at("autograder/submission", FILE), RIGHT);
    await succeeds(
      kata(["autograde", "gradescope", "autograder/submission", "--assignment", FROZEN], { cwd }),
    );
    const { output, tests } = JSON.parse(read(at("autograder/results/results.json")));
    expect(tests[0].visibility).toBe("after_due_date");
    expect(output).toContain("after the late due date if there is one");

    await amend("--hidden-results", "visible");
    await amend("--due", "2031-03-15");
    expect(readAssignment(at(FROZEN)).hiddenResults).toBe("visible");
  },
);
