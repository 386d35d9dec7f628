import type { Book } from "./given";

/** `NoInfer` leaves the choice of `S` to the source, so chapters cannot widen it. */
type BookOptions<S> = { source: S } & Partial<Omit<Book<NoInfer<S>>, "source">>;

export const makeBook = <S>(options: BookOptions<S>): Book<S> => ({
  source: options.source,
  title: options.title ?? "Untitled",
  chapters: [...(options.chapters ?? [])],
});
