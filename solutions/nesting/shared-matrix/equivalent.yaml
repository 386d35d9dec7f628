- why: The field is still undefined when the constructor sets it.
  mutants:
    - ["this.#matrix = matrix;", "this.#matrix ??= matrix;"]
    - ["this.#matrix = matrix;", "this.#matrix ||= matrix;"]
