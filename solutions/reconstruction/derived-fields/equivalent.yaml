- why: The field already holds the parameter.
  mutants:
    - ["if (a < 0) {", "if (this.a < 0) {"]
    - [
        "throw new RangeError(`the side must not be negative, but is ${a}`);",
        "throw new RangeError(`the side must not be negative, but is ${this.a}`);",
      ]
    - ["this.a2 = a ** 2;", "this.a2 = this.a ** 2;"]
- why: Object.freeze returns the square itself.
  mutants:
    - ["Object.freeze(this);", "return Object.freeze(this);"]
- why: The field is still unset when the constructor assigns it.
  mutants:
    - ["this.a = a;", "this.a ??= a;"]
    - ["this.a = a;", "this.a ||= a;"]
    - ["this.a2 = a ** 2;", "this.a2 ??= a ** 2;"]
    - ["this.a2 = a ** 2;", "this.a2 ||= a ** 2;"]
    - ["this.label = label;", "this.label ??= label;"]
    - ["this.label = label;", "this.label ||= label;"]
