ladder:
  - Write down the type that the compiler gives to each of `source`, `extra`, `details` and
    `status`. Only one of the four is what the table asks for.
  - Inference sees the first value and widens it one step, from `"draft"` to `string`. It
    cannot know what you will store later. And `{}` is not "an empty object", but the type
    of anything except `null` and `undefined`.
  - Name the union of values that a detail can have. Pass it to `new Map` as a type
    argument, and use it in a `Record` for `extra`. Then declare a result type, with a union
    of two literals for the status, and `S` still there for the source.

diagnoses:
  - id: strings-only
    failing: [the details take a number as well as a string]
    message: parameter of type 'string'
    code:
      has:
        - 'new Map\(\[\["language", "English"\]|Map<string, string>'
      lacks:
        - "Map<string, (?!string>)"
    text: To the compiler, the map that you return still holds only strings. Its value
      type is fixed where the map is made or declared, and later calls cannot widen it.
  - id: anything-goes
    failing: ["the details hold strings and numbers, and nothing else"]
    passing: [the details take a number as well as a string]
    text: >-
      The map's value type is not exactly strings and numbers. Watch for `unknown`, and
      for a bare `new Map()`, which holds `any`. Name the two in a union.
  - id: status-not-declared
    failing: ["the status can be draft or published, and nothing else"]
    code:
      lacks:
        - "published"
    text: The status has to be an assignable field with exactly two values. Left alone,
      `"draft"` widens to `string`; with `as const` it can never be published. Only an
      explicit union lies between the two.
  - id: extra-unchecked
    failing: ["extra takes strings and numbers, and nothing else"]
    code:
      has:
        - 'extra = \{\}(?! as)|extra\??: (object|\{\}|Record<string, (unknown|any)>)'
    text: The type of `extra` does not match the map's. Written loosely, or inferred from
      `{}`, it lets in almost anything. Annotate it as an object whose values are strings
      or numbers.
  - id: source-declared
    failing: [the source keeps its own type]
    code:
      has:
        - "source: (unknown|object|any)"
    text: The source is the one part that should be left to inference, as only the caller
      knows its type. Carry the type parameter through to the result.
  - id: follows-extra
    failing: [the type of the details does not depend on extra]
    passing: ["the details hold strings and numbers, and nothing else"]
    code:
      has:
        - 'makeBook<\w+, (\w+)\b.*Map<string, [^>]*\b\1\b'
    text: The map's type is inferred from `extra`, so a book whose first details are all
      strings has the old problem again. This type should be declared, not a parameter.
  - id: keys-widened
    failing: [the keys of the details are strings]
    passing: [the details take a number as well as a string]
    code:
      has:
        - "Map<(?!string,)"
    text: >-
      The keys have to stay strings. `Map` takes the key's type first and the value's
      second, and only the second needed widening.
  - id: one-map
    failing: [each book has details of its own]
    text: >-
      Books share one map. The type can be declared at the top of the file, but the map
      must be made inside `makeBook`.
  - id: language-wins
    failing: ["extra details are added, and may replace the language"]
    passing: [a new book is a draft in English]
    message: to deeply equal
    code:
      has:
        - '(\.\.\.extra|Object\.entries(<[^(]*>)?\(extra\)).*English|!details\.has\('
    text: The map should hold the language and every entry of `extra`, unchanged. Of two
      entries with one key the later wins, so the default language has to go in first.
  - id: behaviour-changed
    failing: [a new book is a draft in English]
    text:
      Only the types needed to change. With no `extra`, a book is still a `"draft"` whose
      one detail is its language.
