type Detail = string | number;
type Extra = { readonly [key: string]: Detail };

class Book<S> {
  // A field's annotation, not its first value, says what it may hold later.
  status: "draft" | "published" = "draft";
  readonly details: Map<string, Detail>;

  constructor(
    readonly source: S,
    extra?: Extra,
  ) {
    this.details = new Map(Object.entries({ language: "English", ...extra }));
  }
}

export function makeBook<S>(source: S, extra?: Extra): Book<S> {
  return new Book(source, extra);
}
