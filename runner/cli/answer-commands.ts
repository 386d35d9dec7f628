import { type Command, Option } from "commander";
import { exerciseCommand, lazily, YES } from "./command.ts";

/** The commands that judge answers and look after the workspace. */
export function addAnswerCommands(program: Command): void {
  exerciseCommand(program, "check", "judge an answer once")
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
