// A question and its explanation, as Markdown.
import { codeBlock, code as quote } from "../../base/markdown-code.ts";
import type { Question } from "../../catalog/drills-file.ts";
import type { Truth } from "./truth.ts";

/** A quote within a line loses runs of spaces, which in a string would change the question. */
function inlineCode(text: string): string {
  return quote(text).includes(text) ? quote(text) : `\n\n${codeBlock(text)}\n\n`;
}

export function promptFor({ ask, code, subject }: Question): string {
  const question = {
    value: `What is ${inlineCode(subject)}? Give the value, or "throws".`,
    typeOf: `What type does the compiler give ${inlineCode(subject)}?`,
    type: `What type is ${inlineCode(subject)}? Spell it out.`,
    compiles: "Does the last line compile, with `strict` on? Yes or no.",
  }[ask];
  return `${codeBlock(ask === "compiles" ? `${code}\n${subject}` : code)}\n\n${question}`;
}

export function stateTruth(truth: Exclude<Truth, { is: "broken" }>): string {
  switch (truth.is) {
    case "value":
      return `It is ${inlineCode(truth.text)}.`;
    case "thrown":
      return `It throws ${inlineCode([truth.names[0], truth.message].filter(Boolean).join(": "))}.`;
    case "type":
      return `The type is ${inlineCode(truth.text)}.`;
    case "accepted":
      return "It compiles.";
    case "refused":
      return `It does not compile: ${inlineCode(truth.message.split("\n")[0] ?? "")}`;
  }
}
