- why: The field is still undefined when the constructor first assigns it.
  mutants:
    - ['this.shelf = shelf ?? "main";', 'this.shelf ??= shelf ?? "main";']
    - ['this.shelf = shelf ?? "main";', 'this.shelf ||= shelf ?? "main";']
    - ["this.#source = source;", "this.#source ??= source;"]
    - ["this.#source = source;", "this.#source ||= source;"]
- why: Both sides have the same type, so loose and strict equality agree.
  mutants:
    - [
        "return new Book(args[0], args.length === 2 ? args[1] : new Shelf());",
        "return new Book(args[0], args.length == 2 ? args[1] : new Shelf());",
      ]
- why: The class is not exported, and makeBook never gives it a shelf.
  mutants:
    - ['this.shelf = shelf ?? "main";', 'this.shelf = shelf || "main";']
