import type { Command } from "commander";

/** The options that every command takes. */
export interface CommonOptions {
  readonly workspace?: string;
  readonly pack?: string;
}

export type ExitCode = 0 | 1;

/** A command's file: `run` takes the options, then the command's arguments. */
interface CommandModule {
  run(options: never, ...args: never[]): ExitCode | Promise<ExitCode>;
}

/** Loads a command's file only when it is run, so that each command starts only what it needs. */
export function lazily(load: () => Promise<CommandModule>): (this: Command) => Promise<void> {
  return async function () {
    const { run } = await load();
    process.exitCode = await run(this.optsWithGlobals() as never, ...(this.processedArgs as never[]));
  };
}

export const YES = ["-y, --yes", "answer yes to any confirmation"] as const;

export function exerciseCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("[id]", "the exercise; by default the one you are on");
}
