import type { Problem, Verdict } from "../../verdict/verdict.ts";
import { type Lead, MOST_LINES } from "./hint.ts";
import { DECLARATIONS } from "./messages/declarations.ts";
import { FOREIGN_IDIOMS } from "./messages/foreign-idioms.ts";
import { FOREIGN_NAMES } from "./messages/foreign-names.ts";
import { BROKEN_SYNTAX, FOREIGN_SYNTAX } from "./messages/foreign-syntax.ts";
import { bareLinesOf, type Explained, explainBy, type Message, readMessage } from "./messages/message.ts";
import { MISMATCHES } from "./messages/mismatches.ts";
import { OPERATIONS } from "./messages/operations.ts";
import { code, linesNamed } from "./wording.ts";

const MOST_EXPLAINED = 3;
const HABITS = [...FOREIGN_IDIOMS, ...FOREIGN_NAMES];
const OTHERS = [...DECLARATIONS, ...MISMATCHES, ...OPERATIONS];

/** The parser's. After one of them the compiler has lost its way, and the rest are echoes. */
const UNREADABLE = [
  1002, 1003, 1005, 1011, 1068, 1109, 1110, 1127, 1128, 1131, 1134, 1135, 1136, 1137, 1138, 1139, 1144, 1146,
  1160, 1161, 1359, 1389, 1390, 1434, 1435, 1436, 1440, 1441, 1442, 1472,
];
/** These are numbered among the messages about syntax, but are said of code that the parser can read. */
const READABLE = [1360, 1361, 1362];
/** A name that is unknown or declared twice. Much else goes wrong because of it. */
const OF_NAMES = [1092, 2300, 2304, 2305, 2314, 2377, 2392, 2393, 2451, 2552, 2662, 2663, 2693];
/** That something is never assigned, returned or inferred. Often that is only because another line is wrong. */
const KNOCK_ONS = [2355, 2366, 2454, 2564, 2565, 7006, 7022, 7023, 7031, 17009, 2719];
/** Of several bodies the compiler heeds the first, so these are said of code that is right. */
const AFTER_SECOND_BODY = [2300, 2322, 2323, 2345, 2349, 2394, 2554, 2555, 2558, 2564, 2565, 2769];

/** An explained message, with its number and line, by which it can be found again. */
export interface CompilerLead extends Lead {
  readonly message: Pick<Message, "number" | "line" | "text">;
  readonly isHabit: boolean;
  /** The lines on which the compiler says it, with which the text opens. */
  readonly places: readonly number[];
}

interface Reading extends Explained {
  readonly message: Message;
  readonly isHabit: boolean;
}

function read(message: Message): Reading {
  const isUnreadable = UNREADABLE.includes(message.number);
  const isOfSyntax = message.number < 2000 && !READABLE.includes(message.number);
  const habit = explainBy(isOfSyntax ? [...FOREIGN_SYNTAX, ...HABITS] : HABITS, message);
  const explained = habit ?? explainBy(isUnreadable ? BROKEN_SYNTAX : OTHERS, message);
  const last = message.text.split("\n").slice(1).at(-1);
  const bare = {
    text: last ? `The reason that it gives is: ${code(last)}` : "",
    lines: [message.line],
    isGeneral: true,
  };
  return { ...(explained ?? bare), message, isHabit: habit !== undefined };
}

function rankOf({ message: { number }, isHabit }: Reading): number {
  if (number === 2392 || number === 2393) return 0;
  return isHabit ? 1 : OF_NAMES.includes(number) ? 2 : KNOCK_ONS.includes(number) ? 4 : 3;
}

/** Causes first, and without the messages that only follow from them. */
function causesAmong(readings: readonly Reading[]): Reading[] {
  const unreadable = readings.find(({ message }) => UNREADABLE.includes(message.number));
  if (unreadable) return [unreadable];
  const ranked = readings.toSorted((a, b) => rankOf(a) - rankOf(b));
  return ranked.filter((reading, index) =>
    ranked.slice(0, index).every((earlier) => {
      if (earlier.text === reading.text) return true;
      if (earlier.message.text === reading.message.text) return false;
      if (rankOf(earlier) === 0 && AFTER_SECOND_BODY.includes(reading.message.number)) return false;
      if (rankOf(reading) === 4 ? rankOf(earlier) < 4 : rankOf(earlier) <= 2 && reading.isGeneral)
        return false;
      return !earlier.lines.includes(reading.lines[0] ?? 0);
    }),
  );
}

export const openingFor = (lines: readonly number[]): string => `On ${linesNamed(lines)}`;

/** The checks cannot import what the answer declares without `export`. */
function unexported({ cause, text }: Problem, lines: readonly string[]): CompilerLead[] {
  const name = cause === "missing-export" ? /must export "(\w+)"/.exec(text)?.[1] : undefined;
  const declares = new RegExp(
    `^(?:abstract |async )?(?:class|function|const|let|type|interface|enum) ${name}\\b`,
  );
  const line = name ? lines.findIndex((one) => declares.test(one)) + 1 : 0;
  if (!name || line === 0) return [];
  const why = `Line ${line} declares ${code(name)} without \`export\`, so it is private to this file and the checks cannot import it.`;
  return [
    {
      basis: "compiler",
      tells: "cause",
      text: why,
      lines: [line],
      diagnosis: null,
      message: { number: 0, line, text },
      isHabit: false,
      places: [],
    },
  ];
}

/** The compiler's messages about the answer's own lines, in plain words. One that repeats is explained once. */
export function compilerHints({ checks }: Verdict, answer: string): CompilerLead[] {
  const problems = checks.flatMap(({ kind, problems }) => (kind === "compile" ? problems : []));
  if (problems.length === 0) return [];
  const source = bareLinesOf(answer);
  const placed = problems.filter(({ cause, line }) => cause === "compiler" && line !== undefined);
  const causes = causesAmong(placed.map((problem) => read(readMessage(problem, source))));
  const keyOf = ({ text, message }: Reading): string => text || message.text;
  const distinct = causes.filter(
    (reading) => causes.find((other) => keyOf(other) === keyOf(reading)) === reading,
  );
  const leads = distinct.map((first): CompilerLead => {
    const { text, message, isGeneral, isHabit } = first;
    const alike = causes.filter((other) => keyOf(other) === keyOf(first));
    const said = message.text.split("\n")[0] ?? "";
    const saying = alike.filter((one) => one.message.text.startsWith(said));
    const named = [...new Set(saying.map((one) => one.message.line))].slice(0, MOST_LINES);
    return {
      basis: "compiler",
      tells: isGeneral ? "story" : "cause",
      text: `${openingFor(named)} the compiler says: ${code(said)}\n\n${text}`.trim(),
      lines: [...new Set(alike.flatMap(({ lines }) => lines))].slice(0, MOST_LINES),
      diagnosis: null,
      message,
      isHabit,
      places: named,
    };
  });
  return [...leads, ...problems.flatMap((problem) => unexported(problem, source))].slice(0, MOST_EXPLAINED);
}
