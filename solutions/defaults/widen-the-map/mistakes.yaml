version: 1
mistakes:
  anything-goes:
    - replace: type Detail = string | number;
      with: type Detail = unknown;
  behaviour-changed:
    - replace: const details = new Map<string, Detail>([["language", "English"]]);
      with: const details = new Map<string, Detail>();
  extra-unchecked:
    - replace: "export function makeBook<S>(source: S, extra: Record<string, Detail> = {}): Book<S> {"
      with: "export function makeBook<S>(source: S, extra = {}): Book<S> {"
    - replace: for (const [key, value] of Object.entries(extra)) {
      with: for (const [key, value] of Object.entries<Detail>(extra)) {
  follows-extra:
    - replace: interface Book<S> {
      with: interface Book<S, V> {
    - replace: "details: Map<string, Detail>;"
      with: "details: Map<string, string | V>;"
    - replace: |-
        export function makeBook<S>(source: S, extra: Record<string, Detail> = {}): Book<S> {
          const details = new Map<string, Detail>([["language", "English"]]);
      with: |-
        export function makeBook<S, V extends Detail = Detail>(
          source: S,
          extra: Record<string, V> = {},
        ): Book<S, V> {
          const details = new Map<string, string | V>([["language", "English"]]);
  keys-widened:
    - replace: "details: Map<string, Detail>;"
      with: "details: Map<Detail, Detail>;"
    - replace: const details = new Map<string, Detail>([["language", "English"]]);
      with: const details = new Map<Detail, Detail>([["language", "English"]]);
  language-wins:
    - replace: |-
        const details = new Map<string, Detail>([["language", "English"]]);
        for (const [key, value] of Object.entries(extra)) {
          details.set(key, value);
      with: |-
        return {
          source,
          status: "draft",
          details: new Map(Object.entries({ ...extra, language: "English" })),
        };
    - replace: |-
        return { source, status: "draft", details };
        }
      with: ""
  one-map:
    - replace: "export function makeBook<S>(source: S, extra: Record<string, Detail> = {}): Book<S> {"
      with: |-
        const details = new Map<string, Detail>();
        export function makeBook<S>(source: S, extra: Record<string, Detail> = {}): Book<S> {
    - replace: const details = new Map<string, Detail>([["language", "English"]]);
      with: |-
        details.clear();
        details.set("language", "English");
  source-declared:
    - replace: "export function makeBook<S>(source: S, extra: Record<string, Detail> = {}): Book<S> {"
      with: |-
        export function makeBook(
          source: unknown,
          extra: Record<string, Detail> = {},
        ): Book<unknown> {
  status-not-declared:
    - replace: 'status: "draft" | "published";'
      with: "status: string;"
  status-not-declared.2:
    - replace: 'status: "draft" | "published";'
      with: 'status: "draft";'
  strings-only:
    - replace: "details: Map<string, Detail>;"
      with: "details: Map<string, string>;"
    - replace: const details = new Map<string, Detail>([["language", "English"]]);
      with: const details = new Map<string, string>([["language", "English"]]);
    - replace: details.set(key, value);
      with: details.set(key, String(value));
  extra-unchecked.2:
    - replace: "extra: Record<string, Detail> = {}"
      with: "extra: Partial<Record<string, Detail>> = {}"
    - replace: "details.set(key, value);"
      with: "if (value !== undefined) details.set(key, value);"
