import type { ChildProcess } from "node:child_process";
import { join } from "node:path";
import type { AsyncTransport, AsyncTransportResponse } from "typescript/async/transport";
import { dependencyFolder } from "../../base/installation.ts";
import { KataError } from "../../base/kata-error.ts";
import { realPath } from "../../base/paths.js";
import { startProcess } from "../../limits/supervised-process.ts";

interface Reply {
  readonly id: number;
  readonly result?: unknown;
  readonly error?: { readonly message: string };
}

/** The folder of the compiler's executable and of its standard library. */
export function compilerFolder(): string {
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  try {
    // The compiler looks for its library by the spelling that the system gives its own path.
    return realPath(join(dependencyFolder(name, dependencyFolder("typescript")), "lib"));
  } catch {
    throw new KataError(
      `The compiler for this system, ${name}, is not installed. Delete node_modules and run npm install.`,
    );
  }
}

/**
 * JSON-RPC to a compiler process. The compiler's own client would hide the process, which the judge must be
 * able to measure and end, and would let it write to the terminal. The framing is done here, since loading
 * vscode-jsonrpc would slow every cold check.
 */
export class CompilerConnection implements AsyncTransport {
  readonly #process: ChildProcess;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #onBusy = (): void => {};
  /** Settles once the compiler has been handed its first real work, or has ended. */
  readonly busy = new Promise<void>((resolve) => {
    this.#onBusy = resolve;
  });
  #received = Buffer.alloc(0);
  #lastId = 0;
  #ended = false;
  #outsideCause: string | undefined;

  constructor() {
    const executable = join(compilerFolder(), process.platform === "win32" ? "tsc.exe" : "tsc");
    this.#process = startProcess(
      [executable, "--api", "--async", "--cwd", "/", "--useCaseSensitiveFileNames=true"],
      { GOMAXPROCS: "2", GOGC: "200", GOMEMLIMIT: "200MiB", GODEBUG: "memprofilerate=0" },
      ["pipe", "pipe", "ignore"],
    );
    this.#process.stdout?.on("data", (chunk: Buffer) => this.#receive(chunk));
    const ended = (cause: string | undefined): void => {
      if (!this.#ended) this.#outsideCause = cause;
      this.close();
    };
    this.#process.on("error", ({ message }) => ended(message));
    this.#process.on("close", (code, signal) =>
      ended(code === 2 ? undefined : (signal ?? `exit code ${code}`)),
    );
  }

  get pid(): number | undefined {
    return this.#process.pid;
  }

  get ended(): boolean {
    return this.#ended;
  }

  /** Why the process ended by itself, unless it is still there or crashed as Go does, with exit code 2. */
  get outsideCause(): string | undefined {
    return this.#outsideCause;
  }

  async request(method: string, payload: string): Promise<AsyncTransportResponse<string>> {
    return {
      value: JSON.stringify((await this.#call(method, payload)) ?? null),
      bytesSent: 0,
      bytesReceived: 0,
    };
  }

  async requestBinary(method: string, payload: Uint8Array): Promise<AsyncTransportResponse<Uint8Array>> {
    const result = (await this.#call(method, Buffer.from(payload).toString())) as { data: string } | null;
    return {
      value: new Uint8Array(Buffer.from(result?.data ?? "", "base64")),
      bytesSent: 0,
      bytesReceived: 0,
    };
  }

  close(): void {
    this.#ended = true;
    this.#onBusy();
    this.#process.kill("SIGKILL");
    for (const [id, settle] of this.#waiting) settle({ id, error: { message: "the compiler stopped" } });
  }

  #call(method: string, params: string): Promise<unknown> {
    if (this.#ended) return Promise.reject(new Error("the compiler stopped"));
    const id = ++this.#lastId;
    const body = `{"jsonrpc":"2.0","id":${id},"method":${JSON.stringify(method)},"params":${params || "null"}}`;
    this.#process.stdin?.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`, () => {
      if (method !== "initialize") this.#onBusy();
    });
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, ({ result, error }) => {
        this.#waiting.delete(id);
        if (error) reject(new Error(error.message));
        else resolve(result);
      });
    });
  }

  #receive(chunk: Buffer): void {
    this.#received = Buffer.concat([this.#received, chunk]);
    for (;;) {
      const headerEnd = this.#received.indexOf("\r\n\r\n");
      if (headerEnd < 0) return;
      const start = headerEnd + 4;
      const end = start + Number(/\d+/.exec(this.#received.toString("latin1", 0, headerEnd))?.[0]);
      if (this.#received.length < end) return;
      const reply: Reply = JSON.parse(this.#received.toString("utf8", start, end));
      this.#received = this.#received.subarray(end);
      this.#waiting.get(reply.id)?.(reply);
    }
  }
}
