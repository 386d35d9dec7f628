ladder:
  - Imagine the starter with all its types deleted, since that is what runs. What is `S`
    then? Which value does know how to read a title?
  - A destructuring pattern is worked through from top to bottom. Each default runs only if
    its value is `undefined`, and sees only the names above it. `||` and `??` each have a
    wider idea of "missing".
  - One pattern can hold all six fields. Start with `source`, and place every other field
    below the ones that its default mentions. The result then only lists the six names.

diagnoses:
  - id: asks-the-type
    failing: [the answer compiles and keeps to the rules]
    message: only refers to a type
    code:
      has:
        - '\bS\.\w'
    text: Types are erased before the code runs, so a type has no methods to call. The
      `source` in the options is a value, and has them.
  - id: out-of-order
    failing: [a source alone fills in every field]
    message: before initialization
    text: A default uses a name that has not been given its value yet. The order that
      counts is the order in your code, not the order in the caller's object.
  - id: falsy-is-missing
    failing: ["an explicit 0, empty string or false is kept"]
    passing: [a source alone fills in every field]
    text: >-
      A given `0`, `""` or `false` is replaced by a default. Any test of truth takes all
      three for missing; only `undefined` should count.
  - id: eager-defaults
    failing: [a source is not asked for what was given]
    passing: [a source alone fills in every field]
    code:
      has:
        - '(title|chapters|cover): (options\.)?source\.\w+\(|(const|let) \w+ = (options\.)?source\.(read|find)'
    text: The source is asked even when the caller has supplied the answer. An object of
      defaults, or an argument to a function, is worked out whether or not it is used.
  - id: asks-twice
    failing: [a source is asked each question once]
    passing: [a source alone fills in every field]
    code:
      has:
        - '(readTitle|readChapters|findCover)\(.*\1\('
    text: >-
      `openBook` must not put a question to the source twice, and each call of a method
      asks it anew. Keep each answer under a name, and let later defaults use that name.
  - id: asks-later
    failing: [a source is asked each question once]
    passing: [a source alone fills in every field]
    message: expected [] to
    code:
      has:
        - '\bget (title|chapters|cover)\(\)|\bget(\(\)|:)|new Proxy'
    text: >-
      The source has not been asked anything by the time `openBook` returns. A getter puts
      its work off until someone reads the field, and the book has to be filled in during
      the call.
  - id: ignores-given-fields
    failing: [a default follows the fields that were given]
    passing: [a source alone fills in every field]
    code:
      has:
        - 'finished[^,;]*\.length|findCover\((options\.)?source\.readTitle|unread (=|\?\?) (options\.)?source\.readChapters'
    text: >-
      A default that goes back to an earlier value skips over what the caller gave.
      `cover` must follow the book's `title`, `unread` its `chapters`, and `finished` its
      `unread`.
  - id: null-is-missing
    failing: ["a cover of null is kept, and no other is looked for"]
    passing: ["an explicit 0, empty string or false is kept"]
    text: >-
      A cover of `null` is treated as missing. Here it is an answer, and only `undefined`
      calls for the default. Mind that `??`, `== null` and tests of truth cannot tell the
      two apart.
  - id: spread-keeps-undefined
    failing: [an option that is undefined gets its default]
    passing: [a source alone fills in every field]
    text: >-
      An option that is set to `undefined` does not get its default. Go by its value, and
      not by whether its key is there, as a spread or the `in` operator would.
  - id: fills-the-options
    failing: [the options are left unchanged]
    passing: [a source alone fills in every field]
    text: The book must be a new object that holds the same source. Writing defaults into
      `options`, with `??=` or `Object.assign`, makes them look given on the next call.
  - id: signature-changed
    failing: [the book keeps its source's own type]
    code:
      has:
        - 'options: BookOptions<Source>|\): Book<Source>'
    text: >-
      The result has to be a `Book<S>`, with `S` taken from the options. The type
      parameter is no use at run time, but it is what lets a caller reach their own
      source's fields. Keep it.
  - id: options-loosened
    failing: ["the source is required, and each option has its field's type"]
    text:
      The parameter no longer means what `BookOptions<S>` does. The starter's signature
      was right, and only its body needed work.
