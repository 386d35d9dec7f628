import { crc32, deflateRawSync } from "node:zlib";
import { Zip, type ZipInputFile, type ZipOptions, type Zippable, zipSync } from "fflate";
import { append, writeWhole } from "../../base/write-files.ts";

/** A file to write, by its path with forward slashes. */
export type NamedFile = readonly [path: string, contents: string | Buffer];

/** With this, the same files make the same zip, so a regrade can tell that nothing has changed. */
export const FIXED_TIME = new Date(2000, 0, 1);
const DEFLATED = 8;
const UNIX = 3;
const REGULAR_FILE = 0o100000;

/** Files that start with `#!` are marked executable. */
export function zipOf(
  files: readonly NamedFile[],
  options: Pick<ZipOptions, "level" | "mtime"> = {},
): Buffer {
  const entries: Zippable = {};
  for (const [path, contents] of files) {
    const bytes = Buffer.from(contents);
    const mode = bytes.toString("latin1", 0, 2) === "#!" ? 0o755 : 0o644;
    entries[path] = [bytes, { os: UNIX, attrs: (REGULAR_FILE | mode) * 0x10000 }];
  }
  return Buffer.from(zipSync(entries, options));
}

export function within(folder: string, files: readonly NamedFile[]): NamedFile[] {
  return files.map(([path, contents]) => [`${folder}/${path}`, contents]);
}

/** Writes a zip file by file, so that it is never all in memory. */
export function zipWriter(path: string): { add(file: NamedFile): void; end(): void } {
  writeWhole(path, "");
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    append(path, piece);
  });
  return {
    add([filename, contents]) {
      const bytes = Buffer.from(contents);
      // The library's own compressor would keep its buffers for every file until the end.
      const facts = { size: bytes.length, crc: crc32(bytes), compression: DEFLATED, mtime: FIXED_TIME };
      const file: ZipInputFile = { filename, ...facts };
      zip.add(file);
      file.ondata?.(null, deflateRawSync(bytes), true);
    },
    end: () => zip.end(),
  };
}
