import fc from "fast-check";
import { expect, test } from "vitest";
import type { Kind, Signature } from "./given";
import { AmbiguityError, isSubkind, kindOf, NoMethodError } from "./given";
import { MethodTable, struct } from "./method-table";

/** A table in which each method returns its own signature. */
function tableOf(name: string, signatures: Signature[]): MethodTable {
  const table = new MethodTable(name);
  for (const signature of signatures)
    table.define([...signature], () => signature.join());
  return table;
}

/** A call's result, or its dispatch error as plain data. */
function outcome(table: MethodTable, ...args: unknown[]): unknown {
  try {
    return table.call(...args);
  } catch (error) {
    if (!(error instanceof NoMethodError || error instanceof AmbiguityError)) throw error;
    const candidates = error.candidates.map((signature) => signature.join()).sort();
    return { error: error.name, call: `${error.table}(${error.kinds})`, candidates };
  }
}

test("a NoMethodError says what was called and lists every signature once", () => {
  const area = tableOf("area", [["Number"], ["Scalar", "Boolean"], ["Number"]]);
  expect(outcome(area, "wide", 2)).toEqual({
    error: "NoMethodError",
    call: "area(Text,Number)",
    candidates: ["Number", "Scalar,Boolean"],
  });
  expect(outcome(new MethodTable("idle"))).toEqual({
    error: "NoMethodError",
    call: "idle()",
    candidates: [],
  });
  const other = tableOf("area", [[], ["Any", "Any", "Any"]]);
  expect(outcome(other, undefined), "a second table with the same name").toEqual({
    error: "NoMethodError",
    call: "area(Any)",
    candidates: ["", "Any,Any,Any"],
  });
});

/** Every order of the items. */
function orders<T>(items: T[]): T[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first, at) =>
    orders(items.filter((_, other) => other !== at)).map((rest) => [first, ...rest]),
  );
}

test("an AmbiguityError lists only the methods that nothing beats", () => {
  const blend = tableOf("blend", [
    ["Any", "Any", "Any"],
    ["Scalar", "Any", "Any"],
    ["Boolean", "Any", "Any"],
    ["Any", "Text", "Any"],
    ["Any", "Any", "Scalar"],
    ["Number", "Text", "Number"],
  ]);
  expect(outcome(blend, true, "x", 1)).toEqual({
    error: "AmbiguityError",
    call: "blend(Boolean,Text,Number)",
    candidates: ["Any,Any,Scalar", "Any,Text,Any", "Boolean,Any,Any"],
  });

  // The first beats the next two, and neither of those beats the other.
  const rivals: Signature[] = [
    ["Number", "Number", "Any"],
    ["Number", "Any", "Any"],
    ["Any", "Number", "Any"],
    ["Any", "Any", "Number"],
  ];
  for (const order of orders(rivals)) {
    expect(
      outcome(tableOf("f", order), 1, 2, 3),
      `defined as ${order.join("; ")}`,
    ).toEqual({
      error: "AmbiguityError",
      call: "f(Number,Number,Number)",
      candidates: ["Any,Any,Number", "Number,Number,Any"],
    });
  }
});

const within = (narrow: Signature, wide: Signature) =>
  narrow.length === wide.length && narrow.every((kind, at) => isSubkind(kind, wide[at]));

/** What the rules make of a call to `tableOf("f", signatures)`. */
function ruledOutcome(signatures: Signature[], args: unknown[]): unknown {
  const kinds = args.map(kindOf);
  const failure = (error: string, listed: Signature[]) => {
    const candidates = [...new Set(listed.map(String))].sort();
    return { error, call: `f(${kinds})`, candidates };
  };
  const fitting = signatures.filter((each) => within(kinds, each));
  if (fitting.length === 0) return failure("NoMethodError", signatures);
  const winner = fitting.find((each) => fitting.every((other) => within(each, other)));
  if (winner) return winner.join();
  const unbeaten = fitting.filter((each) =>
    fitting.every((other) => !within(other, each) || within(each, other)),
  );
  return failure("AmbiguityError", unbeaten);
}

/** A call of up to five arguments, with signatures of which many fit it. */
const calls = fc
  .array(fc.constantFrom<unknown>(1, 0, Number.NaN, false, "", null, undefined, [1]), {
    maxLength: 5,
  })
  .chain((args) => {
    const kinds: Kind[] = ["Any", "Scalar", "Number", "Boolean", "Text"];
    const above = (arg: unknown) => kinds.filter((kind) => isSubkind(kindOf(arg), kind));
    const fitting = fc.tuple(...args.map((arg) => fc.constantFrom(...above(arg))));
    const arbitrary = fc.array(fc.constantFrom(...kinds), { maxLength: 4 });
    const signatures = fc.array(fc.oneof(fitting, fitting, arbitrary), { maxLength: 8 });
    return fc.record({ args: fc.constant(args), signatures });
  });

test("in any table, a method runs exactly when it beats all the others that fit", () => {
  const examples: { args: unknown[]; signatures: Signature[] }[] = [
    {
      args: [1, 1],
      signatures: [
        ["Number", "Any"],
        ["Any", "Scalar"],
      ],
    },
    {
      args: [1, 1],
      signatures: [
        ["Number", "Any"],
        ["Any", "Number"],
        ["Scalar", "Scalar"],
      ],
    },
    {
      args: [1, 1],
      signatures: [
        ["Number", "Any"],
        ["Any", "Number"],
        ["Number", "Number"],
      ],
    },
    {
      args: [1, undefined],
      signatures: [["Number"], ["Any", "Any"], ["Number", "Text"]],
    },
    { args: [true], signatures: [["Boolean"], ["Scalar"], ["Any"], ["Number"]] },
    {
      args: [1, 1, 1, 1, ""],
      signatures: [
        ["Any", "Any", "Any", "Any", "Text"],
        ["Any", "Any", "Any", "Any", "Any"],
        ["Any", "Any", "Any", "Any", "Number"],
      ],
    },
  ];
  fc.assert(
    fc.property(calls, ({ args, signatures }) => {
      expect(outcome(tableOf("f", signatures), ...args)).toEqual(
        ruledOutcome(signatures, args),
      );
    }),
    { numRuns: 50, examples: examples.map((example) => [example]) },
  );

  for (const value of [undefined, null, 0, "", false, [1, 2], {}]) {
    const ran: string[] = [];
    const echo = new MethodTable("echo");
    echo.define(["Any", "Any"], () => ran.push("the loser"));
    echo.define(["Text", "Any"], (...args) => {
      ran.push(`the winner, with ${args.length} arguments`);
      return args[1];
    });
    expect(echo.call("a", value), "a method that returns its argument").toBe(value);
    echo.call("a", value);
    expect(ran, "what ran in two calls").toEqual(
      new Array(2).fill("the winner, with 2 arguments"),
    );
  }

  const relay = tableOf("relay", [["Any"]]);
  relay.define(["Number"], () => new MethodTable("idle").call());
  expect(outcome(relay, 1), "a winner that throws").toMatchObject({ call: "idle()" });
});

test("a method defined after a call is used by the next call", () => {
  const show = tableOf("show", [["Any"]]);
  expect(show.call(1)).toBe("Any");
  show.define(["Scalar"], () => "narrower");
  expect(show.call(1)).toBe("narrower");
  show.define(["Scalar"], () => "replaced");
  expect([show.call(1), show.call("a")]).toEqual(["replaced", "Any"]);
  expect(() => show.call(1, 2)).toThrow(NoMethodError);
  show.define(["Number", "Any"], () => "late");
  expect(show.call(1, 2)).toBe("late");
  show.define(["Any", "Number"], () => "rival");
  expect(() => show.call(1, 2)).toThrow(AmbiguityError);
});

test("a struct has just its two default constructors, and refuses what cannot convert", () => {
  const tag = struct("Tag", ["Text", "Number"], []);
  expect(outcome(tag, "alone")).toEqual({
    error: "NoMethodError",
    call: "Tag(Text)",
    candidates: ["Any,Any", "Text,Number"],
  });
  expect(tag.call("on", false)).toEqual({ type: "Tag", values: ["on", 0] });
  expect(() => tag.call(1, 2)).toThrow(/cannot convert Number to Text/);
  const row = struct("Row", ["Scalar", "Any", "Boolean", "Number", "Number"]);
  const [first, second] = [
    row.call(true, false, true, 0, true),
    row.call(0, null, false, false, 7),
  ];
  expect(first).toEqual({ type: "Row", values: [true, false, true, 0, 1] });
  expect(second).toEqual({ type: "Row", values: [0, null, false, 0, 7] });
  expect(() => row.call(0, 0, 1, 0, 0)).toThrow(/cannot convert Number to Boolean/);
  expect(outcome(row)).toMatchObject({
    candidates: ["Any,Any,Any,Any,Any", "Scalar,Any,Boolean,Number,Number"],
  });
  row.define(["Text"], (...args) => args);
  expect(row.call("a"), "what an outer constructor is given").toEqual(["a"]);

  tag.define(["Text", "Number"], () => "replaced");
  expect(tag.call("on", true), "the converting one, once the other is replaced").toEqual({
    type: "Tag",
    values: ["on", 1],
  });
});

test("a struct whose fields are all Any can be built", () => {
  expect(struct("Box", ["Any"]).call(true)).toEqual({ type: "Box", values: [true] });
  expect(struct("Unit", []).call()).toEqual({ type: "Unit", values: [] });
  for (const value of [undefined, null, [1, 2]]) {
    expect(struct("Box", ["Any"]).call(value)).toEqual({ type: "Box", values: [value] });
  }
  expect(outcome(struct("Pair", ["Any", "Any"]))).toMatchObject({
    candidates: ["Any,Any"],
  });
});

test("every inner constructor is defined, and its make converts", () => {
  const score = struct(
    "Score",
    ["Text", "Number"],
    [
      { signature: ["Boolean", "Text"], body: (make, won, who) => make(who, won) },
      { signature: [], body: (make) => make("nobody", 0) },
    ],
  );
  expect(score.call(true, "Ola")).toEqual({ type: "Score", values: ["Ola", 1] });
  expect(score.call()).toEqual({ type: "Score", values: ["nobody", 0] });
  expect(() => score.call("Ola", 1)).toThrow(NoMethodError);
  expect(outcome(score, 1)).toEqual({
    error: "NoMethodError",
    call: "Score(Number)",
    candidates: ["", "Boolean,Text"],
  });

  const box = struct(
    "Box",
    ["Number"],
    [
      { signature: ["Number"], body: () => "replaced by the next" },
      { signature: ["Number"], body: (_make, ...args) => args },
      { signature: ["Any"], body: (make, value) => make(value) },
      { signature: ["Boolean"], body: () => undefined },
    ],
  );
  expect([box.call(4), box.call(true)], "what the bodies return").toEqual([
    [4],
    undefined,
  ]);
  expect(() => box.call("four")).toThrow(/cannot convert Text to Number/);
});

test("an outer constructor with the inner one's signature replaces it and calls itself", () => {
  const age = struct(
    "Age",
    ["Number"],
    [{ signature: ["Number"], body: (make, n) => make(n) }],
  );
  let calls = 0;
  // The count stands in for the stack, which this would otherwise fill.
  age.define(["Number"], (years) => (++calls < 50 ? age.call(years) : "overflow"));
  expect(age.call(7)).toBe("overflow");
});
