import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { type IPty, spawn } from "@lydell/node-pty";
import { answerName } from "../catalog/folders.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { launcher, timed, treeMegabytes } from "./measure.ts";

/** Nobody saves again the instant that a verdict appears. */
const BETWEEN_SAVES_MS = 60;
/** A glance at the failure, before asking for a hint. */
const READING_MS = 500;

/** The interactive course in a pseudo-terminal, on a new workspace. */
export class Sitting {
  readonly #workspace: string;
  readonly #terminal: IPty;
  #onOutput = (_: string): void => {};

  constructor(scratch: string) {
    this.#workspace = mkdtempSync(join(scratch, "workspace-"));
    const env = { ...process.env, TERM: "xterm-256color" };
    this.#terminal = spawn(process.execPath, [launcher(), "--workspace", this.#workspace], {
      cols: 120,
      rows: 40,
      env,
    });
    this.#terminal.onData((data) => this.#onOutput(data));
  }

  get megabytes(): number {
    return treeMegabytes(this.#terminal.pid);
  }

  /** Waits until the exercise's untouched starter has been judged. */
  opened({ id }: Exercise): Promise<void> {
    return this.#sees(new RegExp(`${id}\\.ts.*NOT YET`, "s"));
  }

  next(): void {
    this.#terminal.write("n");
  }

  /** Milliseconds from writing a right answer until its verdict has been drawn. */
  async save(exercise: Exercise, answer: string): Promise<number> {
    await pause(BETWEEN_SAVES_MS);
    return timed(() => {
      const drawn = this.#sees(/Checking.*PASSED.*quit/s);
      writeFileSync(join(this.#workspace, answerName(exercise)), answer);
      return drawn;
    });
  }

  /** Milliseconds from asking for a hint on a wrong answer until it has been drawn. */
  async hint(exercise: Exercise, answer: string): Promise<number> {
    const judged = this.#sees(/Checking.*NOT YET.*quit/s);
    writeFileSync(join(this.#workspace, answerName(exercise)), answer);
    await judged;
    await pause(READING_MS);
    return timed(() => {
      const drawn = this.#sees(
        /(Diagnosis|Where to look|What the compiler means|What was seen|What happened).*quit/s,
      );
      this.#terminal.write("h");
      return drawn;
    });
  }

  close(): void {
    this.#terminal.kill();
  }

  #sees(pattern: RegExp): Promise<void> {
    let output = "";
    return new Promise((resolve, reject) => {
      const giveUp = setTimeout(() => reject(new Error(`The course never showed ${pattern}`)), 60_000);
      this.#onOutput = (data) => {
        output += data;
        if (!pattern.test(output)) return;
        clearTimeout(giveUp);
        resolve();
      };
    });
  }
}
