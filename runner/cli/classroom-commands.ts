import { Argument, type Command, InvalidArgumentError, Option } from "commander";
import { SERVICE_NAMES } from "../classroom/autograders/service.ts";
import { HIDDEN_RESULTS } from "../classroom/model/choices.ts";
import { lazily } from "./command.ts";

const ASSIGNMENT = ["--assignment <file>", 'the teacher/assignment.json that "kata assign" wrote'] as const;

function numberBetween(least: number, most: number, pattern = /^\d+$/): (text: string) => number {
  return (text) => {
    const value = Number.parseFloat(text);
    if (pattern.test(text) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

const percent = numberBetween(0, 100, /^\d+(\.\d+)?%?$/);

function hiddenResults(): Option {
  return new Option(
    "--hidden-results <when>",
    "when Gradescope shows the score and the hidden checks' results",
  ).choices(HIDDEN_RESULTS);
}

/** What both `assign` and `amend` can set. */
function withTerms(command: Command): Command {
  return command
    .option("--marks <marks>", "points that a person gives, on top of the exercises': style=5,tests=3")
    .option("--due <time>", 'like 2031-03-14 or "2031-03-14 17:00"')
    .option("--time-zone <zone>", "like Europe/Oslo (default: the assignment's, or else this computer's)")
    .option("--late-penalty <percent>", "the share of the score that each started day costs", percent)
    .option("--late-cap <percent>", "the most that lateness can cost", percent)
    .option(
      "--grace <minutes>",
      "how long after the due time still counts as on time (on Canvas, grade with --times)",
      numberBetween(0, 10_080),
    )
    .option("--compile-cap <percent>", "the most that an answer which does not compile can earn", percent)
    .addOption(hiddenResults());
}

function addAssign(program: Command): void {
  const assign = program
    .command("assign")
    .description("make a folder to hand out, and freeze its checks for grading")
    .requiredOption(
      "--exercises <names>",
      "exercises, whole tracks, core or core:TRACK, separated by commas; beside --pack, course:NAME is a built-in one",
    )
    .requiredOption("--title <title>", "the assignment's name, as in your gradebook")
    .requiredOption("--out <dir>", "where student/, student.zip and teacher/ go")
    .option("--points <points>", "for each exercise, then any exceptions: 10,proofs=20 (default: 10)")
    .addOption(
      new Option("--hints <help>", "how much help students get")
        .choices(["all", "ladder", "none"])
        .default("all"),
    );
  withTerms(assign).action(lazily(() => import("./assign.ts")));
}

function addAmend(program: Command): void {
  const amend = program
    .command("amend")
    .description("correct an assignment that has gone out: its points and dates, or with --pack its checks")
    .requiredOption(...ASSIGNMENT)
    .option("--points <points>", "for every exercise, or only for those named: proofs=20,two-definitions=0");
  withTerms(amend)
    .addHelpText(
      "after",
      '\nWhatever is not named stays as it is. "--due none" removes the due date, and "--marks style=0" a mark.',
    )
    .action(lazily(() => import("./amend.ts")));
}

function addGrade(program: Command): void {
  program
    .command("grade")
    .description("grade a class's submissions")
    .argument("<submissions>", "a folder or a zip: one entry a student, or a course site's download")
    .requiredOption(...ASSIGNMENT)
    .requiredOption("--out <dir>", "where the grades, the report and the feedback go")
    .option("--gradebook <file>", "the course site's gradebook export or grading worksheet, to fill in")
    .option("--groups <file>", "a CSV of who is in which group, such as Canvas's download of a group set")
    .option("--times <file>", "the JSON of Canvas's submissions API, which says how late work is")
    .option("--replace <ids>", "students whose grade is to replace one entered by hand, or all")
    .option("--forget", "do without the files and settings of the last grading into this folder")
    .option("--column <header>", "the gradebook's column (default: the one with the assignment's title)")
    .option(
      "--overrides <file>",
      "your overrides and extensions (default: overrides.yaml beside the assignment)",
    )
    .option("--reveal-hidden", "show the hidden checks' inputs on the feedback pages")
    .option(
      "--layout <layout>",
      "the course site's name in lower case, or folders, if the download is not recognised rightly",
    )
    .option("--platform-zone <zone>", "the time zone of the platform's times (default: the assignment's)")
    .option("--zip-encoding <encoding>", "of file names that are not Unicode (default: cp437)")
    .option("--gradebook-encoding <encoding>", "of a gradebook that is not Unicode, such as windows-1252")
    .addOption(
      new Option("--separator <name>", "of grades.csv; semicolon also writes decimal commas").choices([
        "comma",
        "semicolon",
      ]),
    )
    .option(
      "--jobs <count>",
      "how many answers to judge at once (default: one a core)",
      numberBetween(1, 256),
    )
    .option("--json", "print the grades as JSON")
    .action(lazily(() => import("./grade.ts")));
}

export function addClassroomCommands(program: Command): void {
  const platform = (): Argument =>
    new Argument("<platform>", "the service that will run it").choices(SERVICE_NAMES);
  addAssign(program);
  addAmend(program);
  program
    .command("submit")
    .description("show what is missing or failing, and pack your answers to hand in")
    .option("--out <file>", "the file to write", "submission.zip")
    .option("--json", "print the file's path and each answer's state as JSON")
    .action(lazily(() => import("./submit.ts")));
  addGrade(program);
  program
    .command("mark")
    .description("open a graded class in your browser, to give marks, comments and extensions")
    .requiredOption(...ASSIGNMENT)
    .requiredOption("--out <dir>", 'the results that "kata grade" wrote')
    .option("--hide-names", "open with the students' names hidden")
    .option(
      "--port <number>",
      "the port on this computer (default: the same each time, if it is free)",
      numberBetween(0, 65_535),
    )
    .option("--no-open", "only print the page's address")
    .action(lazily(() => import("./mark.ts")));
  program
    .command("export")
    .description("write an autograder for Gradescope or Classroom 50")
    .addArgument(platform())
    .requiredOption(...ASSIGNMENT)
    .requiredOption("--out <path>", "a .zip for Gradescope; a folder for Classroom 50")
    .addOption(hiddenResults())
    .action(lazily(() => import("./export.ts")));
  program
    .command("autograde", { hidden: true })
    .description("what an exported autograder runs")
    .addArgument(platform())
    .argument("<submission>", "the folder of one student's files")
    .requiredOption(...ASSIGNMENT)
    .action(lazily(() => import("./autograde.ts")));
}
