// Proves the templates of predict drills, on every question that they can give.
import { DRILLS_FILE, loadTemplates, type Question, type Template } from "../../catalog/drills-file.ts";
import { unlessBroken } from "../../catalog/pack.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import { readLiteral } from "../../drills/predict/literal.ts";
import { replyFor, type Truth, truthsOf } from "../../drills/predict/truth.ts";
import { comparisonOf, typeReplyFault } from "../../drills/predict/type-reply.ts";
import type { Judge } from "../../judge/index.ts";

const LONGEST_REPLY = 80;
/** Code that asks for chance or the time has no one right reply, though the judge would always give the same. */
const UNSETTLED = /\bMath\.random\b|\bDate\.now\b|\bnew Date\(\)|\bperformance\./;

export interface TemplateProof {
  readonly name: string;
  readonly problem: string | undefined;
  /** Those of its questions that have a reply. */
  readonly solved: readonly Solved[];
}

interface Solved {
  readonly question: Question;
  readonly truth: Exclude<Truth, { is: "broken" }>;
}

function faultOf({ question, truth }: Solved): string | undefined {
  const reply = replyFor(truth);
  if (reply.length > LONGEST_REPLY) return `the reply ${reply} is too long to type. Ask for a part of it`;
  if (truth.is === "type") {
    const isEcho = !typeReplyFault(question, truth.text, question.subject) && question.ask === "type";
    return isEcho ? "the question is its own reply. Ask for a type that has to be worked out" : undefined;
  }
  if (question.ask !== "value") return undefined;
  if (UNSETTLED.test(question.code + question.subject))
    return "it depends on chance or the time. Take that out";
  if (readLiteral(question.subject)) return "the question is its own reply. Ask about a name in the code";
  return truth.is === "value" && (!readLiteral(reply) || /(?<![\w'"])-0(?![\w.])/.test(reply))
    ? `the reply ${reply} is not plain data. Ask for primitives other than -0, or arrays or plain objects of them`
    : undefined;
}

/** The first whose type, typed in as the compiler prints it, would not be taken as right. */
async function unspeakable(solved: readonly Solved[], judge: Judge): Promise<Solved | undefined> {
  const files = solved.flatMap(({ question, truth }, index) =>
    truth.is === "type" ? [[`${index}.ts`, comparisonOf(question, truth.text)] as const] : [],
  );
  if (files.length === 0) return undefined;
  const checked = await judge.typeCheck(Object.fromEntries(files), "none.ts", "");
  return "excess" in checked ? solved[0] : solved[Number.parseInt(checked.value[0]?.file ?? "", 10)];
}

async function proveTemplate({ name, questions }: Template, judge: Judge): Promise<TemplateProof> {
  const solved: Solved[] = [];
  const failed = (problem: string, { code, subject }: Question): TemplateProof => ({
    name,
    solved,
    problem: `${problem.replace(/\.$/, "")}. The question:\n${`${code}\n${subject}`.replace(/^/gm, "  ")}`,
  });
  const truths = await truthsOf(questions, judge);
  for (const [index, question] of questions.entries()) {
    const truth = truths[index] ?? { is: "broken", problem: "it has no reply" };
    if (truth.is === "broken") return failed(truth.problem, question);
    const fault = faultOf({ question, truth });
    if (fault) return failed(fault, question);
    solved.push({ question, truth });
  }
  const odd = await unspeakable(solved, judge);
  if (odd)
    return failed(
      `the type ${replyFor(odd.truth)} cannot be typed as a reply. Ask for a part of it`,
      odd.question,
    );
  const [reply, another] = new Set(
    solved.map(({ truth }) => (truth.is === "thrown" ? "throws" : replyFor(truth))),
  );
  return {
    name,
    solved,
    problem: another ? undefined : `the reply is always ${reply}. Vary what decides it.`,
  };
}

export async function proveDrills(
  root: string,
  exercise: Exercise,
  judge: Judge,
): Promise<{ problems: string[]; templates: TemplateProof[] }> {
  const [problems, templates]: [string[], TemplateProof[]] = [[], []];
  const load = (): Template[] => loadTemplates(root, exercise);
  for (const template of unlessBroken(load, (problem) => problems.push(problem)) ?? []) {
    const proof = await proveTemplate(template, judge);
    const unknown = template.diagnoses
      .filter((name) => !exercise.diagnoses.some(({ id }) => id === name))
      .map((name) => `hints.yaml has no diagnosis "${name}". Correct the id, or remove it.`);
    templates.push(proof);
    for (const problem of [...unknown, proof.problem ?? []].flat())
      problems.push(`${DRILLS_FILE}: ${template.name}: ${problem}`);
  }
  return { problems, templates };
}
