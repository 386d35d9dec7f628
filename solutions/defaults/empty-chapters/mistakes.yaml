version: 1
mistakes:
  any-chapter-fits:
    - replace: import type { Book, Chapter } from "./given";
      with: import type { Chapter } from "./given";
    - replace: "chapters?: Chapter<S>[];"
      with: "chapters?: Chapter<unknown>[];"
    - replace: "}: BookOptions<S>): Book<S> {"
      with: "}: BookOptions<S>) {"
  default-dropped:
    - replace: title = "Untitled",
      with: title = "",
  known-sources-only:
    - replace: import type { Book, Chapter } from "./given";
      with: import type { Book, Chapter, TextFile, Website } from "./given";
    - replace: export function makeBook<S>({
      with: export function makeBook<S extends Website | TextFile>({
  loose-options:
    - replace: "source: S;"
      with: "source?: S;"
    - replace: return { title, source, chapters };
      with: "return { title, source: source as S, chapters };"
  one-empty-list:
    - replace: export function makeBook<S>({
      with: |-
        const none: never[] = [];
        export function makeBook<S>({
    - replace: chapters = [],
      with: chapters = none,
  spread-keeps-undefined:
    - replace: |-
        export function makeBook<S>({
          source,
          title = "Untitled",
          chapters = [],
        }: BookOptions<S>): Book<S> {
          return { title, source, chapters };
      with: |-
        export function makeBook<S>(options: BookOptions<S>): Book<S> {
          return { title: "Untitled", chapters: [], ...options };
  unchecked-chapters:
    - replace: "chapters?: Chapter<S>[];"
      with: "chapters?: Chapter<unknown>[];"
    - replace: return { title, source, chapters };
      with: "return { title, source, chapters: chapters as Chapter<S>[] };"
  known-sources-only.2:
    - replace: "export function makeBook<S>({"
      with: "export function makeBook<S extends {}>({"
