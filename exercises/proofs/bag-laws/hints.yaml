ladder:
  - The only thing that you can do with a bag is to ask it for a count. When would you
    call two bags the same?
  - Laws that compare `union` with `union` are true of many wrong unions. Say instead what
    each operation does to the counts, in terms of the counts of the bags that went in.
  - Let `alike` compare the count of each of `ITEMS`. Make bags by folding `add` over an
    array of items. Then write one law each for `empty`, `add` and `union`, and ask the
    old bags for their counts after the operation too.

diagnoses:
  - id: compares-functions
    message: breaks on a right implementation
    code:
      has:
        - '\b(one [!=]==? other\b(?!\()|Object\.is\(one, other\)|(union|add)\(([^()]|\([^()]*\))*\) [!=]==? )'
    text: A law compares two bags as functions, which says nothing about what they hold.
      Bags with the same counts may be one function or two. Ask both for the count of each
      of `ITEMS`.
  - id: home-made-bags
    failing:
      - your laws hold for bags that keep a list or a table
    message: understands only the bags
    code:
      has:
        - ': Bag (=>? |\{ return )\(|=> \(\w+(: Item)?\) =>|(add|union)\(\(\w*\) =>'
    text: A law hands `add` or `union` a function that you wrote yourself. A library is
      sure to understand only its own bags, so build each one from `empty` with `add`.
  - id: sees-nothing
    failing:
      - catches an add that ignores an item that is there already
      - catches a union that takes the larger count
    message: This fault survived
    text: Neither a wrong `add` nor a wrong `union` disturbs your laws. A bag shows
      nothing but its counts, not even as JSON. Make the laws ask for counts and say what
      those must be, on bags that hold more than one item.
  - id: union-only-by-algebra
    failing:
      - catches a union that takes the larger count
    message: This fault survived
    text: >-
      A union that takes the larger count obeys your laws. It differs from a right one
      only in the count of an item that both bags hold, which must be the sum.
  - id: no-exact-count
    failing:
      - catches an add that puts in something other than one of the item
    passing:
      - catches an add that ignores an item that is there already
    message: This fault survived
    text: An `add` can put in two of an item, or the wrong item, without breaking a law.
      Comparing one bag with another cannot show that. Say what the count of each item
      must be afterwards, as a number.
  - id: only-the-added-item
    failing:
      - catches an add that forgets the other items
    message: This fault survived
    text: >-
      An `add` that forgets all the other items obeys your laws. It shows only in the
      count of an item that was in the bag already, and is not the one added.
  - id: no-starting-point
    failing:
      - catches an empty bag that is not empty
    message: This fault survived
    text: An `empty` that holds one item obeys your laws, so they do not say where the
      counts start. Ask `empty` about every item.
  - id: small-bags
    failing:
      - catches an add that cannot count past three
    passing:
      - catches an add that ignores an item that is there already
    message: This fault survived
    text: >-
      An `add` that stops counting at three obeys your laws. It shows only in the exact
      count after adding to a bag that has three of the item already.
  - id: old-bags-unchecked
    failing:
      - catches a union that changes one of its bags
    passing:
      - catches a union that takes the larger count
    message: This fault survived
    text: "`union` can change a bag that it was given without breaking a law. Ask both of
      the old bags again once it has run."
  - id: old-bag-read-first
    failing:
      - catches an add that changes the old bag
    passing:
      - catches an add that ignores an item that is there already
    message: This fault survived
    text: "`add` can change the bag that it was given without breaking a law. Ask the old
      bag again once it has run."
