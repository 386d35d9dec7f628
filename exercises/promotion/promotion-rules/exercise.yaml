version: 1
title: Bring your own rule
level: 3
order: 6
concept: A registry whose type grows with its contents keeps promotion open and checked
origin: Julia
starterPasses:
  - a rule works in the order in which it was stated
  - kinds with no rule of their own throw a TypeError that names both
needs:
  - constructors/overloads
  - constructors/equal-or-the-same
  - defaults/type-parameters
  - arguments/keys-and-the-types-behind-them
  - arguments/conditional-types
  - arguments/a-type-that-grows
  - arguments/who-chooses-a-type-parameter
  - invariants/refusing-a-call
  - promotion/who-decides-a-type-parameter
  - promotion/each-member-or-the-whole-union
steps:
  - name: Use a rule in both orders
    checks:
      - a rule works in the opposite order, and the results keep their places
      - a rule works in the order in which it was stated
      - a new kind's rule is called once for each promotion, in either order
      - two values of one kind come back as they are, with no rule
      - kinds with no rule of their own throw a TypeError that names both
  - name: Add rules safely
    checks:
      - adding a rule leaves the old registry as it was
      - a second rule for two kinds, or a rule for one kind, is refused by name
      - any string can be a kind
      - a registry has just the rules that were added to it, however many
  - name: Type the results
    checks:
      - the results are typed by the rule that applies
      - the opposite order has the same type, which may be a third one
      - two values of one kind keep their type
  - name: Refuse what cannot work
    checks:
      - two kinds with no rule do not compile
      - the types know only this registry's rules, and do not chain them
      - a union compiles only if every combination can be promoted
      - a rule must match its names, and give two results of one type
