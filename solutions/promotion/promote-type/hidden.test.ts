import { expect, expectTypeOf, test } from "vitest";
import { KINDS, type Kind } from "./given";
import { type Promote, promoteType } from "./promote-type";

const none = undefined;

// The columns are in the order of KINDS.
const EXPECTED = {
  bool: ["bool", "int32", "float64", "bigint", none, none],
  int32: ["int32", "int32", "float64", "bigint", none, none],
  float64: ["float64", "float64", "float64", none, none, none],
  bigint: ["bigint", "bigint", none, "bigint", none, none],
  char: [none, none, none, none, "char", "string"],
  string: [none, none, none, none, "string", "string"],
} as const;

type Row<A extends Kind, Columns extends readonly Kind[] = typeof KINDS> = {
  [I in keyof Columns]: Promote<A, Columns[I]>;
};

test("the function gives the right answer for all 36 pairs", () => {
  for (const a of KINDS) {
    for (const [column, b] of KINDS.entries()) {
      expect(promoteType(a, b), `${a} with ${b}`).toBe(EXPECTED[a][column]);
    }
  }
});

test("Promote gives the right answer for all 36 pairs", () => {
  expectTypeOf<Row<"bool">>().toEqualTypeOf(EXPECTED.bool);
  expectTypeOf<Row<"int32">>().toEqualTypeOf(EXPECTED.int32);
  expectTypeOf<Row<"float64">>().toEqualTypeOf(EXPECTED.float64);
  expectTypeOf<Row<"bigint">>().toEqualTypeOf(EXPECTED.bigint);
  expectTypeOf<Row<"char">>().toEqualTypeOf(EXPECTED.char);
  expectTypeOf<Row<"string">>().toEqualTypeOf(EXPECTED.string);
});

test("a call is typed as its answer for all 36 pairs", () => {
  const boolRow = [
    promoteType("bool", "bool"),
    promoteType("bool", "int32"),
    promoteType("bool", "float64"),
    promoteType("bool", "bigint"),
    promoteType("bool", "char"),
    promoteType("bool", "string"),
  ] as const;
  expectTypeOf(boolRow).toEqualTypeOf(EXPECTED.bool);
  const int32Row = [
    promoteType("int32", "bool"),
    promoteType("int32", "int32"),
    promoteType("int32", "float64"),
    promoteType("int32", "bigint"),
    promoteType("int32", "char"),
    promoteType("int32", "string"),
  ] as const;
  expectTypeOf(int32Row).toEqualTypeOf(EXPECTED.int32);
  const float64Row = [
    promoteType("float64", "bool"),
    promoteType("float64", "int32"),
    promoteType("float64", "float64"),
    promoteType("float64", "bigint"),
    promoteType("float64", "char"),
    promoteType("float64", "string"),
  ] as const;
  expectTypeOf(float64Row).toEqualTypeOf(EXPECTED.float64);
  const bigintRow = [
    promoteType("bigint", "bool"),
    promoteType("bigint", "int32"),
    promoteType("bigint", "float64"),
    promoteType("bigint", "bigint"),
    promoteType("bigint", "char"),
    promoteType("bigint", "string"),
  ] as const;
  expectTypeOf(bigintRow).toEqualTypeOf(EXPECTED.bigint);
  const charRow = [
    promoteType("char", "bool"),
    promoteType("char", "int32"),
    promoteType("char", "float64"),
    promoteType("char", "bigint"),
    promoteType("char", "char"),
    promoteType("char", "string"),
  ] as const;
  expectTypeOf(charRow).toEqualTypeOf(EXPECTED.char);
  const stringRow = [
    promoteType("string", "bool"),
    promoteType("string", "int32"),
    promoteType("string", "float64"),
    promoteType("string", "bigint"),
    promoteType("string", "char"),
    promoteType("string", "string"),
  ] as const;
  expectTypeOf(stringRow).toEqualTypeOf(EXPECTED.string);
});

test("a union on either side gives the answer for each combination", () => {
  type Floats = "float64" | undefined;
  expectTypeOf<Promote<"int32" | "char", "float64">>().toEqualTypeOf<Floats>();
  expectTypeOf<Promote<"float64", "int32" | "char">>().toEqualTypeOf<Floats>();
  type Wide = "float64" | "bigint";
  expectTypeOf<Promote<"bool", Wide>>().toEqualTypeOf<Wide>();
  expectTypeOf<Promote<Wide, Wide>>().toEqualTypeOf<Wide | undefined>();
  expectTypeOf<Promote<Kind, Kind>>().toEqualTypeOf<Kind | undefined>();
  type Narrow = "bool" | "int32";
  type Text = "char" | "string";
  expectTypeOf<Promote<Wide, "bool">>().toEqualTypeOf<Wide>();
  expectTypeOf<Promote<Narrow, Narrow>>().toEqualTypeOf<Narrow>();
  expectTypeOf<Promote<Narrow, "int32">>().toEqualTypeOf<"int32">();
  expectTypeOf<Promote<"string", Text>>().toEqualTypeOf<"string">();
  expectTypeOf<Promote<Narrow, Text>>().toEqualTypeOf<undefined>();
  expectTypeOf<Promote<"bool" | "char", "int32" | "string">>().toEqualTypeOf<
    "int32" | "string" | undefined
  >();
  expectTypeOf<Promote<"int32", Kind>>().toEqualTypeOf<"int32" | Wide | undefined>();
});

test("a call with a kind that is not known until it runs may give undefined", () => {
  const withChar = (kind: Kind) => promoteType(kind, "char");
  expectTypeOf(withChar("bool")).toEqualTypeOf<"char" | "string" | undefined>();
  const _calls = (kind: Kind, wide: "float64" | "bigint") => {
    expectTypeOf(promoteType("string", kind)).toEqualTypeOf<"string" | undefined>();
    expectTypeOf(promoteType(wide, wide)).toEqualTypeOf<typeof wide | undefined>();
    expectTypeOf(promoteType("bool", wide)).toEqualTypeOf<typeof wide>();
    expectTypeOf(promoteType(wide, "int32")).toEqualTypeOf<typeof wide>();
  };
});

test("a name that is not a kind does not compile", () => {
  expectTypeOf(promoteType("bigint", "bool")).toEqualTypeOf<"bigint">();
  // @ts-expect-error "date" is not a kind, so it cannot be the first argument
  const _first = () => promoteType("date", "bool");
  // @ts-expect-error "date" is not a kind, so it cannot be the second argument
  const _second = () => promoteType("bool", "date");
  // @ts-expect-error Promote takes only kinds as A
  type _First = Promote<"date", "bool">;
  // @ts-expect-error Promote takes only kinds as B
  type _Second = Promote<"bool", "date">;
  // @ts-expect-error a string may be any name
  const _anyFirst = (name: string) => promoteType(name, "bool");
  // @ts-expect-error a string may be any name
  const _anySecond = (name: string) => promoteType("bool", name);
  // @ts-expect-error "date" is not a kind, even beside itself
  const _both = () => promoteType("date", "date");
});
