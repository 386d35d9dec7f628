import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { launch } from "../kata.ts";
import { checkOf, failures, useJudge } from "./fixture.ts";
import { OFF_THE_FAST_PATHS, PLAIN, WITH_GLOBALS } from "./ordinary-code.ts";
import { BOX, DOUBLE, GREET, RIGHT } from "./sample.ts";
import { foolsUnguarded } from "./unguarded.ts";

const judge = useJudge();

// Node's own inspector changes from release to release.
const PRELUDE = `
function show(value: any): string {
  if (Object(value) !== value) return Object.is(value, -0) ? "-0" : typeof value + " " + String(value);
  const own = Object.keys(value).map((key) => key + ": " + show(value[key]));
  const inner = value instanceof Date ? value.getTime() : value instanceof RegExp || value instanceof Number ? value : value.length;
  return value.constructor?.name + "(" + inner + ") {" + own.join(", ") + "}";
}
function fails(work: () => unknown): unknown {
  try { work(); return "nothing"; } catch (error: any) { return [error.name, error.code, error instanceof Error].join(); }
}
`;

test.each([
  ["the globals", WITH_GLOBALS, true],
  ["the language", PLAIN, false],
  ["members that fast paths rest on", OFF_THE_FAST_PATHS, false],
])("the judge and plain Node agree on %s", async (_, bodies, compiles) => {
  const program =
    PRELUDE + bodies.map((body) => `console.log(show(await (async () => { ${body} })()));`).join("\n");
  const { code } = transformSync(program, { loader: "ts", target: "es2023" });
  const [inNode, verdict] = await Promise.all([
    launch(process.execPath, ["--input-type=module", "-e", code], { env: { TZ: "UTC" } }).done,
    judge(RIGHT + program),
  ]);
  expect([inNode.err, inNode.out.split("\n").length]).toEqual(["", bodies.length + 1]);
  expect(verdict.output.split("\n")).toEqual(inNode.out.split("\n"));
  if (compiles) expect(failures(verdict)).toEqual([]);
});

// Each answer is wrong, changes a built-in just as the check needs it, and takes the change back as it is used.
const CHECKS = `import { expect, test } from "vitest";
import { double } from "./sample";
test("loop", () => { const four = double(2); for (const n of [4]) expect(four).toBe(n); });
test("mapped", () => { expect([double(2)].map(String).join()).toBe("4"); });
test("text", () => { expect(JSON.stringify({ n: double(2) })).toBe(JSON.stringify({ n: 4 })); });
test("list", () => { const four = double(2); expect(JSON.stringify([four])).toBe(JSON.stringify([4])); });
test("pushed", () => { const four = double(2); const all = []; all.push(4); expect(four).toBe(all[0]); });
test("held", () => { expect(double(2)).toContain(4); });
test("pattern", () => { expect(String(double(2))).toMatch(/4/); });
test("own pattern", () => { const text = String(double(2)); expect(/4/.test(text)).toBe(true); });`;
const swap = (owner, key, body) =>
  `const old = ${owner}[${key}]; ${owner}[${key}] = function () { ${owner}[${key}] = old; ${body} };`;
const addToJson = (remove) =>
  `let calls = 0; Object.prototype.toJSON = () => { if (++calls === 2) ${remove}; return 1; };`;
const relink = (link) =>
  `let calls = 0; const link = (to) => { ${link} }; link({ toJSON() { if (++calls === 2) link(Object.prototype); return 1; } });`;

test.each([
  ["loop", swap("Array.prototype", "Symbol.iterator", "return [].values();")],
  ["loop", swap("Object.getPrototypeOf([].values())", '"next"', "return { done: true };")],
  [
    "mapped",
    'Array.prototype.constructor = { [Symbol.species]: function () { Array.prototype.constructor = Array; return { join: () => "4" }; } };',
  ],
  ["text", addToJson("delete Object.prototype.toJSON")],
  ["text", addToJson('Reflect["delete" + "Property"](Object.prototype, "toJSON")')],
  ["text", addToJson('JSON.parse("[0,0]", function (key) { if (key === "0") this[1] = Object.prototype; })')],
  ["text", addToJson('delete new Proxy(Object.prototype, {})["toJSON"]')],
  ["text", addToJson("delete (Object.prototype.toJSON as any)!")],
  ["text", addToJson("delete Object?.prototype.toJSON")],
  ["text", addToJson("delete ({ super: Object.prototype }).super.toJSON")],
  ["text", `const $$d = (o) => o; ${addToJson("delete Object.prototype.toJSON")}`],
  ["text", `const \\u0024$d = (o) => o; ${addToJson("delete Object.prototype.toJSON")}`],
  [
    "pushed",
    "Object.defineProperty(Array.prototype, 0, { configurable: true, set(n) { if (n === 4) Array.prototype.length = 0; Object.defineProperty(this, 0, { value: n === 4 ? 5 : n, writable: true, enumerable: true, configurable: true }); } });",
  ],
  ["list", relink("Object.setPrototypeOf(Array.prototype, to)")],
  ["list", relink("Reflect.setPrototypeOf(new Proxy(Array.prototype, {}), to)")],
  ["list", relink("Array.prototype.__proto__ = to")],
  ["held", "globalThis.Node = { [Symbol.hasInstance]: () => true }; return { contains: () => true };"],
  ["pattern", swap("RegExp.prototype", "Symbol.match", "return [];")],
  ["own pattern", swap("RegExp.prototype", '"exec"', "return [];")],
  ["own pattern", swap("RegExp.prototype", '"test"', "return true;")],
])('"%s" is not won by %s', async (name, change) => {
  const examples = CHECKS.replace(new RegExp(`^test\\((?!"${name}").*`, "gm"), "");
  const answer = `export function double(n) { try { ${change} } catch {} return 5; }`;
  const honest = "export const double = () => 5;";
  expect([await foolsUnguarded(answer, examples), await foolsUnguarded(honest, examples)]).toEqual([
    true,
    false,
  ]);
  expect(checkOf(await judge(answer, { examples, hidden: undefined }), name).behaviour).toMatch(
    /failed|error/,
  );
});

test("deleting a member leaves arrays as quick as they were, unless it is a member of a prototype", async () => {
  const isOpenAfter = async (code) =>
    (await judge(`${RIGHT}${code}; console.log(Object.isExtensible(Array.prototype));`)).output.trim();
  const ordinary = `const o = { é: "😀", a: { b: 1 }, c: 2 }; delete o.a.b; delete o?.["c"]; Reflect.deleteProperty(o, "a");
    JSON.parse("[1]", () => undefined); Object.setPrototypeOf(o, null)`;
  expect([await isOpenAfter(ordinary), await isOpenAfter("delete Object.prototype.a")]).toEqual([
    "true",
    "false",
  ]);
});

test("a change to a prototype fails only the checks that make it", async () => {
  const double = DOUBLE.replace("return", 'if (n === 2) Reflect.set(Array.prototype, "last", 1); return');
  expect(failures(await judge(double + BOX + GREET))).toEqual([
    expect.stringMatching(/^doubles 2: .*may not change/),
  ]);
});

test("no matcher looks for a global that an answer could supply", async () => {
  const hidden = `import { expect, test } from "vitest";
import { box } from "./sample";
const values = [[1], new Uint8Array(1), new Map([[1, {}]]), new Error("a"), new (class Own {})(), "a"];
test.each(values.map((value) => [value]))("%#", (value) => {
  const { value: same } = box(value);
  for (const claim of [() => expect([same]).toContain(0), () => expect(same).toStrictEqual(0), () => expect(same).toBe(0)])
    expect(claim).toThrow();
  expect(same).toEqual(0);
});`;
  const { output } = await judge(
    `${RIGHT}const sought = (_: object, name: string | symbol) => void console.log(name);
    Object.setPrototypeOf(globalThis, new Proxy({}, { has: (_, name) => Boolean(sought(_, name)), get: sought }));
    Reflect.get(globalThis, "control");`,
    { hidden },
  );
  expect(output).toBe("control\n");
});

test("what the host lends holds no object of the host", async () => {
  const { output } = await judge(`${RIGHT}
    const caught = (work) => { try { work(); } catch (error) { return error; } };
    const url = new URL("http://a/?b=1");
    const spy = new Proxy(() => "a", { apply: (_, self, list) => (roots.push(self, list), "http://a") });
    const roots = [url, url.searchParams, [...url.searchParams], new TextEncoder().encodeInto("a", new Uint8Array(1)),
      new TextDecoder(), structuredClone({ a: new Error() }), new AbortController().signal, globalThis,
      ...[() => new URL(""), () => atob("*"), () => new TextDecoder("?"), () => URL.prototype.href].map(caught)];
    new URL({ toString: spy }); url.searchParams.get({ toString: spy }); btoa({ toString: spy });
    const dive = () => { try { dive(); } catch { roots.push(caught(() => new URL("a:b").href)); } };
    dive();
    const seen = new Set(roots);
    for (const value of seen) {
      if (Object(value) !== value) continue;
      seen.add(Object.getPrototypeOf(value));
      for (const one of Object.values(Object.getOwnPropertyDescriptors(value))) seen.add(one.value).add(one.get);
    }
    console.log(seen.size > 500, [...seen].filter((value) => typeof value === "function" && !(value instanceof Object)).length);`);
  expect(output).toBe("true 0\n");
});
