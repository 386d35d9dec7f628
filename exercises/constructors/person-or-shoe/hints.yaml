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
    text: The constructor sets every field, and then returns something else. `new` gives
      the caller that returned object, here the shoe, and the person is lost.
  - id: returns-a-copy
    failing: [new Person gives a Person]
    code:
      in: Person
      has:
        - 'return (\{|Object\.assign\(\{)'
    text: What comes out has a person's fields, but it is a plain object that the
      constructor returned. A spread or a literal does not keep the class. Let `new` give
      back `this`.
  - id: loose-shoe
    failing: [a shoe keeps its owner's name and its size]
    text: >-
      The `Shoe` class no longer stores both of its values. It was right in the starter;
      only `Person` needed mending.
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
    text: The default person has the right values, but is not built afresh. Call the
      constructor inside `defaultPerson`, each time it runs.
