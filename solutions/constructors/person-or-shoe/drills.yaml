version: 1
drills:
  what-new-gives:
    diagnoses: [returns-the-shoe]
    vary:
      own: [Ada, Mira, Omar]
      other: [Rex, Tom, Zoe]
      ending:
        - line: 'return { name: "$other" };'
          note: returns an object, so `new` throws away the one that it was building
        - line: 'if (name === "Ada") return { name: "$other" };'
          note: returns another object only for Ada, and only then does `new` throw away the one that it was building
        - line: "if (name) return;"
          note: returns no object, so `new` gives the one that it was building
        - line: "return this;"
          note: returns the very object that `new` was building, which changes nothing
    code: |
      class Pet {
        constructor(public name: string) {
          $line
        }
      }
    value: new Pet("$own").name
    why: The constructor $note.

  still-an-instance:
    diagnoses: [returns-a-copy, returns-the-shoe]
    vary:
      size: 36..46
      result:
        - made: "{ ...this }"
          note: "A spread copies the fields into a plain object, which is no `Shoe`"
        - made: "{ size: size + 1 }"
          note: "A literal has the right shape, but it is no `Shoe`"
        - made: "Object.assign(this, { size: size + 1 })"
          note: "`Object.assign` changes its first argument and returns it, so this is still the `Shoe`"
        - made: "Object.assign({}, this)"
          note: "`Object.assign` returns its first argument, here a plain object"
    code: |
      class Shoe {
        constructor(public size: number) {
          return $made;
        }
      }
      const shoe = new Shoe($size);
    value: "[shoe instanceof Shoe, shoe.size]"
    why: "`new` gives whatever object the constructor returns. $note."

  what-may-be-returned:
    diagnoses: [returns-the-shoe]
    vary:
      age: 1..80
      result:
        - { made: "shoe", note: "The shoe has no `age`" }
        - { made: "{ ...shoe }", note: "A copy of the shoe still has no `age`" }
        - made: "{ ...shoe, age: $age }"
          note: "This has a `name` and an `age`, and only the shape counts"
        - made: "Object.assign(shoe)"
          note: "With one argument, `Object.assign` is typed `any`, which fits everything"
    code: |
      const shoe = { name: "Ada", size: 38 };
    compiles: class Person { name = ""; age = $age; constructor() { return $made; } }
    why: What a constructor returns must fit its class. $note.
