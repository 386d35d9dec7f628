- why: There are only two forms, so every stray has the same one.
  mutants:
    - [
        "const stray = list.find(({ form }) => form !== list[0].form);",
        "const stray = list.findLast(({ form }) => form !== list[0].form);",
      ]
- why: The field is still unset when the constructor assigns it.
  mutants:
    - ["this.#table = table;", "this.#table ??= table;"]
    - ["this.#table = table;", "this.#table ||= table;"]
    - [
        "this.entries = new Map(Object.entries(table));",
        "this.entries ??= new Map(Object.entries(table));",
      ]
    - [
        "this.entries = new Map(Object.entries(table));",
        "this.entries ||= new Map(Object.entries(table));",
      ]
- why: Both sides are of one type, so loose and strict equality agree.
  mutants:
    - [
        "const stray = list.find(({ form }) => form !== list[0].form);",
        "const stray = list.find(({ form }) => form != list[0].form);",
      ]
- why: The message still names both, and its wording is free.
  mutants:
    - ['" and "', '""']
- why: The callback never returns an array, so flatMap does what map does.
  mutants:
    - [
        "const forms = new Set(list.map((item) => item.form));",
        "const forms = new Set(list.flatMap((item) => item.form));",
      ]
- why: No key is optional, so there is nothing for the modifier to remove.
  mutants:
    - [
        "[N in keyof T | K]: N extends K ? D : Extract<T[N & keyof T], Distribution>;",
        "[N in keyof T | K]-?: N extends K ? D : Extract<T[N & keyof T], Distribution>;",
      ]
- why: Each name is one literal, so either extends the other just when they are equal.
  mutants:
    - [
        "[N in keyof T | K]: N extends K ? D : Extract<T[N & keyof T], Distribution>;",
        "[N in keyof T | K]: K extends N ? D : Extract<T[N & keyof T], Distribution>;",
      ]
