ladder:
  - Leave the types until step 4. What must a definition remember, so that a class can
    be made from it later? And if `new` already applies every rule, how little is left
    for `with` to do?
  - A definition can be a list of lines that is copied as it grows, and `build` can
    return a class that is written inside a function and walks that list. `with` gathers
    an input and hands it to the record's own class; a nested record does the same for
    itself. In the types, each call returns a definition whose type parameters know one
    more field.
  - "Try `Definition<Fields, Input, Changes>`, where each method adds `& Record<Name,
    T>`, or its optional form, to each of the three. Give `field` and `nested` one
    overload with a default and one without. `build` returns `new (input: Input) =>
    Fields & Changeable<Changes>`, where `Changeable` is an interface whose `with`
    returns `this`: in an intersection, that means the whole of it. For `nested`,
    `infer` the changes from the inner record's own `with`."
diagnoses:
  - id: shared-default
    failing:
      - each record gets a default of its own
    text: Two records hold the same default. Keep the function that makes it, and call it
      for each record that needs one.
  - id: null-is-missing
    failing:
      - a default is called only for a value that is left out or undefined
    passing:
      - each record gets a default of its own
    text: 'A value that was given is taken for a missing one. Only `undefined` counts as
      left out: `??` also passes over `null`, and `||` over `0` and `""` too.'
  - id: sees-later-fields
    failing:
      - lines run once, from the top, and see the fields above them
    passing:
      - a record holds its given, default and derived fields
    text: A line's function is handed more than the fields above it. Start from an empty
      object, and add each field when its line is reached.
  - id: wrong-kind-of-error
    failing:
      - a failed check is a RangeError with its message, and stops the lines below
    passing:
      - a record holds its given, default and derived fields
    text:
      A failed `check` must throw a `RangeError` with exactly its message. A `TypeError`
      is for a value or a key that does not belong.
  - id: untested-value
    failing:
      - a wrong or missing value is a TypeError that names its field
    passing:
      - a record holds its given, default and derived fields
    text:
      A value gets into the record without passing its field's test. Settle on the value
      first, given or default, and then test it.
  - id: ignores-stray-keys
    failing:
      - an unknown or derived key is a TypeError, unless it holds undefined
    passing:
      - a record holds its given, default and derived fields
    text: A key that does not belong is let through. Going through the lines never meets
      such a key, so go through the input's keys as well.
  - id: writable-fields
    failing:
      - fields come in the order of their lines, and cannot be assigned
    passing:
      - a record holds its given, default and derived fields
    text: A field can be assigned, which goes round every check. `readonly` is gone at run
      time, so the property itself must refuse the write.
  - id: copies-values
    failing:
      - a record keeps the input's values, and leaves the input alone
    passing:
      - a record holds its given, default and derived fields
    text: The record holds a copy of a value that it was given. Store the value itself.
  - id: shared-lines
    failing:
      - a definition can be continued in two ways
    passing:
      - a record holds its given, default and derived fields
    text:
      A line that is added to one definition shows up in another. Each call must give a
      definition of its own, and change nothing that the old one holds.
  - id: writes-to-changes
    failing:
      - with makes all its changes at once, and alters nothing old
    passing:
      - with derives and checks again
    text: "`with` writes into an object that belongs to its caller. Build the new input in
      an object of its own."
  - id: default-runs-again
    failing:
      - with keeps what is left out or undefined, even a default
    passing:
      - a record holds its given, default and derived fields
    text: After `with`, a field that was not changed has lost its value. Pass on the old
      value of each field that is left out or `undefined`, so that its default does not
      run again.
  - id: drops-stray-changes
    failing:
      - with refuses what new refuses
    passing:
      - an unknown or derived key is a TypeError, unless it holds undefined
      - with derives and checks again
    text: >-
      `with` must refuse what `new` would, and a key that is dropped on the way is never
      tested. Let every key of the changes reach the place that checks an input.
  - id: merges-a-field
    failing:
      - with replaces a field whole, whatever it holds
    passing:
      - with derives and checks again
    text: "A `field` is merged with its change. Go by the line that made the field, not by
      the value that it holds: only `nested` takes changes in part."
  - id: frozen-too-soon
    failing:
      - with keeps a subclass, and runs its constructor once
    passing:
      - with derives and checks again
    message: not extensible
    text: A subclass cannot add its own field, because the record is closed when the base
      constructor ends. Lock each field, and leave the object open.
  - id: loses-the-subclass
    failing:
      - with keeps a subclass, and runs its constructor once
    passing:
      - with derives and checks again
    text: >-
      `with` must keep the record's own class, which may be a subclass of the one that
      `build` gave. Ask the record which class made it.
  - id: any-object-nests
    failing:
      - a nested field takes an instance of its class, or its default
    passing:
      - with reaches into a nested record
    text: A nested field accepts an object that is not an instance of its class. Such an
      object has been through none of that class's lines.
  - id: record-as-changes
    failing:
      - anything but a plain object replaces a nested record
    passing:
      - with reaches into a nested record
    text: >-
      An object that is not plain must not be read as changes to the nested record. Look
      at its prototype: anything but a plain object replaces the record, and then faces
      the test.
  - id: shallow-with
    failing:
      - with reaches into a nested record
    passing:
      - with derives and checks again
      - a nested field takes an instance of its class, or its default
    text: >-
      A plain object for a nested record holds changes to it, and is not its replacement.
      Make the new inner record first, from the old one and those changes, and put that in
      the outer input.
  - id: mutable-in-types
    failing:
      - each field is read-only, and has the type that its line gives
    passing:
      - the compiler knows the fields, and which must be given
    text: Assigning to a field compiles. Mark the fields `readonly` in the type of a record.
  - id: derived-left-out
    failing:
      - an input with a missing, wrong, unknown or derived field does not compile
    passing:
      - the compiler knows the fields, and which must be given
    text: "An input with a derived field compiles. Leaving a key out of a type does not
      forbid it in a variable: list it, with a type that no value fits."
  - id: base-type-returned
    failing:
      - with returns the type of the subclass
    passing:
      - the compiler knows what with takes
    text:
      The result of `with` is typed without the subclass's members. Its type must follow
      whatever the method was called on.
  - id: derived-change
    failing:
      - wrong, unknown and derived changes do not compile, at any depth
    passing:
      - the compiler knows what with takes
    text: "A change to a derived field compiles. Leaving a key out of the type of the
      changes does not forbid it in a variable: list it, with a type that no value
      fits."
