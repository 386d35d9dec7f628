import { type Command, Option } from "commander";
import { exerciseCommand, lazily, YES } from "./command.ts";

const REPLY_LIKE_OPTION =
  "A reply that is spelled like an option is read as one, so type it as --answer=TEXT.";

/** The commands for reading the course and getting help. */
export function addCourseCommands(program: Command): void {
  program
    .command("start")
    .description("the interactive course; the same as no command")
    .addOption(new Option("--core", "keep to the core path from now on").conflicts("all"))
    .option("--all", "go back to the whole course")
    .action(lazily(() => import("./start.ts")));
  program
    .command("list")
    .description("list the exercises, with level and status")
    .option("--core", "list only the core path")
    .option("--json", "print the list as JSON")
    .action(lazily(() => import("./list.ts")));
  exerciseCommand(program, "show", "show an exercise's statement")
    .option("--lesson", "show the lesson of its track instead")
    .addOption(new Option("--sections", "show the lesson sections that it needs instead").conflicts("lesson"))
    .action(lazily(() => import("./show.ts")));
  program
    .command("primer")
    .description("show what the course assumes that you know, and a short primer")
    .action(lazily(() => import("./primer.ts")));
  program
    .command("review")
    .description("review a passing answer and show other ways, or look back on a track")
    .argument("[id]", "the exercise or the track; by default the track that you are on")
    .option("--file <file>", "review this file instead, and record nothing")
    .addOption(new Option("--way <number>", "show that way beside your answer").conflicts("json"))
    .option("--json", "print the review of an answer as JSON")
    .action(lazily(() => import("./review.ts")));
  program
    .command("practice")
    .description("a few minutes of short drills on what you have passed")
    .argument("[track]", "by default every track")
    .option("--answer [text]", "judge this reply to the open drill, or else the drill's file")
    .addOption(new Option("--hint", "take a hint on the open drill").conflicts(["answer", "json"]))
    .addOption(new Option("--skip", "close the open drill").conflicts(["answer", "hint"]))
    .option("--json", "print the drill, or the result, as JSON")
    .addHelpText("after", `\n${REPLY_LIKE_OPTION}`)
    .showHelpAfterError(`${REPLY_LIKE_OPTION} Add --help to see what the command takes.`)
    .action(lazily(() => import("./practice.ts")));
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
