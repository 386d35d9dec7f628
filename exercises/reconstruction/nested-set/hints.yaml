ladder:
  - Do the running code first, with loose types. If you already had the new `size`, how
    would you get the new room? And with the new room, the new list of rooms?
  - Go down by recursion and rebuild on the way back up. With no keys left, the answer is
    the value; otherwise it is this level with one child replaced. The type has the same
    shape. It splits the path at the first dot, looks that key up, and goes on with the
    rest.
  - "Write a type `Children<T>` that turns any level into a table from key to child: the
    hook's fields (`infer` them from `Rebuildable`), or keys of type `` `${number}` ``, or
    the object itself. Then `ValueAt<T, Path>` walks those tables, and is `never` for a
    bad key. Make the path a type parameter that extends `string`, so that its text is
    kept."

diagnoses:
  - id: skips-the-hook
    failing: [a room on the path is rebuilt by its hook]
    code:
      lacks: ['\w\[rebuild\]|[)\]]\[rebuild\]|\?\.\[rebuild\]|, rebuild\)']
    text: The room does not come back as a `Room` with the right size and area. No kind of
      copy runs a constructor. At each level, look for the `rebuild` hook first, and hand
      it the child that you have already rebuilt.
  - id: array-as-object
    failing: ["an array stays an array, and everything off the path is shared"]
    message: rooms is an array
    code:
      has: ['^(?!.*(isArray|instanceof Array))|isArray\(\w+\)\) return \{']
    text:
      An array on the path comes out as something else. `{ ...rooms }` is an object with
      keys `"0"` and `"1"`; arrays need a case of their own.
  - id: copies-too-much
    failing: ["an array stays an array, and everything off the path is shared"]
    message: is shared
    code:
      has: ['structuredClone|JSON\.parse']
    text:
      Parts that the path never touches are copied too. Each level needs only a shallow
      copy, with one child replaced and the others left as the same objects.
  - id: untyped-path
    failing: [a wrong path or a wrong value does not compile]
    code:
      has:
        [
          '^(?:(?!function setIn\b).)*function setIn(<[^(]*>)?\([^)]*(path: string|value: unknown)',
        ]
    text: >-
      The signature does not hold `value` to the type that is at `path`. Capture the
      path's text in a type parameter, follow it through the root's type, and give `value`
      the type that you reach.
  - id: every-field-settable
    failing: [a field that the hook does not take cannot be set]
    code:
      lacks: ['Rebuildable<infer|Parameters<|: infer \w+\)']
    text: >-
      For an object with a hook, a path may use only the keys of the hook's parameter, not
      all of the object's. Otherwise setting `area` compiles, and the hook quietly ignores
      it.
  - id: writes-in-place
    failing: [the old value is left as it was]
    text:
      Something in the old value has changed. Every level on the path needs a copy of its
      own before you write to it, arrays included.
  - id: own-keys-only
    failing: ["each hook on the path is called once, with only the changed field"]
    passing: [a room on the path is rebuilt by its hook]
    message: RangeError
    code:
      has: ['hasOwn|Object\.keys']
    text: >-
      A key that names a getter must not be refused as missing. A class keeps its getters
      on its prototype, where `Object.hasOwn` and `Object.keys` do not look; `in` does.
  - id: hook-gets-too-much
    failing: ["each hook on the path is called once, with only the changed field"]
    passing: [a room on the path is rebuilt by its hook]
    message: colour
    code:
      has: ['\[rebuild\]\(\{ \.\.\.']
    text: >-
      The hook is handed fields that did not change. It reads those from its own object,
      so pass it the one key and its new child, and nothing else.
  - id: needless-rebuild
    failing: [setting the value that is already there gives the root itself]
    code:
      lacks: ['Object\.is\(']
    text: >-
      Setting the value that is already there must give `root` itself. When a child comes
      back the same, by `Object.is`, its parent needs no rebuilding either. `===` is not
      quite that, for it says that `NaN` has changed.
  - id: flattens-instances
    failing: [an instance with no hook is refused with a TypeError that names the step]
    code:
      lacks: ['getPrototypeOf|\.constructor\b|__proto__']
    text: >-
      An object that has a class but no hook cannot be rebuilt safely, and a spread would
      strip it of that class. Look at its prototype, and throw a `TypeError` that names
      the key.
  - id: invents-a-step
    failing: [a step that is not there is refused with a RangeError that names it]
    code:
      lacks: ['\b(?!rebuild\b)[a-z]\w*\]? in [\w(]|hasOwn|Reflect\.has|=== undefined']
    text: >-
      A key that is not there must be a `RangeError` that names it. Types cannot know how
      long an array is, or what untyped code will pass. At each level, make sure that it
      is an object and has the key.
  - id: falsy-is-missing
    failing: ["a field that holds undefined, null or 0 is there, and can be set to those"]
    code:
      has: ['[\])] ===? undefined|if \(!\w+\[\w+\]\)']
      lacks: ['\b(?!rebuild\b)[a-z]\w* in [\w(]']
    text: A field can be there and hold `undefined`, `null` or `0`. Ask whether the key is
      `in` the level, not what its value is.
