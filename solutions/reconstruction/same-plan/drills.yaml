version: 1
drills:
  which-class-is-rebuilt:
    diagnoses:
      - names-the-class
      - skips-the-constructor
    vary:
      name:
        - Express
        - Sleeper
        - Freight
      way:
        - made: new Train()
          note: Naming the class always builds that class
        - made: new (this.constructor as typeof Train)()
          note: "`this.constructor` is the class of the object at hand"
        - made: "{ ...this }"
          note: A spread makes a plain object, with no class
        - made: Object.create(Object.getPrototypeOf(this))
          note: The new object has the subclass's prototype, though no constructor ran
    code: |
      class Train {
        again(): object { return $made; }
      }
      class $name extends Train {}
    value: new $name().again().constructor.name
    why: $note.

  the-arguments-that-it-needs:
    diagnoses:
      - loses-the-prior
    vary:
      a: 1..4
      b: 5..9
      way:
        - extra: ""
          note: "`this.constructor` finds the subclass, but passes it only the parent's arguments"
        - extra: again() { return new Boxed(this.size, this.bow); }
          note: The subclass overrides the method, and passes all that it needs
      usual:
        - ""
        - " = 0"
    code: |
      class Gift {
        constructor(public size: number) {}
        again() { return new (this.constructor as typeof Gift)(this.size); }
      }
      class Boxed extends Gift {
        constructor(size: number, public bow: number$usual) { super(size); }
        $extra
      }
    value: (new Boxed($a, $b).again() as Boxed).bow
    why: $note.

  the-type-this:
    diagnoses:
      - typed-as-the-parent
    vary:
      result:
        - this
        - Pet
      method:
        - bark
        - feed
      way:
        - who: dog
        - who: (dog as Pet)
        - who: dog.rename()
    code: |
      declare class Pet { rename(): $result; feed(): void }
      declare class Dog extends Pet { bark(): void }
      declare const dog: Dog;
    compiles: $who.rename().$method();
    why:
      A result of type `this` has the type of what the method was called on, while `Pet`
      forgets the subclass. `feed` is on every `Pet`, and `bark` only on a `Dog`.
