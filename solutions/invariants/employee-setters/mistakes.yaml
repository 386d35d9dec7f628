version: 1
mistakes:
  blank-clears:
    - replace: 'this.#nickname = name === undefined ? undefined : checkedName("nickname", name);'
      with: 'this.#nickname = name ? checkedName("nickname", name) : undefined;'
  copied-fallback:
    - replace: 'this.#nickname = name === undefined ? undefined : checkedName("nickname", name);'
      with: 'this.#nickname = name === undefined ? this.#firstName : checkedName("nickname", name);'
  half-renamed:
    - replace: |-
        const firstName = checkedName("firstName", first);
        const lastName = checkedName("lastName", last);
        this.#firstName = firstName;
        this.#lastName = lastName;
      with: |-
        this.firstName = first;
        this.lastName = last;
  optional-read:
    - replace: "get nickname(): string {"
      with: "get nickname(): string | undefined {"
  refuses-one:
    - replace: if (!Number.isInteger(id) || id < 1) {
      with: if (!Number.isInteger(id) || id <= 1) {
  stores-then-checks:
    - replace: |-
        set id(id: number) {
          this.#id = checkedId(id);
      with: |-
        set id(id: number) {
          this.#id = id;
          checkedId(this.#id);
  unchecked-constructor:
    - replace: |-
        this.#id = checkedId(id);
        this.#firstName = checkedName("firstName", firstName);
        this.#lastName = checkedName("lastName", lastName);
      with: |-
        this.#id = id;
        this.#firstName = firstName;
        this.#lastName = lastName;
  unchecked-constructor.2:
    - replace: |-
        constructor(id: number, firstName: string, lastName: string) {
          this.#id = checkedId(id);
      with: |-
        constructor(id: number, firstName: string, lastName: string) {
          if (id < 1) throw new RangeError("id must be above 0");
          this.#id = id;
  untrimmed:
    - replace: return trimmed;
      with: return name;
  untrimmed.2:
    - replace: "return trimmed;"
      with: 'return trimmed.replace(/\s+/g, " ");'
