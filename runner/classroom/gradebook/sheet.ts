// A spreadsheet of which a part can be written out in the form that it came in. A CSV library would not keep the
// quoting, the line ends or the encoding, so the cells are located here and copied.
import { isUtf8 } from "node:buffer";
import { KataError } from "../../base/kata-error.ts";
import type { LegacyDecoder } from "../files/legacy-decoder.ts";

export interface Cell {
  /** Without its quotes, and trimmed. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export type Row = readonly Cell[];

export interface Sheet {
  readonly separator: string;
  readonly rows: readonly Row[];
  /** The file's bytes without these rows, with only these columns, and with these cells replaced. */
  excerpt(without: ReadonlySet<Row>, columns: readonly number[], changes: ReadonlyMap<Cell, string>): Buffer;
}

interface Coding {
  readonly source: string;
  encode(text: string): Buffer;
  show(text: string): string;
}

const SEPARATORS = [",", ";", "\t", "|"];
/** How .xlsx and .ods files begin, and how .xls files do. */
const WORKBOOK_SIGNATURES = ["504b0304", "d0cf11e0"];

function codingOf(bytes: Buffer, legacy: LegacyDecoder): Coding {
  const same = (text: string): string => text;
  const zero = bytes.subarray(0, 200).indexOf(0);
  if (zero >= 0 && bytes.length % 2 === 0) {
    const isBigEndian = bytes[0] === 0xfe || (bytes[0] !== 0xff && zero % 2 === 0);
    const ordered = (units: Buffer): Buffer => (isBigEndian ? Buffer.from(units).swap16() : units);
    return {
      source: ordered(bytes).toString("utf16le"),
      encode: (text) => ordered(Buffer.from(text, "utf16le")),
      show: same,
    };
  }
  if (isUtf8(bytes))
    return { source: bytes.toString("utf8"), encode: (text) => Buffer.from(text), show: same };
  // Latin-1 carries any byte there and back, whatever the real code page is.
  const encode = (text: string): Buffer => Buffer.from(text, "latin1");
  return { source: bytes.toString("latin1"), encode, show: (text) => legacy.decode(encode(text)) };
}

/** The rows, or else the offset of a quoted cell that is malformed. */
function split({ source, show }: Coding, separator: string): Row[] | number {
  const cell = new RegExp(
    `(?: *"([^"]*(?:""[^"]*)*)" *|(?!")([^${separator}\\r\\n]*))([${separator}]|\\r*\\n|\\r|$)`,
    "y",
  );
  const rows: Row[] = [];
  let row: Cell[] = [];
  cell.lastIndex = /^(\uFEFF|\xEF\xBB\xBF)*/.exec(source)?.[0].length ?? 0;
  while (cell.lastIndex < source.length || row.length > 0) {
    const start = cell.lastIndex;
    const [whole, quoted, bare = "", ending = ""] = cell.exec(source) ?? [];
    if (whole === undefined) return start;
    const text = show(quoted?.replaceAll('""', '"') ?? bare).trim();
    row.push({ text, start, end: cell.lastIndex - ending.length });
    if (ending !== separator) {
      rows.push(row);
      row = [];
    }
  }
  return rows;
}

/** The separator that most often stands in a line near the top, outside quotes and decimal commas. */
function separatorOf(source: string): string {
  const head = source.replace(/"[^"]*"|\d,\d\d?(?=[;\t|])/g, "").split(/[\r\n]+/, 6);
  const widest = (separator: string): number => Math.max(...head.map((line) => line.split(separator).length));
  return SEPARATORS.toSorted((a, b) => widest(b) - widest(a))[0] ?? ",";
}

export function parseSheet(path: string, bytes: Buffer, legacy: LegacyDecoder): Sheet {
  if (WORKBOOK_SIGNATURES.includes(bytes.toString("hex", 0, 4))) {
    throw new KataError(
      `${path} is a workbook or a zip, not CSV. Export the gradebook as CSV, and give that file.`,
    );
  }
  const coding = codingOf(bytes, legacy);
  const { source } = coding;
  const separator = separatorOf(source);
  const rows = split(coding, separator);
  if (typeof rows === "number") {
    const line = source.slice(0, rows).split(/\r*\n|\r/).length;
    throw new KataError(
      `${path}:${line} has a quote that is not closed where its cell ends. Export the gradebook again.`,
    );
  }
  return {
    separator,
    rows,
    excerpt(without, columns, changes) {
      const written = (cell: Cell): string => {
        const text = changes.get(cell);
        if (text === undefined) return source.slice(cell.start, cell.end);
        const isQuoted = source[cell.start] === '"' || text.includes(separator) || /["\r\n]/.test(text);
        return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
      };
      const lines = rows.map((row, index) => {
        if (without.has(row)) return "";
        const cells = columns.flatMap((column) => row[column] ?? []).map(written);
        return cells.join(separator) + source.slice(row.at(-1)?.end, rows[index + 1]?.[0]?.start);
      });
      return coding.encode(source.slice(0, rows[0]?.[0]?.start) + lines.join(""));
    },
  };
}
