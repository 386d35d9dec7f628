import type { Book, BookOptions, Source } from "./given";

/** Unlike `??`, this keeps a `null`. `compute` runs only if it is needed. */
function orElse<T>(given: T | undefined, compute: () => T): T {
  return given === undefined ? compute() : given;
}

class OpenBook<S extends Source> implements Book<S> {
  readonly source: S;
  readonly chapters: string[];
  readonly unread: number;
  readonly finished: boolean;
  readonly title: string;
  readonly cover: string | null;

  constructor(given: BookOptions<S>) {
    this.source = given.source;
    this.chapters = [...(given.chapters ?? this.source.readChapters())];
    this.unread = given.unread ?? this.chapters.length;
    this.finished = given.finished ?? this.unread === 0;
    this.title = given.title ?? this.source.readTitle();
    this.cover = orElse(given.cover, () => this.source.findCover(this.title));
  }
}

export function openBook<S extends Source>(given: BookOptions<S>): Book<S> {
  return new OpenBook(given);
}
