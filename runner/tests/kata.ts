// Drives the real command on real temporary folders.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { copyTree, removeTree } from "../base/file-tree.js";
import { realPath } from "../base/paths.js";

export const root = realPath(fileURLToPath(new URL("../..", import.meta.url)));
export const launcher = join(root, "runner/launch/kata.cjs");
/** Node reads extra certificates at every start, which takes as long as a small command. Only installing needs them. */
const { NODE_EXTRA_CA_CERTS: _, ...inherited } = process.env;
/** The search for slips gets all the time that it needs, so that no test depends on the speed of the machine. */
export const env = { ...inherited, KATA_SEARCH_MS: "200000", NO_COLOR: "1", COLUMNS: "100" };

/** Set by .ci/run. It adds the slow tests and cases, whose subject keeps a quicker test in plain `npm test`. */
export const thorough = Boolean(process.env.KATA_SLOW_TESTS);

/** For starting a Vitest that must not take itself for a part of this one. */
export const withoutVitest = Object.fromEntries(
  Object.keys(process.env).flatMap((name) => (name.startsWith("VITEST") ? [[name, undefined]] : [])),
);

/** A folder that is removed after the test. Its name has a space and an accent, as users' folders do. */
export function scratch() {
  const folder = realPath(mkdtempSync(join(tmpdir(), "kata é ")));
  onTestFinished(() => removeTree(folder));
  return folder;
}

export function write(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
  return path;
}

export const read = (...path) => readFileSync(join(...path), "utf8");

/** Gives a program that was told to end a moment to do so, or it would write into a folder that is being removed. */
export const ending = (exited) => Promise.race([exited, pause(5000, undefined, { ref: false })]);

/** Starts a program. `out` and `err` grow as it runs, and `done` gives them with the exit code. */
export function launch(command, args, options = {}) {
  const child = spawn(command, args, {
    stdio: ["ignore", "pipe", "pipe"],
    ...options,
    env: { ...env, ...options.env },
  });
  const running = { child, out: "", err: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => {
    running.out += text;
  });
  child.stderr.setEncoding("utf8").on("data", (text) => {
    running.err += text;
  });
  const exited = new Promise((resolve) => child.on("exit", resolve).on("error", resolve));
  onTestFinished(() => (child.kill() ? ending(exited) : undefined));
  const done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code) => {
      resolve({ code, out: running.out, err: running.err, json: () => JSON.parse(running.out) });
    });
  });
  return Object.assign(running, { done });
}

export const startKata = (args, options) => launch(process.execPath, [launcher, ...args], options);
export const kata = (args, options) => startKata(args, options).done;

/** A pack of some of the course's exercises, each given as `track/id`. */
export function packOf(folder, ...exercises) {
  for (const exercise of exercises) {
    for (const top of ["exercises", "solutions"]) {
      copyTree(join(root, top, exercise), join(folder, top, exercise));
    }
    const track = join("exercises", dirname(exercise), "track.yaml");
    copyTree(join(root, track), join(folder, track));
  }
  return folder;
}
