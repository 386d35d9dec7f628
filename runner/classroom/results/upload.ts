// The gradebook to upload. An import replaces every cell in the file, so it has only cells that are ours and have changed.
import { KataError } from "../../base/kata-error.ts";
import { type Gradebook, type GradebookRow, textAt } from "../gradebook/gradebook.ts";
import { type DecimalMark, numberIn } from "../gradebook/numbers.ts";
import type { Cell, Row } from "../gradebook/sheet.ts";
import type { Score, StudentGrade } from "../marking/student-grade.ts";
import { counted, type Notice } from "../model/notice.ts";
import { rounded, total } from "../model/points.ts";
import { type OwnGrades, ownGrades, type Uploads } from "./own-grades.ts";
import { RESULT_FILES } from "./results-folder.ts";

/** Platforms may wrap a comment in a paragraph. */
const OWN_COMMENT =
  /^(?:<p[^>]*>)?(Automatic grading: ([\d.]+) of ([\d.]+) \([a-z\d-]+ [\d./]+(, [a-z\d-]+ [\d./]+)*\)\.( \d+ days? late: [\d.]+% off\.)?( Set by your teacher\.)?( That is [\d.]+ of [\d.]+\.)?)(<\/p>)?$/;
const EXCUSED = /^(EX|N\/A|Exempt(ed)?)$/i;

export interface UploadFile {
  readonly name: string;
  readonly rows: number;
  readonly contents: Buffer;
}

export interface UploadOptions {
  /** The ids of the students whose grade is to be written over a person's, or `all`. */
  readonly replace: readonly string[];
  /** The export's grades may not be the platform's, so even those that look unchanged are written. */
  readonly isFilledIn: boolean;
}

interface Entry {
  readonly notices: readonly Notice[];
  /** The gradebook has a person's grade, which stays. */
  readonly isOverruled?: boolean;
}

function keyOf({ id, aliases }: GradebookRow): string {
  return id || aliases.join();
}

/** Only ids and numbers, so that it is safe as HTML and in any code page. */
function commentOn(grade: StudentGrade, scaled: Score | undefined): string {
  const { score, maxScore, exercises, marks, daysLate, penaltyPercent, overridden } = grade;
  const parts = exercises.map((exercise) => `${exercise.id} ${exercise.score ?? 0}/${exercise.maxScore}`);
  if (marks?.every((mark) => mark.score !== null))
    parts.push(
      `marks ${total(marks.map((mark) => mark.score ?? 0))}/${total(marks.map((mark) => mark.maxScore))}`,
    );
  const late =
    penaltyPercent > 0 ? ` ${counted(daysLate, "day")} late: ${rounded(penaltyPercent)}% off.` : "";
  const shown = scaled ? ` That is ${scaled.score} of ${scaled.maxScore}.` : "";
  return `Automatic grading: ${score} of ${maxScore} (${parts.join(", ")}).${overridden ? " Set by your teacher." : late}${shown}`;
}

export class Upload {
  readonly #book: Gradebook;
  readonly #options: UploadOptions;
  readonly #mark: DecimalMark;
  readonly #own: OwnGrades;
  readonly #changes = new Map<Cell, string>();
  /** The lines whose comment is ours to write, and those that must go without the column of comments. */
  readonly #lines = { commented: new Set<Row>(), bare: new Set<Row>() };

  constructor(book: Gradebook, state: Uploads, options: UploadOptions) {
    this.#book = book;
    this.#options = options;
    // A semicolon between cells suggests a decimal comma.
    this.#mark = book.scale.mark ?? (book.sheet.separator === ";" ? "," : ".");
    const numbers = new Map(book.rows.map((row) => [keyOf(row), numberIn(this.#gradeIn(row), this.#mark)]));
    this.#own = ownGrades(
      state,
      (id, grade) =>
        grade !== undefined && [grade, rounded(grade, book.decimalsShown)].includes(numbers.get(id) ?? -1),
    );
  }

  /** The score as the platform will show it, where its maximum is another. */
  scaled({ score, maxScore }: Score): Score | undefined {
    const { outOf, decimals } = this.#book.scale;
    if (!outOf || outOf === maxScore || maxScore === 0 || score === null) return undefined;
    return {
      score: rounded((score * outOf) / maxScore, Math.min(5, Math.max(2, decimals))),
      maxScore: outOf,
    };
  }

  /** `earlier` is the student's score in the last grading. */
  enter(row: GradebookRow, grade: StudentGrade, earlier: Score | undefined): Entry {
    const { scale, comments } = this.#book;
    const onScale = (score?: Score): number | undefined =>
      (score && (this.scaled(score) ?? score).score) ?? undefined;
    const [text, comment] = [this.#gradeIn(row), row.lines[0]?.[comments ?? -1]];
    const [, ownComment, score, maxScore] = (!row.hasMarkup && OWN_COMMENT.exec(comment?.text ?? "")) || [];
    const stated = ownComment ? onScale({ score: Number(score), maxScore: Number(maxScore) }) : undefined;
    const value = grade.waiting ? undefined : onScale(grade);
    const record = this.#own.review(keyOf(row), stated, [value, onScale(earlier)]);
    if (value === undefined || (scale.outOf && grade.maxScore === 0)) return { notices: [] };
    if (EXCUSED.test(text)) {
      const reason = `The gradebook says ${text}, which is kept in place of ${value}.`;
      return { notices: [{ kind: "note", reason }] };
    }
    // Our comment beside no grade shows that someone has removed the grade.
    const hasOther = record.had === undefined && (text !== "" || (ownComment && earlier));
    if (hasOther) {
      const number = numberIn(text, this.#mark);
      if (number === value) return { notices: [] };
      if (!this.#options.replace.some((id) => id === grade.id || id === "all")) {
        const reason = `The gradebook has ${text || "no grade"}, which is not from the last upload, so it stays in place of ${value}. To replace it, add --replace with the id ${grade.id}.`;
        return { notices: [{ kind: "kept", reason }], isOverruled: true };
      }
      record.had = record.replaced = number;
    }
    const ours = commentOn(grade, this.scaled(grade));
    // What was written since the export may have been uploaded, and then has to be put right too.
    const isChanged = [record.had, ...record.written].some((other) => other !== value);
    if (!isChanged && (ownComment ?? ours) === ours && !this.#options.isFilledIn) return { notices: [] };
    const obstacle = this.#obstacleTo(row, value);
    if (obstacle !== undefined) return { notices: [{ kind: "note", reason: obstacle, waits: true }] };

    if (!record.written.includes(value)) record.written.push(value);
    for (const cell of row.lines.flatMap((line) => line[this.#book.column] ?? []))
      this.#changes.set(cell, String(value).replace(".", this.#mark));
    const isCommented =
      comment !== undefined && !row.hasMarkup && (ownComment !== undefined || comment.text === "");
    if (isCommented) this.#changes.set(comment, ours);
    for (const line of row.lines) this.#lines[isCommented ? "commented" : "bare"].add(line);
    const isOutdated =
      !isCommented && comment?.text.includes("Automatic grading:") && !comment.text.includes(ours);
    const reason =
      "You have edited the feedback comment, so it is kept, but the scores in it are out of date.";
    return { notices: isOutdated ? [{ kind: "note", reason }] : [] };
  }

  /** One file, or two where some rows have a person's comment and others ours. */
  finish(): UploadFile[] {
    const { sheet, rows, columns, comments } = this.#book;
    const { commented, bare } = this.#lines;
    const needed = [commented, bare].filter(({ size }) => size > 0);
    this.#own.save();
    return (needed.length > 0 ? needed : [commented]).map((wanted, index) => ({
      name: index === 0 ? RESULT_FILES.gradebook : RESULT_FILES.secondGradebook,
      rows: wanted.size,
      contents: sheet.excerpt(
        new Set(rows.flatMap(({ lines }) => lines).filter((line) => !wanted.has(line))),
        columns.filter((column) => wanted === commented || column !== comments),
        this.#changes,
      ),
    }));
  }

  #obstacleTo({ lines, obstacle }: GradebookRow, value: number): string | undefined {
    const { column, columnTitle, scale, takesNoBonus } = this.#book;
    if (lines.some((line) => !line[column]))
      return `The gradebook's row ends before "${columnTitle}". Export it again.`;
    return takesNoBonus && value > (scale.outOf ?? value)
      ? `The platform skips a grade above ${scale.outOf}. Lower the score in the overrides.`
      : obstacle;
  }

  /** Empty where the row has no grade yet. */
  #gradeIn({ lines }: GradebookRow): string {
    const { column, placeholder } = this.#book;
    const texts = lines.map((line) => textAt(line, column));
    return texts.find((text) => /[^-]/.test(text) && !placeholder?.test(text)) ?? "";
  }
}

/** `typed` is the value of --replace. */
export function idsToReplace(
  typed: string | undefined,
  students: readonly { readonly id: string }[],
): string[] {
  const known = new Set(["all", ...students.map(({ id }) => id)]);
  const ids = typed === undefined ? [] : known.has(typed) ? [typed] : typed.split(",").map((id) => id.trim());
  const unknown = ids.find((id) => !known.has(id));
  if (unknown === undefined) return ids;
  throw new KataError(
    `--replace names "${unknown}", which is no student's id. Use the ids in grades.csv, or all.`,
  );
}
