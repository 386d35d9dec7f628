// Numbers as each locale and setting writes them. Only one like 10.000 has two readings.
import { KataError } from "../../base/kata-error.ts";

export type DecimalMark = "." | ",";

export interface Reading {
  readonly value: number;
  /** Absent where the text does not show which mark its writer uses. */
  readonly mark: DecimalMark | undefined;
  readonly decimals: number;
}

const DIGIT = /\p{Nd}/u;
const FORMS: Record<DecimalMark, RegExp> = {
  ".": /^(\d+|[1-9]\d{0,2}(?:[, ]\d{2,3})*[, ]\d{3}|(?=\.\d))(?:\.(\d+))?$/,
  ",": /^(\d+|[1-9]\d{0,2}(?:[. ]\d{2,3})*[. ]\d{3}|(?=,\d))(?:,(\d+))?$/,
};

/** Unicode has every script's digits in runs of ten, from zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let start = code;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

/** The smallest first, which is the one without thousands. */
export function readingsOf(text: string): Reading[] {
  const plain = text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(/[\s'’٬]/g, " ")
    .replace("٫", ".");
  // A spreadsheet may save a number this way.
  if (/^\d([.,]\d+)?E[+-]?\d\d?$/i.test(plain))
    return [{ value: Number(plain.replace(",", ".")), mark: undefined, decimals: 0 }];
  const isMarked = /[.,]/.test(plain);
  const marks: DecimalMark[] = isMarked ? [".", ","] : ["."];
  return marks
    .flatMap((mark) => {
      const [, whole, fraction = ""] = FORMS[mark].exec(plain) ?? [];
      if (whole === undefined) return [];
      const value = Number(`0${whole.replace(/\D/g, "")}.${fraction}`);
      return { value, mark: isMarked ? mark : undefined, decimals: fraction.length };
    })
    .sort((a, b) => a.value - b.value);
}

/** Of two readings, the one with this decimal mark, or else the one without thousands. */
export function numberIn(text: string, mark?: DecimalMark): number | undefined {
  const readings = readingsOf(text);
  return (readings.find((reading) => reading.mark === mark) ?? readings[0])?.value;
}

/** How the grades in a column are to be written. */
export interface Scale extends Omit<Reading, "value"> {
  /** The column's maximum, where the export gives one. */
  readonly outOf: number | undefined;
}

function markShownBy(texts: readonly string[]): DecimalMark | undefined {
  const certain = texts.map(readingsOf).filter((readings) => readings.length === 1);
  const marks = new Set(certain.flatMap(([reading]) => reading?.mark ?? []));
  return marks.size === 1 ? [...marks][0] : undefined;
}

/**
 * A maximum that is misread would put every grade on the wrong scale, so a doubt stops the run. `neighbours` are the
 * sheet's other grades. `thousands` is given for a platform that writes them, with the maximum that is expected.
 */
export function scaleOf(
  maximum: string,
  neighbours: readonly string[],
  thousands?: { readonly expected: number },
): Scale {
  const mark = markShownBy(neighbours);
  if (maximum === "") return { outOf: undefined, mark, decimals: 0 };
  const readings = readingsOf(maximum);
  const reading =
    readings.length > 1 && thousands
      ? readings.find((one) => (mark ? one.mark === mark : one.value === thousands.expected))
      : readings[0];
  if (reading) return { outOf: reading.value, mark: reading.mark ?? mark, decimals: reading.decimals };
  const values = readings.map(({ value }) => value).join(" or ");
  throw new KataError(
    readings.length === 0
      ? `The gradebook gives "${maximum}" as the column's maximum, which is not a plain number. Grade it in points on the platform, and export again.`
      : `The gradebook gives "${maximum}" as the column's maximum, which could be ${values}. Write it as one of those in the file, and grade again.`,
  );
}
