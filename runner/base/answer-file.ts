import { readFileSync, statSync } from "node:fs";
import { codeOf } from "./kata-error.ts";
import { type DecodedText, decodeText } from "./text.ts";

export const MOST_ANSWER_BYTES = 256 * 1024;

export interface Unreadable {
  readonly unreadable: string;
}

/** An answer as text, as the bytes that were saved, or as the reason why there are none. */
export type Answer = string | Uint8Array | Unreadable;

function tooLarge(bytes: number): Unreadable {
  return {
    unreadable: `The answer is too large: ${Math.ceil(bytes / 1024)} KB, over the limit of ${MOST_ANSWER_BYTES / 1024} KB. Remove what the exercise does not need.`,
  };
}

/** Never throws or blocks, whatever is at `path`. */
export function readAnswerFile(path: string): Uint8Array | Unreadable {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) {
      const what = stats.isDirectory() ? "a folder" : "a device or pipe";
      return { unreadable: `The answer is ${what}, not a file. Put a TypeScript file in its place.` };
    }
    return stats.size > MOST_ANSWER_BYTES ? tooLarge(stats.size) : readFileSync(path);
  } catch (error) {
    return codeOf(error) === "ENOENT"
      ? { unreadable: "The answer file is missing. Save it again, or reset the exercise." }
      : { unreadable: `The answer file cannot be read (${codeOf(error)}). Check its permissions.` };
  }
}

export function decodeAnswer(answer: Answer): DecodedText | Unreadable {
  const bytes = typeof answer === "string" ? Buffer.from(answer) : answer;
  if ("unreadable" in bytes) return bytes;
  if (bytes.length > MOST_ANSWER_BYTES) return tooLarge(bytes.length);
  const { text, exact } = decodeText(bytes);
  if (text.includes("\0")) {
    return {
      unreadable:
        "The answer is a binary file, UTF-32, or UTF-16 without a byte-order mark. Save it as plain text in UTF-8.",
    };
  }
  if (text.startsWith("{\\rtf")) {
    return { unreadable: "The answer was saved as rich text (RTF). Save it as plain text in UTF-8." };
  }
  // DOS tools end a file with Ctrl-Z.
  return { text: text.endsWith("\x1a") ? text.slice(0, -1) : text, exact };
}
