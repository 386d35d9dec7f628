// What each row of Moodle's grading worksheet says about its student.
import { indexBy } from "../../../base/index-by.ts";
import { KataError } from "../../../base/kata-error.ts";
import { columnIndex, columnsLike, textAt } from "../../gradebook/gradebook.ts";
import { folded } from "../../gradebook/names.ts";
import { numberIn, type Scale, scaleOf } from "../../gradebook/numbers.ts";
import type { Cell, Row } from "../../gradebook/sheet.ts";
import type { Timing } from "../../model/timing.ts";
import type { GradebookFormat } from "../common/platform.ts";
import { timeIn } from "../common/written-time.ts";
import { minutesLateIn, partsOfStatus } from "./status.ts";
import { CLOCK, PARTICIPANT, type Worksheet, worksheetIn } from "./worksheet.ts";

const NO = /^(no|nein|non|não|nee|nej|nei|ei|nie|ne|nem|nu|hayır|όχι|нет|ні|tidak|否|いいえ|아니[오요])$/;
const SUBMITTED = "Submitted for grading";
const YEAR = /\d{4}/;

/** `usual` is the state of work that is handed in. */
function timingIn(
  row: Row,
  { status, ownDue, grade, submitted }: Worksheet,
  usual: string | undefined,
): Timing {
  const { state } = partsOfStatus(textAt(row, status));
  const isHandedIn = state === usual;
  const minutesLate = isHandedIn ? minutesLateIn(textAt(row, status), usual === SUBMITTED) : undefined;
  // The only date in a status is that of an extension.
  const extension = textAt(row, status)
    .split(" - ")
    .find((part) => YEAR.test(part));
  const granted = extension ?? textAt(row, ownDue);
  const due = timeIn(granted);
  const isUnread = due === undefined && /\d/.test(granted);
  const unplaced = row.find(
    ({ text }, column) =>
      column < grade && column !== status && column !== submitted && YEAR.test(text) && CLOCK.test(text),
  );
  return {
    submitted: timeIn(textAt(row, submitted)),
    due,
    unreadDue: isUnread ? granted : ownDue < 0 && due === undefined ? unplaced?.text : undefined,
    isExtended: extension !== undefined,
    minutesLate,
    isShownOnTime: isHandedIn && !minutesLate,
    unsubmitted: state === "" || isHandedIn ? undefined : state,
  };
}

/** In another language, the state of work that was handed in is taken to be the commonest, if one is. */
function submittedState({ students, status, submitted }: Worksheet): string | undefined {
  const stateOf = (row: Row): string => partsOfStatus(textAt(row, status)).state;
  const isEnglish = students
    .map(stateOf)
    .some((state) => state === SUBMITTED || /^(Draft|Reopened)\b/.test(state));
  if (isEnglish) return SUBMITTED;
  const dated = students.filter((row) => textAt(row, submitted) !== "-");
  const byState = indexBy(dated, (row) => [stateOf(row)]);
  const [first = [], second = []] = [...byState.values()].sort((a, b) => b.length - a.length);
  return first[0] && first.length > second.length ? stateOf(first[0]) : undefined;
}

/** Moodle exports a comment without its markup, and with three spaces for the end of each paragraph. */
function hasMarkup(comment: Cell | undefined): boolean {
  const quotesAndSpaces = comment ? comment.end - comment.start - comment.text.length : 0;
  return quotesAndSpaces > (comment?.text ? 5 : 2);
}

function obstacleIn(row: Row, { header, changeable }: Worksheet): string | undefined {
  return NO.test(folded(textAt(row, changeable)))
    ? `The worksheet has "${textAt(row, changeable)}" under "${textAt(header, changeable)}". Unlock the grade or clear its override in Moodle's gradebook, and download the worksheet again.`
    : undefined;
}

/** Moodle writes from none to five decimals and never marks thousands, so 10.000 is ten. */
function scaleIn({ students, grade, maximum }: Worksheet): Scale {
  const maxima = students.map((row) => textAt(row, maximum)).filter((text) => text !== "");
  const [first = ""] = maxima;
  const scale = scaleOf(
    first,
    students.map((row) => textAt(row, grade)),
  );
  const odd = maxima.find((text) => numberIn(text) !== scale.outOf);
  if (odd === undefined) return scale;
  throw new KataError(
    `The worksheet gives both "${first}" and "${odd}" as the column's maximum. Download it again, and do not save it from a spreadsheet.`,
  );
}

export const gradebook: GradebookFormat = {
  source:
    'Submissions > Actions > "Download grading worksheet", which needs "Offline grading worksheet" in the assignment\'s settings',
  // Without the tick, Moodle skips a regrade whenever it reads the worksheet's times in another zone than it wrote them.
  destination:
    'with "Upload grading worksheet". Tick "Allow updating records that have been modified more recently in Moodle than in the spreadsheet", and confirm.',
  read(sheet, wanted, notices) {
    const worksheet = worksheetIn(sheet, wanted);
    if (!worksheet) return undefined;
    const { header, students, identifier, name, status, group, grade, submitted, comments } = worksheet;
    const unread = students
      .map((row) => textAt(row, submitted))
      .find((text) => /\p{Nd}/u.test(text) && !timeIn(text));
    if (unread !== undefined) {
      const reason = `Times like "${unread}" in the gradebook cannot be read for certain, and are not used. Download the worksheet with Moodle in English, and do not save it from a spreadsheet.`;
      notices.push({ kind: "lateness", reason });
    }
    const usual = submittedState(worksheet);
    const numbers = columnsLike(header, /^id number$/, /^username$/);
    const mayHideGroup = group < 0 && columnIndex(header, /^identifier$/) < 0;
    const scale = scaleIn(worksheet);
    return {
      sheet,
      column: grade,
      columnTitle: textAt(header, grade),
      comments: comments < 0 || comments === grade ? undefined : comments,
      columns: [...header.keys()],
      scale,
      decimalsShown: scale.decimals,
      takesNoBonus: true,
      rows: students.map((row) => ({
        id: PARTICIPANT.exec(textAt(row, identifier))?.[1] ?? "",
        name: textAt(row, name),
        pseudonym: textAt(row, identifier),
        aliases: row
          .filter(
            ({ text }, column) => numbers.includes(column) || (column < grade && /^\S+@\S+$/.test(text)),
          )
          .map(({ text }) => text),
        group: textAt(row, group) || undefined,
        possibleGroups: mayHideGroup ? row.slice(name + 1, grade).map(({ text }) => text) : [],
        lines: [row],
        hasMarkup: hasMarkup(row[comments]),
        // Moodle 4.5, which goes by groups' numbers, ends every status with two empty remarks.
        isReachedByGroup: /- +-$/.test(textAt(row, status)),
        timing: timingIn(row, worksheet, usual),
        obstacle: obstacleIn(row, worksheet),
      })),
    };
  },
};
