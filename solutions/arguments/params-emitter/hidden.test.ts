import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { type Argument, type Call, type Instruction, isArray, run } from "./given";
import { emit } from "./params-emitter";

const plain = (name: string, fixed: number, ...args: Argument[]): Call => ({
  target: { name, fixed, params: false },
  args,
});

const variadic = (name: string, fixed: number, ...args: Argument[]): Call => ({
  target: { name, fixed, params: true },
  args,
});

const built = (name: string, ...values: unknown[]) => ({ name, values });

/** What an argument means, worked out without the machine. */
function meaning(argument: Argument): unknown {
  if (typeof argument === "string") return argument;
  if (isArray(argument)) return argument.map(meaning);
  const { name, fixed, params } = argument.target;
  const values = argument.args.map(meaning);
  if (!params) return { name, values };
  const rest = values.splice(fixed);
  const isPacked = rest.length === 1 && Array.isArray(rest[0]);
  return built(name, ...values, isPacked ? rest[0] : rest);
}

/** The calls inside an argument, in the order in which they must be constructed. */
function callsIn(argument: Argument): Call[] {
  if (typeof argument === "string") return [];
  if (isArray(argument)) return argument.flatMap(callsIn);
  return [...callsIn(argument.args), argument];
}

const namesConstructedBy = (code: readonly Instruction[]) =>
  code.flatMap((each) => (each.op === "construct" ? each.target.name : []));

function callsOver(argument: fc.Arbitrary<Argument>): fc.Arbitrary<Call> {
  return fc
    .tuple(fc.array(argument, { maxLength: 3 }), fc.nat(3), fc.boolean())
    .map(([args, fixed, params]) =>
      params
        ? variadic("Many", Math.min(fixed, args.length), ...args)
        : plain("Exact", args.length, ...args),
    );
}

function oneLevelAbove(inner: fc.Arbitrary<Argument>): fc.Arbitrary<Argument> {
  return fc.oneof(inner, fc.array(inner, { maxLength: 3 }), callsOver(inner));
}

test("a lone string or a lone call is wrapped in an array", () => {
  expect(run(emit(variadic("Tags", 0, "new")))).toEqual(built("Tags", ["new"]));
  const call = variadic("Shelf", 1, "top", plain("Jar", 0));
  expect(run(emit(call))).toEqual(built("Shelf", "top", [built("Jar")]));
  expect(run(emit(variadic("Tags", 0, "")))).toEqual(built("Tags", [""]));
});

test("an array among other params arguments is one element", () => {
  const first = variadic("Rows", 0, ["a", "b"], "c");
  expect(run(emit(first))).toEqual(built("Rows", [["a", "b"], "c"]));
  expect(run(emit(variadic("Rows", 0, [], [])))).toEqual(built("Rows", [[], []]));
  const last = variadic("Rows", 0, "a", ["b"]);
  expect(run(emit(last))).toEqual(built("Rows", ["a", ["b"]]));
});

test("only the arguments after the fixed ones can be the params array", () => {
  expect(run(emit(variadic("Row", 1, "id", ["a"])))).toEqual(built("Row", "id", ["a"]));
  expect(run(emit(variadic("Row", 1, ["a"])))).toEqual(built("Row", ["a"], []));
  const lone = (rest: Argument) => run(emit(variadic("Row", 2, "a", "b", rest)));
  expect(lone([])).toEqual(built("Row", "a", "b", []));
  expect(lone([["c"]])).toEqual(built("Row", "a", "b", [["c"]]));
});

test("any mix of strings, arrays and calls is built, and the call is left as it was", () => {
  const strings = fc.constantFrom("a", " B ", "", "0");
  const calls = callsOver(oneLevelAbove(oneLevelAbove(strings)));
  const packed = variadic("Many", 1, ["a"], [["0"], plain("Exact", 1, [])]);
  const examples: [Call][] = [
    [variadic("Many", 5, ..."abcdefghijklmnopq")],
    [plain("Exact", 7, ..."aabb", "", "0", " B ")],
    [variadic("Many", 1, packed, [packed, variadic("Many", 0), [[["a", "a"]]]])],
    [plain("Exact", 2, variadic("Many", 0, "a"), variadic("Many", 0, [], "a", packed))],
  ];
  fc.assert(
    fc.property(calls, (call) => {
      const before = JSON.stringify(call);
      const copy: Call = JSON.parse(before);
      expect(run(emit(copy))).toEqual(meaning(call));
      expect(JSON.stringify(copy), "the call after emit").toBe(before);
      const parts = callsIn(copy).flatMap((each) => [each, each.args, each.target]);
      expect(parts.every(Object.isExtensible), "the call is left unlocked").toBe(true);
    }),
    { numRuns: 40, examples },
  );
  const jar = plain("Jar", 0);
  const row = [jar, jar];
  const shelf = variadic("Shelf", 2, jar, row, row, jar);
  expect(run(emit(shelf)), "one call or array in several places").toEqual(meaning(shelf));
});

test("inner calls are constructed once each, from left to right", () => {
  const leaf = (name: string) => plain(name, 0);
  const calls = [
    variadic("Outer", 1, leaf("A"), leaf("B"), [leaf("C"), leaf("D")]),
    variadic("Outer", 2, leaf("A"), leaf("B"), [leaf("C"), leaf("D")]),
    plain("Outer", 3, [leaf("A"), leaf("B")], plain("D", 1, leaf("C")), leaf("E")),
    plain("Outer", 1, variadic("Inner", 0, leaf("A"), leaf("B"), leaf("C"))),
    variadic("Outer", 2, leaf("A"), leaf("A"), leaf("B"), leaf("B")),
  ];
  for (const call of calls) {
    const wanted = callsIn(call).map(({ target }) => target.name);
    expect(namesConstructedBy(emit(call))).toEqual(wanted);
  }
});

test("a wrong number of arguments is refused, and the constructor is named", () => {
  const wrong: [string, Call][] = [
    ["too few", plain("Pair", 2, "a")],
    ["none at all", plain("Pair", 2)],
    ["one array for two parameters", plain("Pair", 2, ["a", "b"])],
    ["too many", plain("Pair", 2, "a", "b", "c")],
    ["a spare array", plain("Pair", 2, "a", "b", [])],
    ["an argument for no parameters", plain("Pair", 0, "")],
    ["too few before params", variadic("Pair", 2, "a")],
    ["only an array before params", variadic("Pair", 2, ["a", "b"])],
    ["none before params", variadic("Pair", 1)],
  ];
  for (const [fault, call] of wrong) {
    const places: [string, Call][] = [
      ["the outer call", call],
      ["a fixed argument", plain("Outer", 2, "a", call)],
      ["a params argument", variadic("Outer", 0, "a", call)],
      ["a lone array", variadic("Outer", 0, [call])],
      ["a nested call", variadic("Outer", 1, [plain("Middle", 1, [call])])],
    ];
    for (const [place, outer] of places) {
      expect(() => emit(outer), `emit must refuse ${fault}, in ${place}`).toThrow(
        RangeError,
      );
      expect(() => emit(outer)).toThrow(/Pair/);
    }
  }
  expect(run(emit(plain("Jar", 0))), "a good call afterwards").toEqual(built("Jar"));
});

function fiftyThousandWords(fixed: number): Call {
  const args = Array<string>(50_000).fill("y");
  for (let at = 0; at < args.length; at += 7) args[at] = "x";
  return { target: { name: "Words", fixed, params: true }, args };
}

test("an outer call with 50,000 arguments, most of them fixed, keeps them all", () => {
  const code = emit(fiftyThousandWords(48_000));
  const stores = code.filter(({ op }) => op === "store");
  expect(stores.length, "the number of stores").toBeGreaterThanOrEqual(2000);
  expect(code.length - stores.length, "other instructions").toBeGreaterThan(50_000);
});

test("an inner call with 50,000 arguments is built", () => {
  const words = fiftyThousandWords(0);
  const page = variadic("Page", 0, "title", variadic("Part", 0, [words]));
  const result = run(emit(plain("Book", 1, page)));
  const wanted = built("Words", words.args);
  const book = built("Book", built("Page", ["title", built("Part", [wanted])]));
  const isWhole = JSON.stringify(result) === JSON.stringify(book);
  expect(isWhole, "the book holds every word, in order").toBe(true);
});

test("each emit gives a list of instructions of its own", () => {
  const first = emit(plain("First", 0));
  expectTypeOf(first).toExtend<readonly Instruction[]>();
  const second = emit(plain("Second", 0));
  expect([run(first), run(second)]).toEqual([built("First"), built("Second")]);
  const call = plain("Jar", 0);
  const code = emit(call);
  expect(emit(call) === code, "two emits of one call gave one list").toBe(false);
});
