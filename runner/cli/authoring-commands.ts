import { type Command, Option } from "commander";
import { lazily } from "./command.ts";

export function addAuthorCommands(program: Command): void {
  const author = program.command("author").description("write and prove exercises");
  const names = "exercises or tracks; by default the whole pack";
  author
    .command("new")
    .description("scaffold an exercise that already verifies")
    .argument("<track/id>", "where it goes, such as basics/fresh-list")
    .addOption(
      new Option("--kind <kind>", "what the learner writes")
        .choices(["behaviour", "properties"])
        .default("behaviour"),
    )
    .action(lazily(() => import("./author-new.ts")));
  author
    .command("copy")
    .description("start from a built-in exercise, whole, under a new id")
    .argument("<id>", "the built-in exercise")
    .argument("<track/id>", "where the copy goes, such as week1/league-tables")
    .action(lazily(() => import("./author-copy.ts")));
  author
    .command("import")
    .description("make an exercise from a starter, a reference answer and tests that you already have")
    .argument("<track/id>", "where it goes, such as basics/fresh-list")
    .requiredOption("--starter <file>", "the code that a learner starts from")
    .requiredOption("--solution <file>", "the reference answer")
    .option("--tests <file>", "the visible tests; by default those inside the solution's file")
    .option("--hidden <file>", "more tests, which a learner does not see")
    .option("--given <file>", "code that the answer and the tests both import")
    .option("--statement <file>", "the task, in Markdown")
    .option("--title <title>", "by default made from the id")
    .option("--json", "print the result as JSON")
    .action(lazily(() => import("./author-import.ts")));
  author
    .command("verify")
    .description("prove that exercises are sound")
    .argument("[ids...]", names)
    .option("--seeds", "also judge the known answers under 50 other seeds")
    .option("--json", "print the result as JSON")
    .action(lazily(() => import("./author-verify.ts")));
  author
    .command("drills")
    .description("prove the templates of predict drills, and print questions from each")
    .argument("[ids...]", names)
    .option("--all", "print every question, and not only two of each template")
    .action(lazily(() => import("./author-drills.ts")));
  author
    .command("mutate")
    .description("find holes in the checks by mutating the reference answers")
    .argument("[ids...]", names)
    .option("--json", "print the result as JSON")
    .action(lazily(() => import("./author-mutate.ts")));
  author
    .command("index")
    .description("print the pack's index as Markdown")
    .action(lazily(() => import("./author-index.ts")));
}
