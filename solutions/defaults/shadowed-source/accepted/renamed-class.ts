/** With the class renamed, `Source` can only mean the type parameter. */
class Shelf {
  constructor(public shelf = "main") {}
}

export class Book<Source = Shelf> {
  constructor(
    readonly title: string,
    readonly source: Source,
  ) {}
}

// `NonNullable` refuses a source that might be `undefined`, whatever `Source` is.
export function makeBook<Source>(
  title: string,
  source: NonNullable<Source>,
): Book<Source>;
export function makeBook(title: string): Book<Shelf>;
export function makeBook(...args: [string] | [string, unknown]): Book<unknown> {
  return new Book(args[0], args.length === 2 ? args[1] : new Shelf());
}
