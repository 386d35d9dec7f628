version: 1
title: Records, defined once
level: 3
order: 2
concept: One constructor keeps defaults, checks and derived fields true through every change
origin: Julia
forbid:
  - any
needs:
  - constructors/what-new-does
  - constructors/unknown-and-type-guards
  - constructors/overloads
  - defaults/default-values
  - defaults/type-parameters
  - arguments/mapped-types
  - arguments/conditional-types
  - arguments/tuples-and-parameter-lists
  - arguments/a-type-that-grows
  - invariants/catching-every-write
  - reconstruction/keeping-a-field-out
  - reconstruction/this-constructor-and-the-this-type
  - reconstruction/an-object-of-unknown-type
  - nesting/depth-in-the-type-or-not
  - capstones/starting-from-nothing
steps:
  - name: Make records
    checks:
      - a record holds its given, default and derived fields
      - each record gets a default of its own
      - a default is called only for a value that is left out or undefined
      - lines run once, from the top, and see the fields above them
      - a failed check is a RangeError with its message, and stops the lines below
      - a wrong or missing value is a TypeError that names its field
      - an unknown or derived key is a TypeError, unless it holds undefined
      - fields come in the order of their lines, and cannot be assigned
      - a record keeps the input's values, and leaves the input alone
      - a definition can be continued in two ways
  - name: Change them
    checks:
      - with derives and checks again
      - with makes all its changes at once, and alters nothing old
      - with keeps what is left out or undefined, even a default
      - with refuses what new refuses
      - with replaces a field whole, whatever it holds
      - with keeps a subclass, and runs its constructor once
  - name: Nest them
    checks:
      - with reaches into a nested record
      - a nested field takes an instance of its class, or its default
      - a deep change rebuilds each level once, as its own class, and shares the rest
      - a deep change must pass the lines of every level
      - anything but a plain object replaces a nested record
  - name: Type what is made
    checks:
      - the compiler knows the fields, and which must be given
      - each field is read-only, and has the type that its line gives
      - an input with a missing, wrong, unknown or derived field does not compile
      - a line's function is typed with the fields above it, and no others
      - a line keeps the types of the fields and inputs above it
  - name: Type the changes
    checks:
      - the compiler knows what with takes
      - with returns the type of the subclass
      - wrong, unknown and derived changes do not compile, at any depth
      - a line keeps the types of the changes above it
