import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { KataError } from "../../base/kata-error.ts";

/** Reads text that does not say what it is in: as UTF-8 where it can be, and else in a legacy code page. */
export class LegacyDecoder {
  readonly #encoding: string;
  readonly #isGuess: boolean;
  /** The first text that was read in a code page that nobody had named. */
  guessed: string | undefined;

  constructor(named: string | undefined, fallback: string) {
    this.#encoding = named ?? fallback;
    this.#isGuess = named === undefined;
    if (!iconv.encodingExists(this.#encoding)) {
      throw new KataError(
        `"${named}" is not an encoding. Name one like cp850, cp866, windows-1250, shift_jis or gbk.`,
      );
    }
  }

  decode(bytes: Buffer): string {
    if (isUtf8(bytes)) return bytes.toString("utf8");
    const text = iconv.decode(bytes, this.#encoding);
    if (this.#isGuess) this.guessed ??= text;
    return text;
  }
}
