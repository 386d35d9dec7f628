import { codeOf, KataError, messageOf } from "./kata-error.ts";

const IN_THE_WAY = ["a file stands where a folder is needed", "Check the path."] as const;

const TROUBLES: Readonly<Record<string, readonly [cause: string, remedy: string]>> = {
  ENOSPC: ["there is no space left on the disk", "Free some disk space, and try again."],
  EDQUOT: ["your disk quota is used up", "Free some disk space, and try again."],
  EFBIG: [
    "the file is too large for the disk or for your size limit",
    "Raise the limit (ulimit -f), or use another disk.",
  ],
  EIO: ["the disk reported a fault", "Check that it is still connected, and try again."],
  EROFS: ["the disk is read-only", "Choose a folder that can be written to."],
  EACCES: ["permission is denied", "Check the permissions, or choose another folder."],
  EPERM: [
    "the system does not permit it",
    "Check the permissions, and close any program that has the file open.",
  ],
  EBUSY: ["the file is in use", "Close any program that has the file open, and try again."],
  ENAMETOOLONG: ["the name is too long", "Choose a shorter path."],
  ENOENT: ["there is no such file or folder", "Check the path."],
  ENOTDIR: IN_THE_WAY,
  EEXIST: IN_THE_WAY,
  EISDIR: ["a folder stands where a file is needed", "Check the path."],
};

const UNWRITABLE = ["ENOSPC", "EDQUOT", "EFBIG", "EROFS", "EACCES", "EPERM"];

/** The system's own message with a remedy added, if `error` is a trouble with files that a user can mend. */
export function explainFileError(error: unknown): string | undefined {
  const trouble = TROUBLES[codeOf(error) ?? ""];
  return trouble && `${messageOf(error)}. ${trouble[1]}`;
}

/** A write that did not happen. It keeps the system's code. */
export class WriteError extends KataError {
  readonly code: string | undefined;
  readonly reason: string;

  /** `failure` is the start of a sentence, such as "Cannot write a.zip". */
  constructor(failure: string, error: unknown) {
    const code = codeOf(error);
    const [cause, remedy] = TROUBLES[code ?? ""] ?? [];
    const reason = cause ? `${cause} (${code})` : messageOf(error);
    super(`${failure}: ${reason}. ${remedy ?? "Check the disk, and try again."}`, { cause: error });
    this.code = code;
    this.reason = reason;
  }
}

/** True when the place is full or read-only, and so may still be read. */
export function isUnwritable(error: unknown): error is WriteError {
  return error instanceof WriteError && UNWRITABLE.includes(error.code ?? "");
}
