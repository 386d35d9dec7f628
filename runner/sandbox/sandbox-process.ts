import type { ChildProcess } from "node:child_process";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { keepCompiled } from "../base/compiled-code.js";
import { MachineFailure } from "../limits/machine-failure.ts";
import { startProcess } from "../limits/supervised-process.ts";
import {
  compiledRealmPath,
  INFO_DESCRIPTOR,
  SANDBOX_ENVIRONMENT,
  type SandboxOptions,
  sandboxCommand,
} from "./command.ts";
import type { Report, Request } from "./protocol/protocol.ts";

/** V8's last words when an answer fills the heap, or asks for an array or a table that could never fit. */
const HEAP_IS_FULL =
  /JavaScript heap out of memory|Fatal JavaScript (invalid|out of memory|OOM)|invalid (table|array) (size|length)/;

/** One running sandbox process, as a source of reports. */
export class SandboxProcess {
  readonly #child: ChildProcess;
  readonly #lines: AsyncIterator<string>;
  readonly #closed: Promise<unknown>;
  #started: Promise<number | undefined> | undefined;
  readonly #innerPid: Promise<number | undefined>;
  readonly #compiledPath: string | undefined;
  #errors = "";
  #outOfMemory = false;
  #ended = false;

  constructor(options: SandboxOptions) {
    const stdio = Array<"pipe">(options.isolation === "bubblewrap" ? INFO_DESCRIPTOR + 1 : 3).fill("pipe");
    this.#compiledPath = compiledRealmPath(options);
    const command = sandboxCommand(options);
    if (this.#compiledPath) command.push(this.#compiledPath);
    const child = startProcess(command, SANDBOX_ENVIRONMENT, stdio);
    this.#child = child;
    this.#lines = createInterface({ input: child.stdout ?? Readable.from([]) })[Symbol.asyncIterator]();
    child.stderr?.on("data", (chunk) => {
      const errors = this.#errors + chunk;
      this.#outOfMemory ||= HEAP_IS_FULL.test(errors);
      this.#errors = errors.slice(-4000);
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
      if (report?.event === "ready" && report.compiled && this.#compiledPath)
        keepCompiled(this.#compiledPath, Buffer.from(report.compiled, "base64"));
      if (report) return this.#innerPid;
      await this.#closed;
      throw this.#breakdown("did not start");
    });
    return this.#started;
  }

  send(job: Request): void {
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

  /** For a process that ended by itself. Unless V8 says that the heap was full, that is not the answer's doing. */
  async rejectUnlessOutOfMemory(): Promise<void> {
    await this.#closed;
    if (!this.#outOfMemory) throw this.#breakdown("stopped");
  }

  #breakdown(what: string): MachineFailure {
    const { signalCode, exitCode } = this.#child;
    const reason =
      /^(\w*Error\b(?!: unrecognized flag)|bwrap:|spawn ).{0,200}/m.exec(this.#errors)?.[0] ??
      signalCode ??
      `exit code ${exitCode}`;
    return new MachineFailure(`the sandbox ${what} (${reason})`);
  }

  end(): void {
    this.#ended = true;
    this.#child.kill("SIGKILL");
  }
}
