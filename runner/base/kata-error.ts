/** A failure that the user can act on. Its message names the cause and what to do, and is shown as it is. */
export class KataError extends Error {
  readonly exitCode: 1 | 2 = 2;
}

/** The pack itself is wrong, as opposed to a command that could not do its job. */
export class PackError extends KataError {
  override readonly exitCode = 1;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system's code for an error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}
