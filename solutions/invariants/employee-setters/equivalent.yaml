- why: The order of the tests is free.
  mutants:
    - ["if (!Number.isInteger(id) || id < 1) {", "if (id < 1 || !Number.isInteger(id)) {"]
    - [
        'for (const key of ["firstName", "lastName", "nickname"] as const) {',
        'for (const key of ["lastName", "firstName", "nickname"] as const) {',
      ]
    - [
        'for (const key of ["firstName", "lastName", "nickname"] as const) {',
        'for (const key of ["firstName", "nickname", "lastName"] as const) {',
      ]
- why: Loose and strict comparison agree on these types.
  mutants:
    - [
        'if (trimmed === "") throw new RangeError(`${field} must not be blank`);',
        'if (trimmed == "") throw new RangeError(`${field} must not be blank`);',
      ]
    - [
        'this.#nickname = name === undefined ? undefined : checkedName("nickname", name);',
        'this.#nickname = name == undefined ? undefined : checkedName("nickname", name);',
      ]
    - [
        'if (!(next.id > 0 && next.id % 1 === 0)) throw new RangeError("Bad id.");',
        'if (!(next.id > 0 && next.id % 1 == 0)) throw new RangeError("Bad id.");',
      ]
    - [
        'if (name === "") throw new RangeError(`Bad ${key}.`);',
        'if (name == "") throw new RangeError(`Bad ${key}.`);',
      ]
- why: The statement lets an id past the safe integers be refused.
  mutants:
    - [
        "if (!Number.isInteger(id) || id < 1) {",
        "if (!Number.isSafeInteger(id) || id < 1) {",
      ]
- why: In the constructor the field is still unset, so it is assigned either way.
  mutants:
    - ["this.#id = checkedId(id);", "this.#id ??= checkedId(id);"]
    - ["this.#id = checkedId(id);", "this.#id ||= checkedId(id);"]
    - [
        'this.#firstName = checkedName("firstName", firstName);',
        'this.#firstName ??= checkedName("firstName", firstName);',
      ]
    - [
        'this.#firstName = checkedName("firstName", firstName);',
        'this.#firstName ||= checkedName("firstName", firstName);',
      ]
    - [
        'this.#lastName = checkedName("lastName", lastName);',
        'this.#lastName ??= checkedName("lastName", lastName);',
      ]
    - [
        'this.#lastName = checkedName("lastName", lastName);',
        'this.#lastName ||= checkedName("lastName", lastName);',
      ]
    - [
        "this.details = tidy({ id, firstName, lastName });",
        "this.details ??= tidy({ id, firstName, lastName });",
      ]
    - [
        "this.details = tidy({ id, firstName, lastName });",
        "this.details ||= tidy({ id, firstName, lastName });",
      ]
- why: A stored nickname is never empty.
  mutants:
    - [
        "return this.#nickname ?? this.#firstName;",
        "return this.#nickname || this.#firstName;",
      ]
    - [
        "return this.details.nickname || this.firstName;",
        "return this.details.nickname ?? this.firstName;",
      ]
- why: The same value, read or written by another route.
  mutants:
    - [
        "return this.#nickname ?? this.#firstName;",
        "return this.#nickname ?? this.firstName;",
      ]
    - ["this.#firstName = firstName;", "this.firstName = firstName;"]
    - ["this.#lastName = lastName;", "this.lastName = lastName;"]
    - ["const name = next[key]?.trim();", "const name = details[key]?.trim();"]
- why: What is returned is `undefined`.
  mutants:
    - [
        "this.change({ firstName, lastName });",
        "return this.change({ firstName, lastName });",
      ]
- why: A private method's parameter, which takes the same arguments.
  mutants:
    - [
        "private change(changes: Partial<Details>): void {",
        "private change(changes: Partial<Employee>): void {",
      ]
