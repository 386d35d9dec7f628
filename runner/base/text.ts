export interface DecodedText {
  readonly text: string;
  /** False when some bytes were not valid in the file's encoding; each then reads as U+FFFD. */
  readonly exact: boolean;
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows as a zero in every other byte of mostly-ASCII text.
  const zerosAt = (parity: number): number =>
    bytes.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (!bytes.includes(0)) return undefined;
  if (zerosAt(1) > bytes.length / 4) return "utf-16le";
  return zerosAt(0) > bytes.length / 4 ? "utf-16be" : undefined;
}

function decodeBytes(bytes: Uint8Array): DecodedText {
  const encoding = utf16Order(bytes) ?? "utf-8";
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), exact: true };
  } catch {
    // A lone 0xA0 after ASCII is a no-break space in every Windows and ISO code page.
    const mended = Uint8Array.from(bytes);
    mended.forEach((byte, i) => {
      if (encoding === "utf-8" && byte === 0xa0 && (mended[i - 1] ?? 0) < 0x80) mended[i] = 0x20;
    });
    return { text: new TextDecoder(encoding).decode(mended), exact: false };
  }
}

/** Reads text as editors and shells save it: UTF-8 or UTF-16, with or without a mark, with any line ends. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const { text, exact } = decodeBytes(bytes);
  return { text: text.replace(/\r\r\n|\r\n?/g, "\n"), exact };
}
