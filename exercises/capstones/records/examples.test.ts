import { expect, expectTypeOf, test } from "vitest";
import { isNumber, isText, isTextList } from "./given";
import { record } from "./records";

// biome-ignore lint/suspicious/noExplicitAny: steps 1 to 3 are judged without your types
type Untyped = any;
type Reader = (earlier: Untyped) => unknown;
interface Loose {
  field(name: string, test: Reader, makeDefault?: Reader): Loose;
  nested(name: string, Class: unknown, makeDefault?: Reader): Loose;
  derive(name: string, compute: Reader): Loose;
  check(message: string, holds: Reader): Loose;
  build(): new (input: object) => Untyped;
}
const untyped = (): Loose => record() as unknown as Loose;

const sizeClass = () =>
  untyped()
    .field("width", isNumber)
    .field("depth", isNumber, ({ width }) => width)
    .check("too narrow", ({ width }) => width > 0)
    .derive("area", ({ width, depth }) => width * depth)
    .build();

test("a record holds its given, default and derived fields", () => {
  const Size = sizeClass();
  expect({ ...new Size({ width: 4, depth: 2 }) }).toEqual({
    width: 4,
    depth: 2,
    area: 8,
  });
  expect({ ...new Size({ width: 3 }) }).toEqual({ width: 3, depth: 3, area: 9 });
});

test("each record gets a default of its own", () => {
  const Note = untyped()
    .field("tags", isTextList, () => [])
    .build();
  new Note({}).tags.push("urgent");
  expect(new Note({}).tags, "the tags of a second note").toEqual([]);
});

test("with derives and checks again", () => {
  const Size = sizeClass();
  const size = new Size({ width: 4, depth: 2 });
  expect(size.with({ width: 5 }).area, "the area of 5 by 2").toBe(10);
  expect(() => size.with({ width: 0 })).toThrow(RangeError);
});

test("with reaches into a nested record", () => {
  const Size = sizeClass();
  const Room = untyped().field("name", isText).nested("size", Size).build();
  const hall = new Room({ name: "hall", size: new Size({ width: 4, depth: 2 }) });
  const wider = hall.with({ size: { width: 5 } });
  expect(wider.size.area, "the area of 5 by 2").toBe(10);
  expect(wider.name).toBe("hall");
});

test("the compiler knows the fields, and which must be given", () => {
  const Size = record()
    .field("width", isNumber)
    .field("depth", isNumber, ({ width }) => width)
    .build();
  expectTypeOf(new Size({ width: 3 }).depth).toEqualTypeOf<number>();
  const _calls = () => {
    // @ts-expect-error a width has no default
    new Size({ depth: 3 });
    // @ts-expect-error a width is a number
    new Size({ width: "three" });
  };
});

test("the compiler knows what with takes", () => {
  const Size = record().field("width", isNumber).field("depth", isNumber).build();
  const Room = record().field("name", isText).nested("size", Size).build();
  const hall = new Room({ name: "hall", size: new Size({ width: 4, depth: 2 }) });
  expectTypeOf(hall.with({ size: { width: 5 } }).size.depth).toEqualTypeOf<number>();
  const _calls = () => {
    // @ts-expect-error a name is a string
    hall.with({ name: 1 });
    // @ts-expect-error a size has no wdith
    hall.with({ size: { wdith: 5 } });
  };
});
