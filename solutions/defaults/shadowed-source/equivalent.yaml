- why: Both sides have the same type, so loose and strict equality agree.
  mutants:
    - [
        "return new Book(args[0], args.length === 2 ? args[1] : new Shelf());",
        "return new Book(args[0], args.length == 2 ? args[1] : new Shelf());",
      ]
