version: 1
mistakes:
  bare-book:
    - replace: export interface Book<S = Source> {
      with: export interface Book<S> {
    - replace: "export function makeBook(title: string): Book;"
      with: "export function makeBook(title: string): Book<Source>;"
  caller-chooses:
    - replace: |-
        export function makeBook(title: string): Book;
        export function makeBook<S extends object>(title: string, source: S): Book<S>;
      with: "export function makeBook<S extends object = Source>(title: string, source?: S): Book<S>;"
  default-for-every-type:
    - replace: |-
        export function makeBook(title: string): Book;
        export function makeBook<S extends object>(title: string, source: S): Book<S>;
        export function makeBook(title: string, source: object = new Source()): Book<object> {
      with: "export function makeBook<S = Source>(title: string, source: S = new Source()): Book<S> {"
  one-shelf:
    - replace: export interface Book<S = Source> {
      with: |-
        const usual = new Source();
        export interface Book<S = Source> {
    - replace: "export function makeBook(title: string, source: object = new Source()): Book<object> {"
      with: "export function makeBook(title: string, source: object = usual): Book<object> {"
  promises-a-subclass:
    - replace: "export function makeBook(title: string): Book;"
      with: "export function makeBook<S extends Source = Source>(title: string): Book<S>;"
  source-type-lost:
    - replace: |-
        export function makeBook(title: string): Book;
        export function makeBook<S extends object>(title: string, source: S): Book<S>;
        export function makeBook(title: string, source: object = new Source()): Book<object> {
      with: |-
        export function makeBook<S = never>(
          title: string,
          source: S | Source = new Source(),
        ): Book<S | Source> {
  subtype-forgotten:
    - replace: "export function makeBook(title: string): Book;"
      with: "export function makeBook(title: string, source?: Source): Book;"
  two-sources:
    - replace: |-
        export function makeBook(title: string): Book;
        export function makeBook<S extends object>(title: string, source: S): Book<S>;
        export function makeBook(title: string, source: object = new Source()): Book<object> {
      with: |-
        export function makeBook<Source extends object>(
          title: string,
          source: Source = new Source(),
        ): Book<Source> {
  undefined-slips-in:
    - replace: |-
        export function makeBook<S extends object>(title: string, source: S): Book<S>;
        export function makeBook(title: string, source: object = new Source()): Book<object> {
      with: |-
        export function makeBook<S>(title: string, source: S): Book<S>;
        export function makeBook(title: string, source: unknown = new Source()): Book<unknown> {
  undefined-slips-in.2:
    - replace: "export function makeBook<S extends object>(title: string, source: S): Book<S>;"
      with: |-
        export function makeBook<S extends object>(title: string, source: S): Book<S>;
        export function makeBook(title: string, source?: Source): Book;
