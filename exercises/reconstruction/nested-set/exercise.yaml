version: 1
title: One field, four levels down
level: 3
order: 6
concept: A deep update rebuilds each level on its path, and shares everything else
origin: Julia
starterPasses:
  - a field that holds undefined, null or 0 is there, and can be set to those
  - the old value is left as it was
needs:
  - constructors/unknown-and-type-guards
  - defaults/type-parameters
  - defaults/objects-with-any-keys
  - arguments/keys-and-the-types-behind-them
  - arguments/mapped-types
  - arguments/conditional-types
  - invariants/refusing-a-call
  - reconstruction/the-copy-that-forgets
  - reconstruction/hooks
  - reconstruction/an-object-of-unknown-type
  - reconstruction/paths-in-types
steps:
  - name: Rebuild the path
    checks:
      - a room on the path is rebuilt by its hook
      - an array stays an array, and everything off the path is shared
      - any path through objects and arrays changes that place and no other
      - the old value is left as it was
      - each hook on the path is called once, with only the changed field
      - a hook wins even on a plain object or an array
  - name: Handle the edges
    checks:
      - setting the value that is already there gives the root itself
      - an instance with no hook is refused with a TypeError that names the step
      - a step that is not there is refused with a RangeError that names it
      - a field that holds undefined, null or 0 is there, and can be set to those
  - name: Type the path and the value
    checks:
      - a wrong path or a wrong value does not compile
      - a path may end at any level, and takes exactly the type that is there
  - name: Allow only what can be set
    checks:
      - a field that the hook does not take cannot be set
      - arrays take only indexes, primitives no steps, and hooks only their fields
