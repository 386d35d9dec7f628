// Remembers what grading wrote, so that a later run can tell its own files from the teacher's edits.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { removeTree } from "../../base/file-tree.js";
import { nameKey } from "../../base/paths.js";
import { append, writeWhole } from "../../base/write-files.ts";
import { FORMAT_VERSION } from "../../catalog/schemas.ts";
import { parseStored, toJson } from "../../catalog/stored-format.ts";

const recordSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  /** The digest of each file as it was written. */
  files: z.record(z.string().regex(/^(feedback\/)?[^\\/]+\.\w+$/), z.string()),
});

export class WrittenFiles {
  readonly #finished: string;
  /** A record a line, each added before its file is touched, since a run can stop at any file. */
  readonly #unfinished: string;
  /** The files that earlier runs wrote. */
  readonly names = new Set<string>();
  /** By a key that is the same for the names that Windows or macOS takes for one file. */
  readonly #digests = new Map<string, string[]>();

  constructor(folder: string) {
    this.#finished = join(folder, "written.json");
    this.#unfinished = join(folder, "writing.jsonl");
    if (existsSync(this.#finished)) this.#read(this.#finished, readFileSync(this.#finished));
    const lines = existsSync(this.#unfinished) ? readFileSync(this.#unfinished, "utf8").split("\n") : [];
    for (const line of lines) this.#read(this.#unfinished, Buffer.from(line));
  }

  wrote(name: string, digest: string): boolean {
    return this.#digests.get(nameKey(name))?.includes(digest) ?? false;
  }

  addBeforeWriting(name: string, digest: string): void {
    // The line break comes first, so that a line cut short by a kill does not spoil the next.
    const record = JSON.stringify({ version: FORMAT_VERSION, files: { [name]: digest } });
    append(this.#unfinished, `\n${record}`);
  }

  close(written: ReadonlyMap<string, string>): void {
    writeWhole(this.#finished, toJson({ version: FORMAT_VERSION, files: Object.fromEntries(written) }));
    removeTree(this.#unfinished);
  }

  #read(path: string, bytes: Buffer): void {
    const files = recordSchema.safeParse(parseStored(path, bytes)).data?.files ?? {};
    for (const [name, digest] of Object.entries(files)) {
      this.names.add(name);
      this.#digests.set(nameKey(name), [...(this.#digests.get(nameKey(name)) ?? []), digest]);
    }
  }
}
