// A spreadsheet of which a part can be written out in the form that it came in. A CSV library would not keep the
// quoting, the line ends or the encoding, so the cells are located here and copied.
import { isUtf8 } from "node:buffer";
import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";
import iconv from "iconv-lite";
import { KataError } from "../../base/kata-error.ts";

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

const SEPARATORS = [",", ";", "\t", "|"];
/** How .xlsx and .ods files begin, and how .xls files do. */
const WORKBOOK_SIGNATURES = ["504b0304", "d0cf11e0"];

/** The rows, or else the offset of a quoted cell that is malformed. */
function split(source: string, separator: string): Row[] | number {
  const cell = new RegExp(
    `(?: *"([^"]*(?:""[^"]*)*)" *|(?!")([^${separator}\\r\\n]*))([${separator}]|\\r*\\n|\\r|$)`,
    "y",
  );
  const rows: Row[] = [];
  let row: Cell[] = [];
  cell.lastIndex = /^\uFEFF*/.exec(source)?.[0].length ?? 0;
  while (cell.lastIndex < source.length || row.length > 0) {
    const start = cell.lastIndex;
    const [whole, quoted, bare = "", ending = ""] = cell.exec(source) ?? [];
    if (whole === undefined) return start;
    const text = (quoted?.replaceAll('""', '"') ?? bare).trim();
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

/** `codePage` is the one that the teacher named for sheets that are not in Unicode. */
export function parseSheet(path: string, bytes: Buffer, codePage = "utf-8"): Sheet {
  if (WORKBOOK_SIGNATURES.includes(bytes.toString("hex", 0, 4))) {
    throw new KataError(
      `${path} is a workbook or a zip, not CSV. Export the gradebook as CSV, and give that file.`,
    );
  }
  const encoding = getBOMEncoding(bytes) ?? (isUtf8(bytes) ? "utf-8" : codePage);
  const source = iconv.decode(bytes, encoding, { stripBOM: false });
  const lineAt = (offset: number): string => `${path}:${source.slice(0, offset).split(/\r*\n|\r/).length}`;
  if (/^[^\n]*\0/.test(source)) {
    throw new KataError(`${path} is binary, or UTF-16 without a byte-order mark. Save it as CSV in UTF-8.`);
  }
  if (!isUtf8(bytes) && source.includes("\uFFFD")) {
    throw new KataError(
      `${lineAt(source.indexOf("\uFFFD"))} is not in ${encoding}, but in a code page that the file does not name. Save it as CSV in UTF-8, or add --gradebook-encoding, such as windows-1252 for Excel in Western Europe and the Americas.`,
    );
  }
  const separator = separatorOf(source);
  const rows = split(source, separator);
  if (typeof rows === "number") {
    throw new KataError(
      `${lineAt(rows)} has a quote that is not closed where its cell ends. Export the gradebook again.`,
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
      return iconv.encode(source.slice(0, rows[0]?.[0]?.start) + lines.join(""), encoding);
    },
  };
}
