ladder:
  - Put `console.log(new Person("Mira", 34, 39))` at the end of the file and save. What
    class is the thing that you get?
  - "`new` hands back `this` without being asked. But when a constructor returns an object
    of its own, that object takes the place of `this`."
  - The constructor needs only a guard that throws, followed by the three assignments.
    `defaultPerson` then needs one line, which goes through that constructor.

diagnoses:
  - id: returns-the-shoe
    failing: [new Person gives a Person, a person has their age and their shoe]
    code:
      in: Person
      has:
        - 'return \(?(Object\.assign\()?(this\.shoe|new Shoe|shoe)\b'
    text: >-
      The constructor returns an object other than the person. `new` gives the caller that
      returned object, here the shoe, and the person is lost.
  - id: returns-a-copy
    failing: [new Person gives a Person]
    code:
      in: Person
      has:
        - 'return (\{|Object\.assign\(\{)'
    text: >-
      When a constructor returns a plain object, that comes out in place of the person. A
      spread or a literal does not keep the class. Let `new` give back `this`.
  - id: loose-shoe
    failing: [a shoe keeps its owner's name and its size]
    text: >-
      The `Shoe` class has to store both of its values as they are given. It was right in
      the starter; only `Person` needed mending.
  - id: refuses-zero
    failing: [an age of 0 is accepted]
    code:
      in: Person
      has:
        - 'if \((age (<= 0|< 1)\b|!age\b|!\(age > 0\))'
    text:
      Your guard also turns away an age of exactly `0`. A newborn has shoes too, and so
      does the default person.
  - id: plain-error
    failing: [a negative age is refused with a RangeError]
    code:
      in: Person
      lacks:
        - "RangeError"
    text:
      A negative age has to throw, and what it throws has to be a `RangeError`, so that
      a caller can tell a bad number from any other failure.
  - id: shared-default
    failing: [each default person is a new Person with a shoe of their own]
    passing: ["the default person is Nobody, aged 0, in size 20"]
    text: >-
      Each default person has to be built afresh, shoe and all: an object that is made
      once is shared by every caller. Call the constructor inside `defaultPerson`, each
      time it runs.
