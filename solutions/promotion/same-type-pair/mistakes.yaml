version: 1
mistakes:
  both-decide:
    - replace: "constructor(first: T, second: NoInfer<T>) {"
      with: "constructor(first: T, second: T) {"
  gaps-in-the-guard:
    - replace: if (kindOf(first) !== kindOf(second)) {
      with: if (second !== undefined && kindOf(first) !== kindOf(second)) {
  gaps-in-the-guard.2:
    - replace: throw new TypeError(`cannot pair ${kindOf(first)} with ${kindOf(second)}`);
      with: throw new TypeError("the halves differ");
  nobody-decides:
    - replace: "constructor(first: T, second: NoInfer<T>) {"
      with: "constructor(first: NoInfer<T>, second: NoInfer<T>) {"
  null-is-an-object:
    - replace: 'return value === null ? "null" : typeof value;'
      with: return typeof value;
  too-strict:
    - replace: if (kindOf(first) !== kindOf(second)) {
      with: |-
        if (
          kindOf(first) !== kindOf(second) ||
          Array.isArray(first) !== Array.isArray(second)
        ) {
  too-strict.2:
    - replace: 'return value === null ? "null" : typeof value;'
      with: 'return value ? typeof value : "null";'
