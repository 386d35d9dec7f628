import type { Book, BookOptions, Source } from "./given";

export function openBook<S extends Source>(options: BookOptions<S>): Book<S> {
  const source = options.source;
  let title = options.title;
  if (title === undefined) title = source.readTitle();
  let chapters = options.chapters;
  if (chapters === undefined) chapters = source.readChapters();
  let cover = options.cover;
  if (cover === undefined) cover = source.findCover(title);
  let unread = options.unread;
  if (unread === undefined) unread = chapters.length;
  let finished = options.finished;
  if (finished === undefined) finished = unread === 0;
  return { source, title, chapters, cover, unread, finished };
}
