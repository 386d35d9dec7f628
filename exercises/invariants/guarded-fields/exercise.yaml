version: 1
title: A table of rules
level: 3
order: 4
concept: One typed table of rules replaces a setter, or a branch, for each field
origin: Julia
starterPasses:
  - a write that breaks its own rule is refused
  - a field holds the very value that it was given, even undefined
needs:
  - constructors/unknown-and-type-guards
  - defaults/type-parameters
  - defaults/objects-with-any-keys
  - arguments/keys-and-the-types-behind-them
  - arguments/mapped-types
  - arguments/who-chooses-a-type-parameter
  - invariants/check-then-write
  - invariants/aliases
  - invariants/catching-every-write
steps:
  - name: Check every write
    checks:
      - a write to one field cannot break the rule of another
      - a write that breaks its own rule is refused
      - the initial record must keep the rules
      - update judges its changes together
      - after any writes, the good ones have happened and the first failing rule has refused the rest
      - a rule sees the new record, and one that throws changes nothing
      - the start and every write face the whole table, in order, up to the first rule that fails
      - undefined and other empty values are judged and written like any other
      - a field may have any name, with a rule or without
  - name: Close the other ways in
    checks:
      - no field can be added or deleted
      - update refuses an unknown field before it asks any rule
      - defineProperty cannot get a bad value in
      - the fields list and spread like the record
      - the fields and the initial record do not affect each other
      - a field holds the very value that it was given, even undefined
  - name: Type the rules
    checks:
      - each rule is given the type of its own field
      - the fields and update take their types from the initial record
      - a table of rules is held to the keys and types of the record
