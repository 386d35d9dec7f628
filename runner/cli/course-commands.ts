import { type Command, Option } from "commander";
import { exerciseCommand, lazily, YES } from "./command.ts";

/** The commands for reading the course and getting help. */
export function addCourseCommands(program: Command): void {
  program
    .command("start")
    .description("the interactive course; the same as no command")
    .action(lazily(() => import("./start.ts")));
  program
    .command("list")
    .description("list the exercises, with level and status")
    .option("--json", "print the list as JSON")
    .action(lazily(() => import("./list.ts")));
  exerciseCommand(program, "show", "show an exercise's statement")
    .option("--lesson", "show the lesson of its track instead")
    .action(lazily(() => import("./show.ts")));
  exerciseCommand(program, "hint", "give the hint that fits your failure, or else the next one")
    .addOption(new Option("--taken", "show the hints that you have taken, and take none").conflicts("file"))
    .option("--file <file>", "give every hint for this file instead, and record nothing")
    .option("--json", "with --file, print the hints as JSON")
    .option(...YES)
    .action(lazily(() => import("./hint.ts")));
  exerciseCommand(program, "solution", "show the explanation and the reference answer")
    .option(...YES)
    .action(lazily(() => import("./solution.ts")));
}
