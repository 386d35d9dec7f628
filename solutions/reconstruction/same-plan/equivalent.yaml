- why: A plain plan and its subclasses take two arguments, and ignore a third.
  mutants:
    - ["[]", '["Stryker was here"]']
- why: The field is still unset when the constructor assigns it.
  mutants:
    - ["this.groups = groups;", "this.groups ??= groups;"]
    - ["this.groups = groups;", "this.groups ||= groups;"]
    - ["this.size = size;", "this.size ??= size;"]
    - ["this.size = size;", "this.size ||= size;"]
    - ["this.#prior = prior ?? VAGUE;", "this.#prior ??= prior ?? VAGUE;"]
    - ["this.#prior = prior ?? VAGUE;", "this.#prior ||= prior ?? VAGUE;"]
- why: A prior is an object, and so never falsy.
  mutants:
    - ["this.#prior = prior ?? VAGUE;", "this.#prior = prior || VAGUE;"]
- why: The getter returns that field.
  mutants:
    - ["return [this.#prior];", "return [this.prior];"]
