import { type Command, InvalidArgumentError, Option } from "commander";
import { INSPECTOR_PORT } from "../base/editor-files.ts";
import { exerciseCommand, lazily, YES } from "./command.ts";

function portNumber(text: string): number {
  const port = /^\d+$/.test(text) ? Number(text) : -1;
  if (port === 0 || (port >= 1024 && port <= 65_535)) return port;
  throw new InvalidArgumentError("Give a number from 1024 to 65535, or 0.");
}

/** The commands that judge answers and look after the workspace. */
export function addAnswerCommands(program: Command): void {
  program
    .command("check")
    .description("judge an answer once, or every answer of a track")
    .argument("[id]", "the exercise or the track; by default the exercise that you are on")
    .addOption(new Option("--all", "judge every exercise").conflicts("file"))
    .option("--file <file>", "judge this file instead, and record nothing")
    .option("--json", "print the verdict as JSON")
    .action(lazily(() => import("./check.ts")));
  exerciseCommand(program, "watch", "judge an answer now and after each save")
    .option("--poll", "rely on polling alone, and not on file events")
    .option("--json", "print one JSON verdict a line")
    .action(lazily(() => import("./watch.ts")));
  exerciseCommand(program, "reset", "go back to the starter, keeping a backup of your answer")
    .option(...YES)
    .action(lazily(() => import("./reset.ts")));
  exerciseCommand(
    program,
    "restore",
    "go back to the last version that passed, keeping a backup of your answer",
  )
    .option("--show", "show that version, and change nothing")
    .option(...YES)
    .action(lazily(() => import("./restore.ts")));
  exerciseCommand(program, "run", "run your scratch file, or else your answer, outside the judge")
    .addOption(
      new Option(
        "--or-checks",
        "until the scratch file is used, run the visible checks, as F5 does",
      ).conflicts(["inspect", "port"]),
    )
    .option("--inspect", "wait for a debugger before the first line")
    .addOption(
      new Option("--port <port>", "where the debugger attaches; 0 picks a free one")
        .argParser(portNumber)
        .default(INSPECTOR_PORT)
        .implies({ inspect: true }),
    )
    .action(lazily(() => import("./run.ts")));
  program
    .command("init")
    .description("make a workspace")
    .argument("<dir>", "the folder to make it in")
    .action(lazily(() => import("./init.ts")));
  program
    .command("update")
    .description("add new exercises and refresh untouched starters; edited answers are left alone")
    .action(lazily(() => import("./update.ts")));
}
