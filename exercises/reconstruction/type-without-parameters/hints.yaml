ladder:
  - What is `Families<string>["plan"]`? You cannot pass `Plan` around without its
    argument, but what can you pass around that stands for it?
  - "`Families<B>[Name]` is the `F<B>` that you wanted, and the name is the type of
    `value.family`. Going the other way, from `Plan<number>` to `number`, is a job for
    `infer`. A mapper must work for every item type, so it is a generic function: its
    `<A, B>` belong to the function type, not to `register`."
  - Let `map` take a type parameter for the whole value, which extends any row of
    `Families<unknown>`. Get the item type by matching that value against its own row of
    `Families<infer A>`. Define a `Mapper<Name>` from `Families<A>[Name]` to
    `Families<B>[Name]`, and keep the mappers in a `Map`.

diagnoses:
  - id: converts-every-field
    failing: [a mapped plan has new items and its old name]
    message: the name after map
    code:
      in: map
      has: ['Object\.(values|entries|keys)\b']
    text:
      The plan's name does not survive; it is not an item. Nothing at run time says which
      fields have the type `A`, so each family needs its own mapper, and `map` should only
      look it up.
  - id: family-not-tracked
    failing: ["the result is typed as the same family, with the new items"]
    passing: [a mapped plan has new items and its old name]
    text: >-
      The result's type must be "this family, with the new items". Look it up in
      `Families<B>`, under the one name that the argument's `family` field has.
  - id: item-not-inferred
    failing: [the parameter of convert is inferred as the item type]
    passing: [a mapped plan has new items and its old name]
    code:
      has: ['\bmap<[^(]*\b(\w+) extends [^(]*\([^)]*Families<\w+>\[\1\]']
      lacks: ['\binfer\b']
    text: >-
      The parameter of `convert` is not inferred as the item type. The compiler cannot
      infer `A` through `Families<A>[...]` while the family's name is still unknown. Infer
      the whole value's type first, and take the item type out of that with `infer`.
  - id: closed-list
    failing: [another file can add a family]
    passing:
      - a mapped plan has new items and its old name
      - the result is typed as the same family, with the new items
    text: >-
      A family that another file adds must work as well. Neither the types nor the body of
      `map` and `register` should mention a family by name; go through `Families` and the
      stored mappers.
  - id: mapper-not-generic
    failing: ["register refuses an unknown name, another family and an unconverted item"]
    passing: [another file can add a family]
    code:
      in: register
      lacks: ['(?<!Map)<\w+, \w+,?> ?\(']
    text: >-
      A wrong registration compiles. An unconverted item is refused only if its type
      differs from a converted one's. So the mapper itself needs two type parameters, to
      go from this family of `A` to this family of `B`.
  - id: last-one-wins
    failing: ["a second registration is refused by name, and the first stays"]
    passing: [another file can add a family]
    code:
      in: register
      lacks: ['\bthrow\b']
    text:
      Two files that choose the same name must not silently replace each other's mapper.
      Throw, with the name, before you store anything.
  - id: no-mapper-check
    failing: [a family with no mapper is refused with a TypeError that names it]
    passing: [another file can add a family]
    code:
      in: map
      lacks: ["TypeError"]
    text:
      A row in `Families` does not prove that `register` was called. When the lookup finds
      nothing, throw a `TypeError` of your own that says which family is missing.
  - id: inherited-names
    failing: [a family may have a name that every object inherits]
    passing: [another file can add a family]
    code:
      has: ['(const|let) \w+(: [^;]*)? = \{\}']
      lacks: ["hasOwn"]
    text:
      A plain object already has a `constructor` and a `toString`, so as a table it seems
      to hold mappers that nobody registered. A `Map` starts empty.
  - id: passes-the-index
    failing: [convert gets the item and nothing else]
    passing: [another file can add a family]
    code:
      has: ['items\.map\(\w+\)']
    text: "`items.map(convert)` also passes each index, which a function with an optional
      second parameter, such as `parseInt`, takes for something else. Pass the item
      alone."
