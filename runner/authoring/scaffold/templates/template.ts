/** The files of a new exercise, by their paths in its two folders. */
export interface Template {
  readonly visible: Readonly<Record<string, string>>;
  readonly secret: Readonly<Record<string, string>>;
}
