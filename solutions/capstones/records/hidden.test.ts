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

const isDefined = (value: unknown): boolean => value !== undefined;

function expectRefusal(call: () => unknown, kind: ErrorConstructor, word: string): void {
  expect(call, `a ${kind.name} that says "${word}"`).toThrow(kind);
  expect(call, `a ${kind.name} that says "${word}"`).toThrow(word);
}

test("a default is called only for a value that is left out or undefined", () => {
  let calls = 0;
  const Box = untyped()
    .field("item", isDefined, () => `default ${++calls}`)
    .build();
  for (const item of [0, "", false, null, Number.NaN]) {
    expect(new Box({ item }).item).toBe(item);
  }
  expect(calls, "the calls of a default that was not needed").toBe(0);
  expect(new Box({}).item).toBe("default 1");
  expect(new Box({ item: undefined }).item).toBe("default 2");
});

test("lines run once, from the top, and see the fields above them", () => {
  const seen: unknown[] = [];
  const noting = (line: string, result: unknown) => (earlier: object) => {
    seen.push([line, { ...earlier }]);
    return result;
  };
  const Row = untyped()
    .field("a", isNumber, noting("a", 1))
    .derive("b", noting("b", 2))
    .check("never", noting("check", true))
    .field("c", isNumber, noting("c", 3))
    .field("d", isNumber)
    .derive("e", noting("e", 5))
    .build();
  const row = new Row({ d: 4 });
  expect([row.b, row.b, row.e]).toEqual([2, 2, 5]);
  expect(seen).toStrictEqual([
    ["a", {}],
    ["b", { a: 1 }],
    ["check", { a: 1, b: 2 }],
    ["c", { a: 1, b: 2 }],
    ["e", { a: 1, b: 2, c: 3, d: 4 }],
  ]);
});

test("a failed check is a RangeError with its message, and stops the lines below", () => {
  const derived: number[] = [];
  const Share = untyped()
    .field("people", isNumber)
    .check("nobody came", ({ people }) => people > 0)
    .derive("each", ({ people }) => derived.push(people))
    .check("too few", ({ people }) => people > 1)
    .field("dish", isText)
    .build();
  expectRefusal(() => new Share({ people: 0, dish: 7 }), RangeError, "nobody came");
  expect(derived, "what was derived after a failed check").toEqual([]);
  expect(() => new Share({ people: 1, dish: "pie" })).toThrow(/^too few$/);
  expect(new Share({ people: 2, dish: "pie" }).dish).toBe("pie");
});

test("a wrong or missing value is a TypeError that names its field", () => {
  const Size = sizeClass();
  expectRefusal(() => new Size({ width: "wide" }), TypeError, "width");
  expectRefusal(() => new Size({ depth: 1 }), TypeError, "width");
  expectRefusal(() => new Size({ width: 1, depth: null }), TypeError, "depth");
  const Odd = untyped()
    .field("count", isNumber, () => "none")
    .build();
  expectRefusal(() => new Odd({}), TypeError, "count");
});

test("an unknown or derived key is a TypeError, unless it holds undefined", () => {
  const Size = sizeClass();
  expectRefusal(() => new Size({ width: 2, height: 1 }), TypeError, "height");
  expectRefusal(() => new Size({ width: 2, height: null }), TypeError, "height");
  expectRefusal(() => new Size({ area: 4, width: 2 }), TypeError, "area");
  const size = new Size({ width: 2, area: undefined, height: undefined });
  expect({ ...size }).toStrictEqual({ width: 2, depth: 2, area: 4 });
});

test("fields come in the order of their lines, and cannot be assigned", () => {
  const Size = sizeClass();
  const size = new Size({ depth: 2, width: 3 });
  expect(Object.keys(size)).toEqual(["width", "depth", "area"]);
  for (const name of ["width", "depth", "area"]) {
    expect(() => Object.assign(size, { [name]: 9 }), `assigning to ${name}`).toThrow(
      TypeError,
    );
  }
  expect({ ...size }).toEqual({ width: 3, depth: 2, area: 6 });
});

test("a record keeps the input's values, and leaves the input alone", () => {
  const Note = untyped()
    .field("tags", isTextList)
    .field("title", isText, () => "untitled")
    .derive("count", ({ tags }) => tags.length)
    .build();
  const tags = ["red"];
  const input = { tags };
  const note = new Note(input);
  expect(input, "the input, afterwards").toStrictEqual({ tags: ["red"] });
  input.tags = [];
  expect(note.tags, "the very list that was given").toBe(tags);
});

test("a definition can be continued in two ways", () => {
  const named = untyped().field("name", isText);
  const Before = named.build();
  const Pet = named.field("legs", isNumber, () => 4).build();
  const Loud = named.derive("shout", ({ name }) => name.toUpperCase()).build();
  named.check("never holds", () => false);
  for (const Named of [Before, named.build()]) {
    expect({ ...new Named({ name: "Rex" }) }).toStrictEqual({ name: "Rex" });
    expectRefusal(() => new Named({ name: "Rex", legs: 4 }), TypeError, "legs");
  }
  expect({ ...new Pet({ name: "Rex" }) }).toStrictEqual({ name: "Rex", legs: 4 });
  expect({ ...new Loud({ name: "Rex" }) }).toStrictEqual({ name: "Rex", shout: "REX" });
});

test("with makes all its changes at once, and alters nothing old", () => {
  const Span = untyped()
    .field("from", isNumber)
    .field("to", isNumber)
    .check("backwards", ({ from, to }) => from <= to)
    .build();
  const span = new Span({ from: 1, to: 2 });
  expect({ ...span.with({ from: 5, to: 6 }) }).toEqual({ from: 5, to: 6 });
  expect({ ...span.with({ to: 0, from: -1 }) }).toEqual({ from: -1, to: 0 });
  const changes = { to: 9 };
  span.with(changes);
  expect(changes, "the changes, afterwards").toStrictEqual({ to: 9 });
  expect({ ...span }, "the old record").toEqual({ from: 1, to: 2 });
});

test("with keeps what is left out or undefined, even a default", () => {
  const Size = sizeClass();
  const size = new Size({ width: 3 });
  expect({ ...size.with({ width: 5 }) }).toEqual({ width: 5, depth: 3, area: 15 });
  const changes = { width: undefined, depth: undefined, area: undefined };
  expect({ ...size.with({ depth: 2 }).with(changes) }).toEqual({
    width: 3,
    depth: 2,
    area: 6,
  });
});

test("with refuses what new refuses", () => {
  const Size = sizeClass();
  const size = new Size({ width: 3 });
  expectRefusal(() => size.with({ height: 1 }), TypeError, "height");
  expectRefusal(() => size.with({ area: 9 }), TypeError, "area");
  expectRefusal(() => size.with({ depth: null }), TypeError, "depth");
  expectRefusal(() => size.with({ width: -1 }), RangeError, "too narrow");
});

test("with replaces a field whole, whatever it holds", () => {
  const Size = sizeClass();
  const Box = untyped().field("item", isDefined).field("label", isText).build();
  for (const old of [{ width: 1, depth: 2 }, [1, 2], new Size({ width: 1 })]) {
    const box = new Box({ item: old, label: "a" });
    expect(box.with({ label: "b" }).item, "an item that was left out").toBe(old);
    for (const item of [{ width: 5 }, null, 0]) {
      expect(box.with({ item }).item).toBe(item);
    }
  }
});

test("with keeps a subclass, and runs its constructor once", () => {
  let made = 0;
  class Rug extends sizeClass() {
    readonly price: number;
    constructor(input: object) {
      super(input);
      made += 1;
      this.price = this.area * 10;
    }
  }
  class Runner extends Rug {}
  const next = new Runner({ width: 1 }).with({ width: 2, depth: 3 });
  expect(next).toBeInstanceOf(Runner);
  expect(next.price, "a field of the subclass").toBe(60);
  expect(made, "constructor calls for one new and one with").toBe(2);
});

test("a nested field takes an instance of its class, or its default", () => {
  const Size = sizeClass();
  class Tile extends Size {}
  const start = untyped().field("side", isNumber, () => 2);
  const Room = start
    .nested("floor", Size, ({ side }) => new Size({ width: side }))
    .build();
  const Wall = start.nested("tile", Tile).build();
  const tile = new Tile({ width: 1 });
  expect(new Room({ floor: tile }).floor).toBe(tile);
  expect(new Room({ side: 3 }).floor.area).toBe(9);
  expect(new Room({}).floor, "a second default").not.toBe(new Room({}).floor);
  for (const wrong of [undefined, null, { width: 1 }, new Size({ width: 1 })]) {
    expectRefusal(() => new Wall({ tile: wrong }), TypeError, "tile");
  }
});

test("a deep change rebuilds each level once, as its own class, and shares the rest", () => {
  const Size = sizeClass();
  class Tile extends Size {}
  let made = 0;
  const Pair = (Inner: unknown) =>
    untyped()
      .nested("left", Inner)
      .nested("right", Inner)
      .derive("area", ({ left, right }) => {
        made += 1;
        return left.area + right.area;
      })
      .build();
  const Room = Pair(Size);
  const Flat = Pair(Room);
  const House = Pair(Flat);
  const tile = new Tile({ width: 1 });
  const room = new Room({ left: tile, right: tile });
  const flat = new Flat({ left: room, right: room });
  const house = new House({ left: flat, right: flat });
  made = 0;
  const changes = () => ({
    left: { right: { left: { width: 5 }, right: { depth: 3 } } },
  });
  const given = changes();
  const next = house.with(given);
  expect([house.area, next.area], "the old area and the new").toEqual([8, 14]);
  expect(made, "how many houses, flats and rooms were made").toBe(3);
  expect(next.left.right.left).toBeInstanceOf(Tile);
  expect(next.right === flat, "the other flat is shared").toBe(true);
  expect(next.left.left === room, "the other room is shared").toBe(true);
  expect(given, "the changes, afterwards").toStrictEqual(changes());
});

test("a deep change must pass the lines of every level", () => {
  const Size = sizeClass();
  const Room = untyped()
    .nested("size", Size)
    .field("limit", isNumber, () => 10)
    .check("too big", ({ size, limit }) => size.area <= limit)
    .build();
  const room = new Room({ size: new Size({ width: 2 }) });
  expectRefusal(() => room.with({ size: { width: 0 } }), RangeError, "too narrow");
  expectRefusal(() => room.with({ size: { width: 9 } }), RangeError, "too big");
  expectRefusal(() => room.with({ size: { area: 1 } }), TypeError, "area");
  expect(room.with({ size: { width: 9 }, limit: 20 }).size.area).toBe(18);
});

test("anything but a plain object replaces a nested record", () => {
  const Size = sizeClass();
  const Room = untyped().nested("floor", Size).build();
  const Strip = untyped().field("width", isNumber).build();
  const room = new Room({ floor: new Size({ width: 2 }) });
  const floor = new Size({ width: 7 });
  expect(room.with({ floor }).floor).toBe(floor);
  expect(room.with({ floor: undefined }).floor).toBe(room.floor);
  for (const wrong of [null, 3, [], new Strip({ width: 1 })]) {
    expectRefusal(() => room.with({ floor: wrong }), TypeError, "floor");
  }
});

const isFinish = (value: unknown): value is "matt" | "gloss" =>
  value === "matt" || value === "gloss";

test("each field is read-only, and has the type that its line gives", () => {
  const Wall = record().field("height", isNumber).build();
  const Paint = record()
    .field("name", isText)
    .field("finish", isFinish)
    .field("tags", isTextList, () => [])
    .nested("wall", Wall)
    .nested("spare", Wall, ({ wall }) => wall)
    .check("too low", ({ wall }) => wall.height > 0)
    .derive("tall", ({ wall }) => wall.height > 2)
    .build();
  const paint = new Paint({
    name: "sage",
    finish: "matt",
    wall: new Wall({ height: 3 }),
  });
  expectTypeOf(paint.name).toEqualTypeOf<string>();
  expectTypeOf(paint.finish).toEqualTypeOf<"matt" | "gloss">();
  expectTypeOf(paint.tags).toExtend<readonly string[]>();
  expectTypeOf(paint.tags[0]).toEqualTypeOf<string>();
  expectTypeOf(paint.wall.height).toEqualTypeOf<number>();
  expectTypeOf(paint.spare.height).toEqualTypeOf<number>();
  expectTypeOf(paint.tall).toEqualTypeOf<boolean>();
  const _calls = () => {
    // @ts-expect-error a field is read-only
    paint.name = "moss";
    // @ts-expect-error a field with a default is read-only
    paint.tags = [];
    // @ts-expect-error a nested field is read-only
    paint.wall = new Wall({ height: 1 });
    // @ts-expect-error a derived field is read-only
    paint.tall = true;
    // @ts-expect-error there is no such field
    paint.colour;
  };
});

test("an input with a missing, wrong, unknown or derived field does not compile", () => {
  const Wall = record().field("height", isNumber).build();
  const Room = record()
    .field("name", isText)
    .field("doors", isNumber, () => 1)
    .nested("wall", Wall)
    .nested("spare", Wall, ({ wall }) => wall)
    .derive("open", ({ doors }) => doors > 0)
    .check("no name", ({ name }) => name !== "")
    .build();
  const wall = new Wall({ height: 2 });
  expectTypeOf(new Room({ name: "den", wall }).doors).toEqualTypeOf<number>();
  const _calls = () => {
    new Room({ name: "den", wall, doors: 2, spare: wall });
    // @ts-expect-error the name is missing
    new Room({ wall });
    // @ts-expect-error the wall is missing
    new Room({ name: "den" });
    // @ts-expect-error doors is a number
    new Room({ name: "den", wall, doors: "two" });
    // @ts-expect-error a number is not a Wall
    new Room({ name: "den", wall: 2 });
    // @ts-expect-error a number is not a Wall, even where there is a default
    new Room({ name: "den", wall, spare: 2 });
    // @ts-expect-error there is no field called windows
    new Room({ name: "den", wall, windows: 2 });
    const held = { name: "den", wall, open: true };
    // @ts-expect-error open is derived, even in a variable
    new Room(held);
  };
});

test("a line's function is typed with the fields above it, and no others", () => {
  const Wall = record().field("height", isNumber).build();
  const start = record()
    .field("name", isText)
    .derive("letters", ({ name }) => name.length);
  const reads = (earlier: { readonly name: string; readonly letters: number }) =>
    earlier.letters;
  start.field("size", isNumber, reads);
  start.derive("size", ({ letters }) => expectTypeOf(letters).toEqualTypeOf<number>());
  const _calls = () => {
    // @ts-expect-error a default cannot read its own field
    start.field("size", isNumber, (earlier) => earlier.size);
    // @ts-expect-error nor can the default of a nested field
    start.nested("wall", Wall, (earlier) => earlier.wall);
    // @ts-expect-error nor can a derived field
    start.derive("size", (earlier) => earlier.size);
    // @ts-expect-error there is no size above this check
    start.check("too small", (earlier) => earlier.size > 0);
    // @ts-expect-error a name is no default for a number
    start.field("size", isNumber, ({ name }) => name);
    // @ts-expect-error a number is no default for a Wall
    start.nested("wall", Wall, () => 3);
  };
});

test("a line keeps the types of the fields and inputs above it", () => {
  const Wall = record().field("height", isNumber).build();
  const Hut = record()
    .field("name", isText)
    .field("doors", isNumber, () => 1)
    .derive("open", ({ doors }) => doors > 0)
    .nested("front", Wall)
    .nested("back", Wall, ({ doors }) => new Wall({ height: doors + 1 }))
    .field("beds", isNumber)
    .field("guests", isNumber, ({ doors }) => doors + 1)
    .check("shut", ({ open, doors }) => open && doors < 9)
    .derive("full", ({ beds, guests }) => guests >= beds)
    .build();
  const front = new Wall({ height: 2 });
  const hut = new Hut({ name: "bothy", front, beds: 2 });
  expectTypeOf(hut.doors).toEqualTypeOf<number>();
  expectTypeOf(hut.open).toEqualTypeOf<boolean>();
  const _calls = () => {
    // @ts-expect-error the name is missing
    new Hut({ front, beds: 2 });
    // @ts-expect-error the front is missing
    new Hut({ name: "bothy", beds: 2 });
    // @ts-expect-error open is derived
    new Hut({ name: "bothy", front, beds: 2, open: true });
  };
});

test("with returns the type of the subclass", () => {
  class Wall extends record().field("height", isNumber).build() {
    describe(): string {
      return `${this.height} high`;
    }
  }
  class Room extends record().nested("wall", Wall).build() {
    readonly lit: boolean = true;
  }
  const room = new Room({ wall: new Wall({ height: 2 }) });
  const next = room.with({ wall: { height: 3 } }).with({});
  expectTypeOf(next.lit).toEqualTypeOf<boolean>();
  expectTypeOf(next.wall.with({ height: 4 }).describe()).toEqualTypeOf<string>();
});

test("wrong, unknown and derived changes do not compile, at any depth", () => {
  const isSpot = (value: unknown): value is { x: number; y: number } => value !== null;
  const Wall = record()
    .field("height", isNumber)
    .field("finish", isFinish, (): "matt" | "gloss" => "matt")
    .derive("tall", ({ height }) => height > 2)
    .build();
  const isWall = (value: unknown): value is InstanceType<typeof Wall> =>
    value instanceof Wall;
  const Room = record()
    .nested("wall", Wall, () => new Wall({ height: 2 }))
    .field("spot", isSpot)
    .field("sample", isWall)
    .build();
  const Flat = record().nested("room", Room).field("floor", isNumber).build();
  const wall = new Wall({ height: 3 });
  const room = new Room({ spot: { x: 0, y: 0 }, sample: wall });
  const flat = new Flat({ room, floor: 1 });
  expectTypeOf(flat.with({ room, floor: 2 }).floor).toEqualTypeOf<number>();
  const _calls = () => {
    flat.with({ room: { wall: { finish: "gloss" }, spot: { x: 1, y: 2 } } });
    flat.with({ room: { wall, sample: wall }, floor: undefined });
    // @ts-expect-error only with takes a plain object for a nested record
    new Room({ spot: room.spot, sample: wall, wall: { height: 1 } });
    // @ts-expect-error there is no field called lift
    flat.with({ floor: 2, lift: true });
    // @ts-expect-error a room is not a number
    flat.with({ room: 3 });
    // @ts-expect-error "satin" is not a finish
    flat.with({ room: { wall: { finish: "satin" } } });
    // @ts-expect-error a wall has no colour
    flat.with({ room: { wall: { height: 1, colour: "red" } } });
    // @ts-expect-error a field is replaced whole, so a spot needs its y
    flat.with({ room: { spot: { x: 1 } } });
    // @ts-expect-error a field is replaced whole, even if it holds a record
    room.with({ sample: { height: 1 } });
    const held = { height: 1, tall: true };
    // @ts-expect-error tall is derived, even in a variable
    wall.with(held);
    // @ts-expect-error tall is derived, however deep it is
    flat.with({ room: { wall: held } });
  };
});

test("a line keeps the types of the changes above it", () => {
  const Wall = record().field("height", isNumber).build();
  const Hut = record()
    .field("name", isText)
    .field("doors", isNumber, () => 1)
    .derive("open", ({ doors }) => doors > 0)
    .nested("front", Wall)
    .nested("back", Wall, ({ doors }) => new Wall({ height: doors + 1 }))
    .field("beds", isNumber)
    .field("guests", isNumber, ({ doors }) => doors + 1)
    .check("shut", ({ open, doors }) => open && doors < 9)
    .derive("full", ({ beds, guests }) => guests >= beds)
    .build();
  const front = new Wall({ height: 2 });
  const hut = new Hut({ name: "bothy", front, beds: 2 });
  expectTypeOf(hut.with({}).beds).toEqualTypeOf<number>();
  const _calls = () => {
    hut.with({ front: { height: 3 }, back: {} });
    // @ts-expect-error a name is a string, whatever else is changed
    hut.with({ name: 1, guests: 3 });
    const held = { open: false, guests: 3 };
    // @ts-expect-error open is derived, whatever else is changed
    hut.with(held);
    // @ts-expect-error guests is a number, whatever else is changed
    hut.with({ name: "shed", guests: "three" });
  };
});
