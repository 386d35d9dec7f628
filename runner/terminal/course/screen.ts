import { emitKeypressEvents, type Key } from "node:readline";
import { type Size, terminalWidth } from "../layout.ts";
import { withSignals } from "../signals.ts";

/** The alternate screen, with no cursor, no wrapping, and pasted text marked so that it is not taken for keys. */
const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h";
const LEAVE = "\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l";

const CAN_SUSPEND = process.platform !== "win32";

/** The terminal, while the course owns it. It is given back however the process ends. */
export class Screen {
  readonly #onKey: (key: string) => void;
  readonly #onResize: () => void;
  #owned = false;
  #pasting = false;

  constructor(onKey: (key: string) => void, onResize: () => void) {
    this.#onKey = onKey;
    this.#onResize = onResize;
    emitKeypressEvents(process.stdin);
    process.on("exit", () => this.release());
  }

  get size(): Size {
    return { width: terminalWidth(), height: process.stdout.rows || 24 };
  }

  take(): void {
    this.#owned = true;
    process.stdin.setRawMode(true).on("keypress", this.#keypress).resume();
    process.stdout.on("resize", this.#onResize).write(ENTER);
    process.on("SIGTSTP", this.#suspend).on("SIGCONT", this.#refresh);
  }

  release(): void {
    if (!this.#owned) return;
    this.#owned = false;
    process.off("SIGTSTP", this.#suspend).off("SIGCONT", this.#refresh);
    process.stdout.off("resize", this.#onResize).write(LEAVE);
    process.stdin.off("keypress", this.#keypress).setRawMode(false).pause();
  }

  /** Lends the terminal to a prompt or an editor. */
  async lend<T>(borrower: () => Promise<T>): Promise<T> {
    let suspending = false;
    // A prompt that suspends itself stops reading keys for good, so Ctrl-Z closes it first.
    const closePrompt = (): void => {
      suspending = true;
      process.stdin.emit("keypress", undefined, { name: "escape" });
    };
    this.release();
    try {
      return await withSignals({ SIGTSTP: closePrompt }, borrower);
    } finally {
      this.take();
      if (suspending) this.#suspend();
    }
  }

  draw(rows: readonly string[]): void {
    if (this.#owned) process.stdout.write(`\x1b[H${rows.map((row) => `\x1b[2K${row}`).join("\r\n")}`);
  }

  /** Stops the whole job, as Ctrl-Z does outside raw mode: the shell waits on npm, not on this process. */
  readonly #suspend = (): void => {
    this.release();
    process.kill(0, "SIGTSTP");
    this.take();
    this.#redraw();
  };

  /** After SIGSTOP, which cannot be caught, the shell has reset the terminal. */
  readonly #refresh = (): void => {
    this.release();
    this.take();
    this.#redraw();
  };

  #redraw(): void {
    this.#onResize();
    // A stopped job gets no resize signal, so Node is made to measure the terminal again.
    process.kill(process.pid, "SIGWINCH");
  }

  readonly #keypress = (text: string | undefined, { name, ctrl, meta }: Key): void => {
    if (ctrl && (name === "c" || name === "d")) process.exit(130);
    if (ctrl && name === "z" && CAN_SUSPEND) this.#suspend();
    else if (name === "paste-start" || name === "paste-end") this.#pasting = name === "paste-start";
    else if (!this.#pasting && !ctrl && (!meta || name === "escape"))
      this.#onKey(name === "return" || name === "escape" ? "enter" : (name ?? text ?? ""));
  };
}
