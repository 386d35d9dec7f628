ladder:
  - Rename the type parameter of `makeBook`, and change only those uses that have to change
    with it. Then read the error again.
  - The caller chooses a type parameter, so no one default value can suit it. There are
    really two ways to call `makeBook`, and in only one of them is there anything to choose.
  - Write two overloads, one with no source and no type parameter, and one with a required
    source whose type `extends` something that rules out `undefined`. The implementation
    beneath them can use one wide type. `Book` needs a default for its parameter.

diagnoses:
  - id: two-sources
    failing: [the answer compiles and keeps to the rules]
    message: Two different types with this name exist
    code:
      has:
        - 'class Source\b'
        - 'makeBook<Source\b'
    text: A type parameter has the same name as another type, and hides it. After
      `<Source>`, the type `Source` is whatever the caller chooses, while `new Source()`
      still builds the class. Rename one of them.
  - id: default-for-every-type
    failing: [the answer compiles and keeps to the rules]
    message: could be instantiated with
    text: You supply a fixed value where the type is the caller's choice. `= Source` or
      `extends` on the type parameter does not stop a caller from choosing another type.
      Give the call without a source a signature of its own.
  - id: source-type-lost
    failing: [a book keeps its title and the source that it is given]
    passing: [each book without a source gets a new Source]
    code:
      has:
        - 'Book<\w+ \| \w+>|makeBook<\w+ extends Source\b'
      lacks:
        - '\): Book(<[^;{]*>)?;'
    text: A book made from a website must hold that website, and be typed with `Website`
      alone. A union with `Source`, or a wider type, leaves the caller unable to read `url`,
      and `extends Source` shuts a website out altogether.
  - id: caller-chooses
    failing: [a type argument cannot stand in for a website]
    passing: [a book keeps its title and the source that it is given]
    code:
      has:
        - 'makeBook<[^(]*>\( ?title: string(, source\?: \w+)?,? ?\)[^;{]*;'
    text: "`makeBook<Website>` has to compile with a website and fail without one. So
      the signature that has the type parameter must require its source."
  - id: bare-book
    failing: [Book with no argument means a book of the usual Source]
    code:
      has:
        - "(interface|type) Book<[^=>]*>"
    text:
      The type `Book` needs a default of its own, written with `=` after its parameter.
      Make sure that the name after the `=` means the class.
  - id: subtype-forgotten
    failing: ["any object can be a source, and the book takes its type"]
    passing: [a book keeps its title and the source that it is given]
    message: A type is not the one
    code:
      has:
        - 'source\??: Source\): Book(<Source>)?;'
    text: Some source comes back without its own type. Note that a call gets
      the first overload that fits, so one that takes a plain `Source` catches its subtypes
      too. The overload for the default needs no source parameter at all.
  - id: promises-a-subclass
    failing: [a special kind of Source cannot be left out either]
    passing: [a type argument cannot stand in for a website]
    code:
      has:
        - 'makeBook<\w+ extends Source[^(]*>\( ?title: string(, source\?: \w+)?,? ?\)[^;{]*;'
    text: A type with more fields than `Source` is no better off than a website.
      `extends Source` lets a caller choose one, and `new Source()` would lack those fields.
  - id: undefined-slips-in
    failing: [a website that might be undefined is refused]
    passing: [a book keeps its title and the source that it is given]
    code:
      has:
        - 'makeBook<\w+( = \w+)?>\([^)]*source: \w+,? ?\)[^;{]*;'
    text: "`undefined` is accepted as a source, and at run time it is just what sets off a
      default. Require the argument, and limit its type parameter to objects."
  - id: one-shelf
    failing: [each book without a source gets a new Source]
    message: two books share one Source
    text: The default `Source` is built once and shared, so moving one book to another
      shelf would move them all. Build it during the call.
