type Handlers = Partial<Record<NodeJS.Signals, (() => void) | "default">>;

/** While `work` runs, these signals go to the given handlers and to no others. */
export async function withSignals<T>(handlers: Handlers, work: () => Promise<T>): Promise<T> {
  const restorers = Object.entries(handlers).map(([name, handler]) => {
    const signal = name as NodeJS.Signals;
    const usual = process.listeners(signal);
    // A signal is never left without a handler between the two sets, when it would end the process.
    if (handler !== "default") process.on(signal, handler);
    for (const listener of usual) process.off(signal, listener);
    return (): void => {
      for (const listener of usual) process.on(signal, listener);
      if (handler !== "default") process.off(signal, handler);
    };
  });
  try {
    return await work();
  } finally {
    for (const restore of restorers) restore();
  }
}

/**
 * Lets Ctrl-Z work in a one-line prompt. Left to itself, Node's readline stops only this process, which hangs a shell
 * that waits on npm, and reads no more keys after `fg`.
 */
export async function suspendable<T>(prompt: () => Promise<T>): Promise<T> {
  const readOn = (): void => void process.stdin.resume();
  function stopJob(): void {
    process.once("SIGCONT", readOn).off("SIGTSTP", stopJob);
    process.kill(0, "SIGTSTP");
    process.on("SIGTSTP", stopJob);
  }
  try {
    return await withSignals({ SIGTSTP: stopJob }, prompt);
  } finally {
    // An answer that was typed ahead can arrive before that signal, and reading on would keep the command alive.
    process.off("SIGCONT", readOn).stdin.pause();
  }
}
