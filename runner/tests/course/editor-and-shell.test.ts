import { chmodSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { launcher, read, write } from "../kata.ts";
import { learner, SOLUTION } from "./learner.ts";
import { inTerminal } from "./terminal.ts";

const posix = test.skipIf(process.platform === "win32");

posix("Ctrl-C in the editor is the editor's, whether or not it ends it", async () => {
  const { options, home } = learner();
  const editor = write(
    join(home, "editor.cjs"),
    `const fs = require("fs"), path = process.argv[2];
     const first = fs.readFileSync(path, "utf8").includes("TODO");
     if (first) process.on("SIGINT", () => console.log("Type a line to save."));
     process.stdin.once("data", () => { fs.writeFileSync(path, ${JSON.stringify(SOLUTION)}); process.exit(); });
     console.log(first ? "Editing" : "Editing again");`,
  );
  const variables = { VISUAL: `"${process.execPath}" "${editor}"` };
  const { sees, press, screen, exited } = inTerminal(options, { cwd: home, variables });
  await sees("NOT YET");
  press("e");
  await sees("Editing");
  press("\x03");
  await sees("Type a line");
  press("\r");
  await sees("PASSED");
  press("e");
  await sees("Editing again");
  press("\x03");
  await sees("[q] quit");
  expect(screen()).not.toContain("failed");
  press("q");
  expect(await exited).toBe(0);
});

posix("a Ctrl-C that ended the editor does not end the course by arriving late", async () => {
  const { options, home } = learner();
  // It signals the runner only once the shell between them has gone.
  const editor = write(
    join(home, "editor.sh"),
    `(trap '' HUP; while kill -0 $PPID 2>/dev/null; do :; done; kill -INT "$1"; echo sent >sent) & exit 130`,
  );
  const variables = { VISUAL: `sh "${editor}" $PPID` };
  const { sees, press, exited } = inTerminal(options, { cwd: home, variables });
  await sees("NOT YET");
  press("e");
  await expect.poll(() => read(home, "sent")).toBe("sent\n");
  await sees("[q] quit");
  press("q");
  expect(await exited).toBe(0);
});

posix(
  "Ctrl-Z gives the shell its terminal, in the list and at a question too, and fg brings the course back",
  async () => {
    const { options, home, save } = learner();
    const variables = { PS1: "prompt> ", HISTFILE: "", NODE: process.execPath, KATA: launcher };
    const shell = inTerminal(["--norc", "-i"], { cwd: home, variables, command: ["bash"] });
    const { sees, press, emulator, resize } = shell;
    // As under npm, the shell's own child is not the runner.
    const start = (command) =>
      press(
        `sh -c '"$@"; echo ended $?' sh "$NODE" "$KATA" ${command} ${options.map((word) => `"${word}"`).join(" ")}\r`,
      );
    start("");
    await sees("NOT YET");
    press("\x1a");
    await sees(/Stopped[\s\S]*prompt>/);
    expect(emulator.buffer.active.type).toBe("normal");
    resize(70, 30);
    press("clear; fg\r");
    await sees(/Welcome[\s\S]*\n─{70}\n[\s\S]*\[q\] quit/);
    press("l");
    await sees("Type to search");
    press("\x1a");
    await sees(/Stopped[\s\S]*prompt>/);
    expect(emulator.buffer.active.type).toBe("normal");
    save(SOLUTION);
    press("fg\r");
    await sees("PASSED");
    press("q");
    await sees("ended 0");

    press("clear\r");
    start("reset");
    await sees("Go back to the starter");
    press("\x1a");
    await sees(/Stopped[\s\S]*prompt>/);
    press("clear; fg\r");
    await sees(/^sh -c/);
    press("y\r");
    await sees(/back at its starter[\s\S]*ended 0/);

    save(SOLUTION);
    press("clear\r");
    await sees(/^prompt>\s*$/);
    start("reset");
    await sees("Go back to the starter");
    press("\x1a");
    await sees(/Stopped[\s\S]*prompt>/);
    // The answer is typed ahead: the shell holds back `fg` until the terminal has echoed it.
    press("clear; echo typing; until [ -e typed ]; do sleep 0.05; done; fg\r");
    await sees(/^typing/);
    press("y\r");
    await sees(/^typing\ny/);
    write(join(home, "typed"), "");
    await sees(/back at its starter[\s\S]*ended 0/);
  },
);

test.runIf(process.platform === "linux").each([
  ["an editor that is running", "subl", { running: "sublime_text" }],
  ["the desktop's editor", "xdg-open", { running: "codex", DISPLAY: "none" }],
  ["the system's terminal editor", "nano", {}],
  ["the same where npm has filled in EDITOR", "nano", { EDITOR: "vi", npm_execpath: "npm" }],
  ["a tab of a hosted VS Code", "hosted", { running: "vim", TERM_PROGRAM: "vscode" }],
])("with no editor set, e opens %s", async (_, expected, { running = "", ...set }) => {
  const { options, home, answer } = learner();
  const program = (name, script) =>
    chmodSync(write(join(home, "bin", name), `#!/bin/sh\n${script}\n`), 0o755);
  program("ps", `echo ${running}`);
  for (const name of ["subl", "xdg-open", "nano", "vi", "vim", "remote-cli/hosted"])
    program(name, `echo "${basename(name)} $1" >>opened`);
  const unset = { VISUAL: "", EDITOR: "", LAUNCH_EDITOR: "", TERM_PROGRAM: "", WAYLAND_DISPLAY: "" };
  const { sees, press } = inTerminal(options, {
    cwd: home,
    variables: { ...unset, DISPLAY: "", ...set, PATH: `${home}/bin:${home}/bin/remote-cli` },
  });
  await sees("[e] edit");
  press("e");
  await expect.poll(() => read(home, "opened")).toBe(`${expected} ${answer}\n`);
});
