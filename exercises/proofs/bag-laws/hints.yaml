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
    text: >-
      Comparing two bags as functions says nothing about what they hold. Bags with the
      same counts may be one function or two. Ask both for the count of each of `ITEMS`.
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
    text: >-
      An `add` that makes a set and a `union` that takes the larger count are not caught.
      Laws of order and grouping hold for both, and a bag shows nothing but its counts,
      not even as JSON. Make the laws ask for counts and say what those must be, on bags
      that hold an item more than once.
  - id: union-only-by-algebra
    failing:
      - catches a union that takes the larger count
    message: This fault survived
    text: >-
      A union that takes the larger count gets through. It differs from a right one only
      in the count of an item that both bags hold, which must be the sum.
  - id: no-exact-count
    failing:
      - catches an add that puts in something other than one of the item
    passing:
      - catches an add that ignores an item that is there already
    message: This fault survived
    text: >-
      An `add` that puts in something other than one of the item gets through. Comparing
      one bag with another can miss that, since both may be wrong alike. Say what the
      count of each item must be afterwards, as a number.
  - id: only-the-added-item
    failing:
      - catches an add that forgets the other items
    message: This fault survived
    text: >-
      An `add` that forgets all the other items gets through. It shows only in the count
      of an item that was in the bag already, and is not the one added.
  - id: no-starting-point
    failing:
      - catches an empty bag that is not empty
    message: This fault survived
    text: >-
      An `empty` that holds one item gets through. Laws about how counts change do not say
      where they start. Ask `empty` about every item.
  - id: small-bags
    failing:
      - catches an add that cannot count past three
    passing:
      - catches an add that ignores an item that is there already
    message: This fault survived
    text: >-
      An `add` that stops counting at three gets through. It shows only in the exact count
      after adding to a bag that has three of the item already.
  - id: old-bags-unchecked
    failing:
      - catches a union that changes one of its bags
    passing:
      - catches a union that takes the larger count
    message: This fault survived
    text: >-
      A `union` that changes a bag that it was given gets through. That may be either bag,
      and it shows only if that old bag is asked again once `union` has run.
  - id: old-bag-read-first
    failing:
      - catches an add that changes the old bag
    passing:
      - catches an add that ignores an item that is there already
    message: This fault survived
    text: >-
      An `add` that changes the bag that it was given gets through. It shows only if the
      old bag is asked again once `add` has run, and held to the counts that it had
      before.
