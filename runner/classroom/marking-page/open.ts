// `kata mark`: what the page can ask for, and what is done about it.
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import * as z from "zod";
import { packageRoot } from "../../base/installation.ts";
import { KataError } from "../../base/kata-error.ts";
import { digest } from "../files/digest.ts";
import { type Grading, gradeClass } from "../grade.ts";
import { locateAssignment } from "../model/assignment.ts";
import { withResultsLock } from "../results/results-lock.ts";
import { editSchema } from "./edits.ts";
import { GradedClass, gradingStamp } from "./graded-class.ts";
import { classData, decidedData } from "./page-data.ts";
import { Saving } from "./saving.ts";
import { Refusal, type Reply, type Route, type Served, serve } from "./server.ts";
import { answerView, classView, frame } from "./views.ts";

const ASSETS = {
  results: "page.css report.css grid.js",
  "marking-page":
    "marking.css main.js answers.js class.js code.js comments.js dom.js fields.js keys.js list.js moves.js saving.js state.js student.js",
};
/** The ports that no service has for its own. */
const PORTS = { first: 49_152, count: 16_384 };

export interface MarkOptions {
  readonly assignment: string;
  readonly out: string;
  readonly port?: number;
  /** Hears that the results have been rewritten, and gives the summary for the page. */
  readonly onFinished: (grading: Grading) => string;
}

export interface MarkingPage extends Served {
  readonly graded: GradedClass;
}

const json = (value: unknown): Reply => ({ type: "application/json", body: JSON.stringify(value) });

function assetRoutes(): [string, () => Reply][] {
  return Object.entries(ASSETS).flatMap(([folder, names]) =>
    names.split(" ").map((name): [string, () => Reply] => {
      const body = readFileSync(join(packageRoot(), "runner", "classroom", folder, "assets", name), "utf8");
      return [
        `GET ${name}`,
        () => ({ type: extname(name) === ".css" ? "text/css" : "text/javascript", body }),
      ];
    }),
  );
}

export async function openMarkingPage({
  assignment,
  out,
  port,
  onFinished,
}: MarkOptions): Promise<MarkingPage> {
  const assignmentFile = locateAssignment(assignment);
  let graded = new GradedClass(assignmentFile, out);
  let saving = new Saving(graded);
  // A fault in the overrides is better told in the terminal, before there is a page.
  saving.read();
  let finishing: Promise<Grading> | undefined;

  /** The class may be graded, or the assignment amended, while the page is open. */
  function current(): GradedClass {
    if (graded.stamp === gradingStamp(assignmentFile, out)) return graded;
    graded = new GradedClass(assignmentFile, out);
    saving = new Saving(graded);
    return graded;
  }

  /** Leaves out what the page says that it has. */
  function news(has: URLSearchParams): object {
    const { stamp } = current();
    const decided = saving.read();
    const isUpToDate = graded.isUpToDate();
    const version = digest(stamp + decided.text);
    return {
      version,
      isUpToDate,
      class: has.get("stamp") === stamp ? undefined : classData(graded),
      decided: has.get("version") === version ? undefined : decidedData(graded, decided),
    };
  }

  function answer(query: URLSearchParams): Reply {
    if (current().stamp !== query.get("stamp")) throw new KataError("The class has been graded again.");
    const student = graded.students[Number(query.get("student"))];
    const view = student && answerView(graded, student, Number(query.get("exercise")));
    if (!view) throw new Refusal(404, "There is no such answer.");
    return json(view);
  }

  async function save(query: URLSearchParams, body: unknown): Promise<Reply> {
    const edits = z.array(editSchema).safeParse(body).data;
    if (!edits) throw new Refusal(400, "That is not a list of edits.");
    current();
    return json({ outcomes: await saving.save(edits), ...news(query) });
  }

  async function finish(): Promise<Reply> {
    if (finishing) throw new KataError("The results are being rewritten already. Wait for that to end.");
    const { submissions } = current();
    finishing = withResultsLock(out, () =>
      gradeClass(submissions, { ...graded.options(), assignment: assignmentFile, out }),
    );
    try {
      const grading = await finishing;
      const { students } = grading.grades;
      return json({
        summary: onFinished(grading),
        students: students.length,
        waiting: students.filter(({ waiting }) => waiting).length,
      });
    } finally {
      finishing = undefined;
    }
  }

  const routes = new Map<string, Route>([
    ...assetRoutes(),
    ["GET ", () => ({ type: "text/html", body: frame(graded.assignment).markup })],
    ["GET news", (query) => json(news(query))],
    ["GET class", (query) => json(classView(current(), saving.read(), query.get("hidesNames") === "true"))],
    ["GET answer", answer],
    ["POST edits", save],
    ["POST finish", finish],
  ]);
  // A browser keeps unsaved edits by the port, so an assignment gets the same one each time.
  const usualPort =
    PORTS.first + (Number.parseInt(digest(graded.assignment.id).slice(0, 6), 16) % PORTS.count);
  return { ...(await serve(routes, port ?? usualPort, port !== undefined)), graded };
}
