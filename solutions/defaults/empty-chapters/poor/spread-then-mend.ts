import type { Book, Chapter } from "./given";

export function makeBook<S>(options: {
  source: S;
  title?: string;
  chapters?: Chapter<S>[];
}): Book<S> {
  const defaults = { title: "Untitled", chapters: [] };
  const book = { ...defaults, ...options };
  if (book.title === undefined) book.title = defaults.title;
  if (book.chapters === undefined) book.chapters = defaults.chapters;
  return book;
}
