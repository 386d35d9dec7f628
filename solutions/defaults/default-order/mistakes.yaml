version: 1
mistakes:
  asks-the-type:
    - replace: title = source.readTitle(),
      with: title = S.readTitle(),
  asks-twice:
    - replace: cover = source.findCover(title),
      with: cover = source.findCover(options.title ?? source.readTitle()),
  eager-defaults:
    - replace: "export function openBook<S extends Source>(options: BookOptions<S>): Book<S> {"
      with: |-
        export function openBook<S extends Source>(options: BookOptions<S>): Book<S> {
          const read = {
            title: options.source.readTitle(),
            chapters: options.source.readChapters(),
          };
    - replace: |-
        title = source.readTitle(),
        chapters = source.readChapters(),
      with: |-
        title = read.title,
        chapters = read.chapters,
  falsy-is-missing:
    - replace: finished = unread === 0,
      with: ""
    - replace: return { source, title, chapters, cover, unread, finished };
      with: |-
        return {
          source,
          title,
          chapters,
          cover,
          unread,
          finished: options.finished || unread === 0,
        };
  fills-the-options:
    - replace: return { source, title, chapters, cover, unread, finished };
      with: return Object.assign(options, { title, chapters, cover, unread, finished });
  ignores-given-fields:
    - replace: finished = unread === 0,
      with: finished = chapters.length === 0,
  null-is-missing:
    - replace: cover = source.findCover(title),
      with: ""
    - replace: return { source, title, chapters, cover, unread, finished };
      with: |-
        return {
          source,
          title,
          chapters,
          cover: options.cover ?? source.findCover(title),
          unread,
          finished,
        };
  options-loosened:
    - replace: "export function openBook<S extends Source>(options: BookOptions<S>): Book<S> {"
      with: |-
        export function openBook<S extends Source>(
          options: Omit<BookOptions<S>, "unread"> & { unread?: number | string },
        ): Book<S> {
    - replace: return { source, title, chapters, cover, unread, finished };
      with: "return { source, title, chapters, cover, unread: Number(unread), finished };"
  out-of-order:
    - replace: |-
        const {
          source,
      with: const {
    - replace: finished = unread === 0,
      with: |-
        finished = unread === 0,
        source,
  signature-changed:
    - replace: "export function openBook<S extends Source>(options: BookOptions<S>): Book<S> {"
      with: "export function openBook(options: BookOptions<Source>): Book<Source> {"
  spread-keeps-undefined:
    - replace: return { source, title, chapters, cover, unread, finished };
      with: return { title, chapters, cover, unread, finished, ...options };
  asks-later:
    - replace: "cover = source.findCover(title),"
      with: ""
    - replace: "title = source.readTitle(),"
      with: ""
    - replace: "chapters = source.readChapters(),"
      with: ""
    - replace: "unread = chapters.length,"
      with: ""
    - replace: "finished = unread === 0,"
      with: ""
    - replace: return { source, title, chapters, cover, unread, finished };
      with: |-
        let { title, chapters, cover } = options;
        return {
          source,
          get title() {
            return (title ??= source.readTitle());
          },
          get chapters() {
            return (chapters ??= source.readChapters());
          },
          get cover() {
            if (cover === undefined) cover = source.findCover(this.title);
            return cover;
          },
          get unread() {
            return options.unread ?? this.chapters.length;
          },
          get finished() {
            return options.finished ?? this.unread === 0;
          },
        };
