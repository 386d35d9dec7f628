ladder:
  - Follow `count(add(empty(), "fig"), "fig")` by hand. When the arrow runs and looks up
    the variable `bag`, what has been assigned to it?
  - A closure holds variables, not the values they had when it was made. You cannot change
    a function, and need not. Make a new one that asks the old one and adjusts its answer.
  - All three have the shape `return (asked) => ...`, with no assignment. `add` and
    `remove` adjust the old count only when `asked` is the item; `union` asks both bags.

diagnoses:
  - id: asks-itself
    failing:
      - an added item is counted
    message: call stack
    code:
      in: add
      has:
        - '\b(\w+)(: Bag<T>)? = \(?\w+(: \w+)?\)? =>[^;]*\b\1\('
    text: The new bag asks itself for the count, without end. A closure reads a variable
      when it is called, so the name it uses must still mean the old bag by then.
  - id: never-empty
    failing: [the empty bag holds nothing]
    text: >-
      The empty bag has to answer 0, whatever it is asked, and `count` has to pass that
      answer on. Neither `empty` nor `count` needs to change from the starter.
  - id: removes-them-all
    failing:
      - remove takes out just one
    passing:
      - removing what is not there leaves none
    code:
      in: remove
      has:
        - '=== \w+\)? (\? 0 :|(\{ )?return 0;)'
      lacks:
        - "- ?1|--"
    text: Removing one of two figs should leave one. Ask the old bag how many there were,
      and work from that number.
  - id: goes-into-debt
    failing:
      - removing what is not there leaves no debt
    passing:
      - remove takes out just one
    code:
      in: remove
      has:
        - ' - (1|\(|Number\()'
      lacks:
        - 'Math\.|[<>]=? [01]|[01] [<>]|[!=]==? 0|\|\||&&|if \(!|\?.*\?|if .*(if|\?) '
    text: A bag can end up holding -1 of an item, which swallows the next one added. Stop
      at zero in the function that `remove` returns; doing so in `count` is too late.
  - id: union-of-sets
    failing:
      - a union adds up the counts
    code:
      in: union
      has:
        - 'Math\.max\(|\(\w+\) (\|\||\?\?) \w+\('
      lacks:
        - ' \+ '
    text: Two figs tipped in with two figs make four. Taking the larger count, or the
      first that is not zero, is how sets are joined; here the counts add up.
  - id: removes-from-everything
    failing:
      - remove leaves the other items alone
    passing:
      - remove takes out just one
    code:
      in: remove
      has:
        - " - 1"
      lacks:
        - '\b(item [!=]=|[!=]= item\b|Object\.is)|= item\b'
    text: The bag from `remove` is asked about every item, not only the removed one. For
      any other it must pass on the old answer unchanged.
  - id: look-alike-items
    failing:
      - items are the same only when === says so
    passing:
      - an added item is counted
    code:
      has:
        - ' [!=]= item\b|\bitem [!=]= |String\(|JSON\.stringify\('
    text: >-
      Items that only look alike must be counted apart. `==`, `String` and
      `JSON.stringify` each blur some that `===` tells apart.
