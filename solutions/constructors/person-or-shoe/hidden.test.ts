import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { defaultPerson, Person, Shoe } from "./person-or-shoe";

const sizes = fc.integer({ min: 15, max: 55 });

test("any person keeps what they were given, and wears a real Shoe", () => {
  const ages = fc.integer({ min: 1, max: 120 });
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), ages, sizes, (name, age, size) => {
      const person = new Person(name, age, size);
      // A namesake who comes later must change nothing.
      new Person(name, age + 1, size + 1);
      expect(person).toBeInstanceOf(Person);
      expect(person.shoe).toBeInstanceOf(Shoe);
      expect([person.name, person.age]).toEqual([name, age]);
      expect([person.shoe.name, person.shoe.size]).toEqual([name, size]);
    }),
    {
      numRuns: 50,
      examples: [
        ["", 0.25, 0],
        [" mira de Wit ", 34.5, 38.5],
        ["Nobody", 969, 120],
      ],
    },
  );
});

test("an age of 0 is accepted", () => {
  expect(new Person("Baby", 0, 16).age).toBe(0);
  expect(() => new Person("Baby", -0, 16), "-0 is not below 0").not.toThrow();
});

test("every negative age is refused, and the message mentions age", () => {
  for (const age of [-0.5, -2, -1000, -Number.MIN_VALUE, Number.NEGATIVE_INFINITY]) {
    expect(() => new Person("Ola", age, 40)).toThrow(RangeError);
    expect(() => new Person("Ola", age, 40)).toThrow(/age/i);
  }
});

test("each default person is a new Person with a shoe of their own", () => {
  const [first, second] = [defaultPerson(), defaultPerson()];
  expect(first).toBeInstanceOf(Person);
  expect(first.shoe).toBeInstanceOf(Shoe);
  expect(second).toBeInstanceOf(Person);
  expect([second.name, second.age, second.shoe.size]).toEqual(["Nobody", 0, 20]);
  expect(first.shoe.name).toBe("Nobody");
  expect(first === second, "two calls gave the same person").toBe(false);
  expect(first.shoe === second.shoe, "two people share one shoe").toBe(false);
});

test("a shoe keeps its owner's name and its size", () => {
  const shoe = new Shoe("Ola", 44);
  expect([shoe.name, shoe.size]).toEqual(["Ola", 44]);
});

test("a person and a shoe have the stated types", () => {
  expectTypeOf<Person["name"]>().toEqualTypeOf<string>();
  expectTypeOf<Shoe["name"]>().toEqualTypeOf<string>();
  expectTypeOf<Person["age"]>().toEqualTypeOf<number>();
  expectTypeOf<Person["shoe"]>().toEqualTypeOf<Shoe>();
  expectTypeOf<Shoe["size"]>().toEqualTypeOf<number>();
  expectTypeOf(defaultPerson).returns.toEqualTypeOf<Person>();
});
