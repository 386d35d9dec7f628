import { KataError } from "../../base/kata-error.ts";

const MB = 1024 * 1024;

/** What one student's submission may cost, however it is packed. */
export const SUBMISSION_LIMITS = {
  entries: 100_000,
  archives: 20,
  archiveDepth: 4,
  folderDepth: 32,
  /** What is really unpacked: answers, and zips within zips. */
  unpackedBytes: 200 * MB,
  /** What a zip says that it holds. */
  declaredBytes: 1024 * MB,
  candidatesPerExercise: 20,
  noticesPerKind: 25,
} as const;

const DOWNLOAD_ENTRIES = 1_000_000;

/** A limit was passed. It costs a student the file or the folder in question, and nobody else anything. */
export class OverLimit extends KataError {}

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MB)} MB`;
}

/** Keeps count of the work that a submission, or the download around all of them, has caused. */
export class Allowance {
  readonly #mostEntries: number;
  readonly mostDeclaredBytes: number;
  #entries = 0;
  #bytes = 0;
  #archives = 0;

  constructor(scope: "submission" | "download") {
    this.#mostEntries = scope === "submission" ? SUBMISSION_LIMITS.entries : DOWNLOAD_ENTRIES;
    // One student's bomb within a download must not condemn the download.
    this.mostDeclaredBytes = scope === "submission" ? SUBMISSION_LIMITS.declaredBytes : Infinity;
  }

  spendEntries(count: number): void {
    if (this.#entries + count > this.#mostEntries) {
      throw new OverLimit(`It goes over the limit of ${this.#mostEntries} files and folders.`);
    }
    this.#entries += count;
  }

  spendBytes(count: number): void {
    if (this.#bytes + count > SUBMISSION_LIMITS.unpackedBytes) {
      throw new OverLimit(
        `Unpacking its ${megabytes(count)} would go over the limit of ${megabytes(SUBMISSION_LIMITS.unpackedBytes)}.`,
      );
    }
    this.#bytes += count;
  }

  spendArchive(): void {
    if (++this.#archives > SUBMISSION_LIMITS.archives) {
      throw new OverLimit(`It goes over the limit of ${SUBMISSION_LIMITS.archives} zips.`);
    }
  }
}
