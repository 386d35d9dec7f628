import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Page } from "playwright-core";
import { packageRoot } from "../base/installation.ts";
import { writeWhole } from "../base/write-files.ts";
import { loadKnownAnswers } from "../catalog/known-answers.ts";
import { toJson } from "../catalog/stored-format.ts";
import type { Part, Subject } from "./context.ts";
import { choose } from "./grading-part.ts";
import { launcher, median, runNode, timed } from "./measure.ts";

/** For each exercise. The class repeats them, so that it is soon graded. */
const DISTINCT_ANSWERS = 5;
const MOVES = 40;
const PLACES = ["--assignment", "set", "--out", "out"];

/** Presses a key in the page, and gives the time until a frame with the next student's code has been drawn. */
const TIME_TO_NEXT = (key: string): string => `new Promise((resolve) => {
  const [start, name] = [performance.now(), document.querySelector("#paper h2").textContent];
  document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "${key}", bubbles: true }));
  const isThere = () => document.querySelector("#paper h2").textContent !== name && document.querySelector("#verdict *");
  const look = () => isThere() ? setTimeout(() => resolve(performance.now() - start)) : requestAnimationFrame(look);
  requestAnimationFrame(look);
})`;

/** Everyone has a mark and two comments already, so the overrides are as large as at the end of the work. */
async function gradedClass(chosen: readonly Subject[], folder: string, students: number): Promise<void> {
  const ids = chosen.map(({ exercise }) => exercise.id);
  await runNode(
    [
      launcher(),
      "assign",
      "--exercises",
      ids.join(),
      "--title",
      "Benchmark",
      "--out",
      "set",
      "--marks",
      "style=5",
    ],
    folder,
  );
  const names = Array.from({ length: students }, (_, student) => `student-${student}`);
  for (const { exercise } of chosen) {
    const known = loadKnownAnswers(packageRoot(), exercise).slice(0, DISTINCT_ANSWERS);
    for (const [student, name] of names.entries())
      writeWhole(
        join(folder, "submissions", name, `${exercise.id}.ts`),
        known[student % known.length]?.text ?? "",
      );
  }
  const comments = ids
    .slice(0, 2)
    .map((exercise) => ({ exercise, line: 1, text: "This name does not say what it holds." }));
  const entries = Object.fromEntries(names.map((name) => [name, { marks: { style: 3 }, comments }]));
  writeWhole(join(folder, "set", "teacher", "overrides.yaml"), toJson({ version: 1, students: entries }));
  await runNode([launcher(), "grade", "submissions", ...PLACES], folder);
}

async function timeMoves(page: Page, moves: number, mark?: string): Promise<string> {
  const times: number[] = [];
  for (let move = 0; move < moves; move++) {
    if (mark !== undefined) await page.keyboard.type(mark);
    times.push(await page.evaluate<number>(TIME_TO_NEXT(mark === undefined ? "ArrowRight" : "Enter")));
    await page.locator("#status", { hasText: /Saved|up to date/ }).waitFor();
  }
  return `median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`;
}

export const marking: Part = async (subjects, scratch, { students }) => {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.KATA_CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath)
    return ["Marking was not measured. Put chromium on PATH, or its path in KATA_CHROMIUM."];
  const [chosen, folder] = [choose(subjects), mkdtempSync(join(scratch, "marking-"))];
  await gradedClass(chosen, folder, students);
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage();
  const start = performance.now();
  const server = spawn(process.execPath, [launcher(), "mark", ...PLACES], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [said] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const commandMs = performance.now() - start;
    const pageMs = await timed(async () => {
      await page.goto(/http\S+/.exec(String(said))?.[0] ?? "");
      await page
        .locator("#grid tbody tr")
        .nth(students - 1)
        .waitFor();
    });
    await page.keyboard.press("a");
    await page.locator("#verdict *").first().waitFor();
    const moves = Math.min(MOVES, Math.floor((students - 1) / 2));
    return [
      `Marking ${students} students × ${chosen.length} exercises, with ${DISTINCT_ANSWERS} distinct answers to each`,
      `  the command starts in ${commandMs.toFixed(0)} ms, and the page opens in ${pageMs.toFixed(0)} ms`,
      `  to the next answer: ${await timeMoves(page, moves)}`,
      `  the same while a mark is saved: ${await timeMoves(page, moves, "4")}`,
    ];
  } finally {
    server.kill();
    await browser.close();
  }
};
