import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { addAnswerCommands } from "./answer-commands.ts";
import { addAuthorCommands } from "./authoring-commands.ts";
import { addClassroomCommands } from "./classroom-commands.ts";
import { addCourseCommands } from "./course-commands.ts";
import { warnOfSwallowedOptions } from "./swallowed-options.ts";

/** Commander's own default command would swallow a mistyped one, instead of suggesting what was meant. */
export function withDefaultCommand(args: readonly string[]): string[] {
  const rest = args.filter(
    (arg, i) => ![arg.split("=")[0], args[i - 1]].some((name) => name === "--workspace" || name === "--pack"),
  );
  return rest.length === 0 ? ["start", ...args] : [...args];
}

/**
 * Commander takes what follows `--answer` for an option if it starts with a dash, as `-Infinity` does.
 * This joins the two as `--answer=-Infinity`, unless it is spelled like one of kata's options.
 */
export function withReplyJoined(args: readonly string[]): string[] {
  const at = args.indexOf("--answer");
  const isMarked = args[at + 1] === "--";
  const replyAt = at + (isMarked ? 2 : 1);
  const reply = args[replyAt] ?? "";
  const isReply = at >= 0 && reply.startsWith("-") && (isMarked || !/^(--[a-z]|-[hV]$)/.test(reply));
  return isReply ? [...args.slice(0, at), `--answer=${reply}`, ...args.slice(replyAt + 1)] : [...args];
}

export function buildProgram(): Command {
  const program = new Command("kata")
    .description(
      "A TypeScript course on how values get built. With no command, starts the interactive course.",
    )
    .version(manifest.version)
    .option("--workspace <dir>", "the folder of your answers and progress; made if missing")
    .option("--pack <dir>", "a folder of exercises to use instead of the built-in course")
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Add --help to see what the command takes.")
    .hook("preAction", (_, command) => warnOfSwallowedOptions(command))
    .exitOverride();
  addCourseCommands(program);
  addAnswerCommands(program);
  addClassroomCommands(program);
  addAuthorCommands(program);
  return program;
}
