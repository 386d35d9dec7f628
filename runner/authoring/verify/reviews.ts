// What review.yaml promises: poor answers pass and draw their remarks, and right answers draw none.
import { isRight, type KnownAnswer } from "../../catalog/known-answers.ts";
import {
  loadPoorAnswers,
  type PoorAnswer,
  REVIEW_CHECKS_FILE,
  REVIEW_FILE,
  readReviewFile,
} from "../../catalog/review-file.ts";
import type { Guide } from "../../catalog/review-guide.ts";
import type { Judge, Suite } from "../../judge/index.ts";
import { guideFrom } from "../../tutor/review/guide.ts";
import { examine, MOST_REMARKS, type Reviewing } from "../../tutor/review/review.ts";
import { runReviewChecks } from "../../tutor/review/review-checks.ts";
import { firstFailure } from "./expected-verdicts.ts";

function repeatedIn(names: readonly string[]): string[] {
  return names.filter((name, index) => names.indexOf(name) !== index);
}

function looseEnds(
  { approaches, remarks }: Guide,
  rights: readonly string[],
  poor: readonly PoorAnswer[],
): string[] {
  const [files, ids] = [approaches.map(({ answer = "" }) => answer), remarks.map(({ id }) => id)];
  return [
    ...[files, ids, approaches.map(({ name }) => name)]
      .flatMap(repeatedIn)
      .map((name) => `"${name}" stands twice. Rename or remove one.`),
    ...files
      .filter((file) => !rights.includes(file))
      .map(
        (file) => `an approach names ${file}, which is no right answer. Choose from ${rights.join(", ")}.`,
      ),
    ...rights
      .filter((file) => files.length > 0 && !files.includes(file))
      .map((file) => `${file} has no approach. Add one, with its name and when to choose it.`),
    ...ids
      .filter((id) => !poor.some(({ remark }) => remark === id))
      .map((id) => `no answer shows the remark "${id}". Give it "edits", or add poor/${id}.ts.`),
  ].map((problem) => `${REVIEW_FILE}: ${problem}`);
}

async function ofChecks({ suite, guide, judge }: Reviewing): Promise<string[]> {
  const { exercise } = suite;
  const results = guide.checks
    ? await runReviewChecks(exercise, guide.checks, exercise.reference ?? "", judge)
    : [];
  const names = results.map(({ name }) => name);
  const signs = [
    ...guide.remarks.flatMap((remark) => remark.signs),
    ...guide.approaches.map(({ sign }) => sign),
  ];
  const used = signs.flatMap((sign) => sign?.fails ?? []);
  return [
    ...used
      .filter((name) => !names.includes(name))
      .map(
        (name) => `${REVIEW_FILE}: "${name}" is no check in ${REVIEW_CHECKS_FILE}. Copy the check's name.`,
      ),
    ...names
      .filter((name) => !used.includes(name))
      .map(
        (name) => `${REVIEW_CHECKS_FILE}: no sign has "${name}" under "fails". Add one, or remove the check.`,
      ),
  ];
}

async function ofRight({ file, text }: KnownAnswer, reviewing: Reviewing): Promise<string[]> {
  const { remarks, resembles } = await examine(text, reviewing);
  const own = reviewing.guide.approaches.find(({ answer }) => answer === file);
  return [
    ...remarks.map(
      ({ id, lines, text: said }) =>
        `${file} is right, but draws the remark "${id}" on line ${lines.join(", ")}: ${said}\nMend the answer, or in ${REVIEW_FILE} narrow the remark's signs or list a general one under "allow".`,
    ),
    ...(own?.sign && !resembles.includes(own.name)
      ? [`${REVIEW_FILE}: the sign of "${own.name}" does not fit ${file}. Mend it.`]
      : []),
    ...resembles
      .filter((name) => name !== own?.name)
      .map((name) => `${REVIEW_FILE}: the sign of "${name}" also fits ${file}. Narrow it.`),
  ];
}

async function ofPoor({ remark, file, text }: PoorAnswer, reviewing: Reviewing): Promise<string[]> {
  const verdict = await reviewing.judge.judge(reviewing.suite, text);
  if (!verdict.passed) return [`${file} must pass, or it is a mistake. It fails ${firstFailure(verdict)}`];
  const drawn = (await examine(text, reviewing)).remarks.slice(0, MOST_REMARKS).map(({ id }) => id);
  if (drawn.includes(remark)) return [];
  const instead = drawn.map((id) => `"${id}"`).join(", ") || "no remark";
  return [`${file} draws ${instead}, not "${remark}". Add that remark to ${REVIEW_FILE}, or mend its signs.`];
}

/** An exercise without review.yaml and poor answers has promised nothing. */
export async function unexpectedReviews(
  root: string,
  suite: Suite,
  known: readonly KnownAnswer[],
  judge: Judge,
): Promise<string[]> {
  const problems: string[] = [];
  const file = readReviewFile(root, suite.exercise);
  const poor = loadPoorAnswers(root, suite.exercise, (problem) => problems.push(problem));
  if (!file && poor.length === 0) return [];
  const rights = known.filter(isRight);
  const guide = guideFrom(
    file,
    rights.map(({ text }) => text),
  );
  const reviewing = { suite, guide, judge };
  problems.push(
    ...looseEnds(
      guide,
      rights.map((right) => right.file),
      poor,
    ),
    ...(await ofChecks(reviewing)),
  );
  for (const right of rights) problems.push(...(await ofRight(right, reviewing)));
  for (const answer of poor) problems.push(...(await ofPoor(answer, reviewing)));
  return problems;
}
