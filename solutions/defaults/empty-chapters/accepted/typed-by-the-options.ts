import type { Book, Chapter } from "./given";

// The type parameter is the whole object, so the source's type is looked up in it.
export const makeBook = <Options extends { source: unknown; title?: string }>(
  options: Options & { chapters?: readonly Chapter<Options["source"]>[] },
): Readonly<Book<Options["source"]>> => ({
  source: options.source,
  title: options.title ?? "Untitled",
  chapters: [...(options.chapters ?? [])],
});
