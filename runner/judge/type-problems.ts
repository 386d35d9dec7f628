import { contains, lineAt } from "../syntax/nodes.ts";
import { placeAt } from "../verdict/problem-text.ts";
import type { Problem } from "../verdict/verdict.ts";
import { whyAbsent } from "./absent-globals.ts";
import type { CompilerMessage } from "./compiler/compiler.ts";
import { failedCall } from "./suite/failed-call.ts";
import { type CheckOutline, checksUsing } from "./suite/outline.ts";
import type { TestFile } from "./suite/suite.ts";

export interface TypeProblems {
  /** Those of the answer as a whole. */
  readonly answer: readonly Problem[];
  readonly byCheck: ReadonlyMap<CheckOutline, readonly Problem[]>;
  readonly breaksGrammar?: boolean;
}

const FIRST_TYPE_ERROR = 2000;
const UNUSED_EXPECT_ERROR = 2578;
const MISSING_DEFAULT = [1192, 2613];
const MISSING_EXPORT = [...MISSING_DEFAULT, 2305, 2459, 2460, 2614, 2724];
const MOST_ERRORS_SHOWN = 10;

/** The compiler suggests other options or more packages, neither of which the judge would heed. */
export function withoutSettingsAdvice(text: string): string {
  const [opening, name] = /^Cannot find name '(\w+)'\./.exec(text) ?? [];
  const reason = whyAbsent(name);
  if (reason) return `${opening} ${reason}`;
  return text.replace(
    /Do you need to (change your target library|install type definitions).*/s,
    "An answer can use ES2023, `console`, timers and a few more globals, so write it another way.",
  );
}

/** A type assertion outside any test is its check's very name, and its statement may hold all the others too. */
function callAt(file: TestFile, offset: number): Partial<Problem> {
  if (file.runs) return failedCall(file, offset);
  return file.hidden ? {} : { checkLine: lineAt(file.source, offset) };
}

function problemInTests({ code, offset, text, mismatch }: CompilerMessage, file: TestFile): Problem {
  if (MISSING_EXPORT.includes(code)) {
    const name = /^[\w$]+/.exec(file.source.slice(offset))?.[0];
    // The starter of an imported exercise may never have had the export.
    const text = MISSING_DEFAULT.includes(code)
      ? `The answer must have a default export, which the checks import as "${name}". Write "export default" before it.`
      : `The answer must export "${name}". The checks import it, so declare it under that name, with "export".`;
    return { cause: "missing-export", text };
  }
  if (mismatch) {
    return {
      cause: "type",
      text: "A type is not the one that this check wants.",
      expected: mismatch.wanted,
      received: mismatch.found,
      ...callAt(file, offset),
    };
  }
  if (code === UNUSED_EXPECT_ERROR) {
    const [directive = "", reason = ""] =
      /^.*@ts-expect-error[ :-]*(.*)\s*/.exec(file.source.slice(offset)) ?? [];
    return {
      cause: "type",
      text: `This must be a compile error, but your types allow it${reason && `: ${reason}`}`,
      ...callAt(file, offset + directive.length),
    };
  }
  return {
    cause: "type",
    text: `Your types refuse code that must compile.\nTS${code}: ${text}`,
    ...callAt(file, offset),
  };
}

/** Gives each of the compiler's messages to the answer, or to the checks that it affects. */
export function attributeMessages(
  messages: readonly CompilerMessage[],
  files: readonly TestFile[],
  answer: { readonly name: string; readonly text: string },
): TypeProblems {
  const ofAnswer: Problem[] = [];
  const byCheck = new Map<CheckOutline, Problem[]>();
  const blame = (checks: readonly CheckOutline[], problem: Problem): void => {
    for (const check of checks) byCheck.set(check, [...(byCheck.get(check) ?? []), problem]);
  };

  const own = messages.filter(({ file }) => file === answer.name);
  for (const { code, text, offset } of own.slice(0, MOST_ERRORS_SHOWN)) {
    ofAnswer.push({
      cause: "compiler",
      text: `TS${code}: ${withoutSettingsAdvice(text)}`,
      ...placeAt(answer.text, offset),
    });
  }
  for (const message of messages.filter(({ file }) => file !== answer.name)) {
    const file = files.find(({ name }) => name === message.file);
    if (!file) {
      ofAnswer.push({
        cause: "compiler",
        text: `${message.file} does not compile (TS${message.code}): ${message.text}`,
      });
      continue;
    }
    const problem = problemInTests(message, file);
    let checks = file.checks.filter((check) => contains(check, message.offset));
    if (checks.length === 0) {
      // A broken import or fixture is typed `any`, which would let the checks that use it pass unexamined.
      const broken = file.shared.findLast((code) => contains(code, message.offset));
      const within = file.checks.filter(({ start }) => broken && contains(broken, start));
      checks = [...new Set([...within, ...checksUsing(broken?.declares ?? [], file)])];
    }
    blame(checks, problem);
    if (checks.length === 0 || problem.cause === "missing-export") ofAnswer.push(problem);
  }
  return { answer: ofAnswer, byCheck, breaksGrammar: own.some(({ code }) => code < FIRST_TYPE_ERROR) };
}
