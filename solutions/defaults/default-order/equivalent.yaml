- why: Both sides have the same type, so loose and strict equality agree.
  mutants:
    - ["finished = unread === 0,", "finished = unread == 0,"]
    - [
        "this.finished = given.finished ?? this.unread === 0;",
        "this.finished = given.finished ?? this.unread == 0;",
      ]
- why: The field is still undefined when the constructor first assigns it.
  mutants:
    - ["this.source = given.source;", "this.source ??= given.source;"]
    - ["this.source = given.source;", "this.source ||= given.source;"]
    - [
        "this.chapters = [...(given.chapters ?? this.source.readChapters())];",
        "this.chapters ??= [...(given.chapters ?? this.source.readChapters())];",
      ]
    - [
        "this.chapters = [...(given.chapters ?? this.source.readChapters())];",
        "this.chapters ||= [...(given.chapters ?? this.source.readChapters())];",
      ]
    - [
        "this.unread = given.unread ?? this.chapters.length;",
        "this.unread ??= given.unread ?? this.chapters.length;",
      ]
    - [
        "this.unread = given.unread ?? this.chapters.length;",
        "this.unread ||= given.unread ?? this.chapters.length;",
      ]
    - [
        "this.finished = given.finished ?? this.unread === 0;",
        "this.finished ??= given.finished ?? this.unread === 0;",
      ]
    - [
        "this.finished = given.finished ?? this.unread === 0;",
        "this.finished ||= given.finished ?? this.unread === 0;",
      ]
    - [
        "this.title = given.title ?? this.source.readTitle();",
        "this.title ??= given.title ?? this.source.readTitle();",
      ]
    - [
        "this.title = given.title ?? this.source.readTitle();",
        "this.title ||= given.title ?? this.source.readTitle();",
      ]
    - [
        "this.cover = orElse(given.cover, () => this.source.findCover(this.title));",
        "this.cover ??= orElse(given.cover, () => this.source.findCover(this.title));",
      ]
    - [
        "this.cover = orElse(given.cover, () => this.source.findCover(this.title));",
        "this.cover ||= orElse(given.cover, () => this.source.findCover(this.title));",
      ]
- why: An array is never falsy, so || and ?? agree.
  mutants:
    - [
        "this.chapters = [...(given.chapters ?? this.source.readChapters())];",
        "this.chapters = [...(given.chapters || this.source.readChapters())];",
      ]
