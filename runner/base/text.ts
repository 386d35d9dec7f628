import { isUtf8 } from "node:buffer";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";

export interface DecodedText {
  readonly text: string;
  /** False when some bytes were not valid in the file's encoding; each then reads as U+FFFD. */
  readonly exact: boolean;
}

/** Reads UTF-8, or the UTF-16 that a byte-order mark names, with any line ends. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const text = legacyHookDecode(bytes).replace(/\r\r\n|\r\n?/g, "\n");
  return { text, exact: isUtf8(bytes) || !text.includes("\uFFFD") };
}
