import type { Book, Chapter } from "./given";

export function makeBook<S>(options: Partial<Book<S>> & { source: S }) {
  // The annotation says what the empty list is for, and the result's type follows.
  const chapters: Chapter<S>[] = options.chapters ?? [];
  return { title: options.title ?? "Untitled", source: options.source, chapters };
}
