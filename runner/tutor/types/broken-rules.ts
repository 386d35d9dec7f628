// Why an exercise forbids `any`, a cast or `!`. Each fails the same check as a compiler's message does.
import { PHRASES } from "../../verdict/problem-text.ts";
import type { Subject } from "../evidence/subject.ts";
import { type Lead, MOST_LINES } from "../hints/hint.ts";
import { linesNamed } from "../hints/wording.ts";

const REASONS: Readonly<Record<string, string>> = {
  [PHRASES.forbidsAny]:
    "`any` turns the compiler's checks off: every value fits it, and it fits everywhere. So it says nothing of how this type relates to the others, and the exercise forbids it. A type that depends on the caller is a type parameter, and one that is really not known is `unknown`.",
  [PHRASES.forbidsCasts]:
    "a cast makes the compiler take your word for a type. Nothing checks that the value really has it, so the types can say one thing while the code does another, and the exercise forbids that. Take the cast out: if the compiler then objects, its message shows what the cast was hiding, and the declarations or a test on the value have to settle that.",
  [PHRASES.forbidsNonNull]:
    "`!` makes the compiler take your word that a value is there. Nothing checks that when the code runs, so the exercise forbids it. Take it out: if the compiler then objects, a test, a default or a first value has to rule out the missing one.",
};

export function brokenRules({ failed }: Subject): Lead[] {
  const broken = failed.problems.filter(({ cause }) => cause === "rule");
  return Object.entries(REASONS).flatMap(([phrase, reason]): Lead[] => {
    const all = broken.flatMap(({ text, line }) => (text.includes(phrase) ? (line ?? []) : []));
    const lines = [...new Set(all)].slice(0, MOST_LINES);
    const text = `On ${linesNamed(lines)}, ${reason}`;
    return lines.length > 0 ? [{ basis: "compiler", tells: "cause", text, lines, diagnosis: null }] : [];
  });
}
