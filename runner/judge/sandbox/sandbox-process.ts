import type { ChildProcess } from "node:child_process";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { KataError } from "../../base/kata-error.ts";
import { startProcess } from "../supervised-process.ts";
import { INFO_DESCRIPTOR, type Isolation, SANDBOX_ENVIRONMENT, sandboxCommand } from "./command.ts";
import type { Job, Report, Screening } from "./protocol.ts";

/** One running sandbox process, as a source of reports. */
export class SandboxProcess {
  readonly #child: ChildProcess;
  readonly #lines: AsyncIterator<string>;
  readonly #closed: Promise<unknown>;
  #started: Promise<number | undefined> | undefined;
  readonly #innerPid: Promise<number | undefined>;
  #errors = "";
  #ended = false;

  constructor(isolation: Isolation) {
    const stdio = Array<"pipe">(isolation === "bubblewrap" ? INFO_DESCRIPTOR + 1 : 3).fill("pipe");
    const child = startProcess(sandboxCommand(isolation), SANDBOX_ENVIRONMENT, stdio);
    this.#child = child;
    this.#lines = createInterface({ input: child.stdout ?? Readable.from([]) })[Symbol.asyncIterator]();
    child.stderr?.on("data", (chunk) => {
      this.#errors = (this.#errors + chunk).slice(-4000);
    });
    child.on("error", (error) => {
      this.#errors = error.message;
    });
    this.#closed = new Promise((resolve) => child.on("close", resolve)).then(() => this.end());
    const info = child.stdio[INFO_DESCRIPTOR];
    this.#innerPid =
      info instanceof Readable
        ? text(info).then((json) => Number(/"child-pid": *(\d+)/.exec(json)?.[1]))
        : Promise.resolve(child.pid);
  }

  get ended(): boolean {
    return this.#ended;
  }

  /** Waits until the process can take a job, and gives the id of the process that will run it. */
  started(): Promise<number | undefined> {
    this.#started ??= this.nextReport().then(async (report) => {
      if (report) return this.#innerPid;
      await this.#closed;
      throw this.#breakdown("did not start");
    });
    return this.#started;
  }

  send(job: Job | Screening): void {
    this.#child.stdin?.write(`${JSON.stringify(job)}\n`);
  }

  /** Undefined once the process has ended. */
  async nextReport(): Promise<Report | undefined> {
    const { done, value } = await this.#lines.next();
    try {
      if (!done) return JSON.parse(value);
    } catch {
      // The process was ended in the middle of a line.
    }
    return undefined;
  }

  /** For a process that has ended. Memory ends it with a signal; an exception is never the answer's doing. */
  async rejectIfBroken(): Promise<void> {
    await this.#closed;
    if (this.#child.exitCode === 1) throw this.#breakdown("broke down");
  }

  #breakdown(what: string): KataError {
    const reason =
      /^(\w*Error\b(?!: unrecognized flag)|bwrap:|spawn ).{0,200}/m.exec(this.#errors)?.[0] ??
      "no reason given";
    return new KataError(
      `The sandbox ${what} (${reason}). Check that the machine has memory free, and try again.`,
    );
  }

  end(): void {
    this.#ended = true;
    this.#child.kill("SIGKILL");
  }
}
