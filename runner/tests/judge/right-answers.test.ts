import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../base/text.ts";
import { failures, useJudge } from "./fixture.ts";
import { BOX, GREET, RIGHT, withDouble } from "./sample.ts";

const judge = useJudge();
const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVES = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16 from PowerShell": (text) => utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "UTF-16 big-endian": (text) => utf16(`\uFEFF${text}`).swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "mixed line ends": (text) => text.replace("\n", "\r\n").replace("{\n", "{\r"),
  "no-break spaces": (text) => text.replaceAll("return ", "return\u00A0"),
  "zero-width spaces": (text) => text.replaceAll("return ", "return \u200B"),
  "a closing Ctrl-Z": (text) => `${text}\x1a`,
};

describe.each(Object.entries(SAVES))("saved as %s", (_, save) => {
  test("a right answer passes", async () => {
    expect(failures(await judge(save(`// café, naïve\n${withDouble("return n * 2;")}`)))).toEqual([]);
  });

  test("line numbers stay true", async () => {
    const verdict = await judge(
      save(`// café\n${withDouble('const s: string = n;\nthrow new Error("here");')}`),
    );
    expect(verdict.checks.slice(0, 2).map(({ problems }) => problems[0].line)).toEqual([3, 4]);
  });
});

test("a legacy code page outside a comment is named as the cause", async () => {
  const { checks, score } = await judge(Buffer.from(`${RIGHT}const word = "café";`, "latin1"));
  expect(checks[0].message).toMatch(/code page.*UTF-8[\s\S]*sample\.ts:4/);
  expect(score).toBe(0);
});

test("a legacy no-break space, and UTF-16 without a mark, are named as the cause", async () => {
  const spaced = await judge(Buffer.from(RIGHT.replace("return ", "return\u00A0"), "latin1"));
  expect(spaced.checks[0].message).toMatch(/code page.*UTF-8/);
  expect((await judge(utf16(RIGHT))).checks[0].message).toMatch(/without a byte-order mark.*UTF-8/);
});

test("any text reads back the same from each Unicode encoding", () => {
  const texts = fc.string({ unit: "grapheme" }).map((text) => `// a comment, for a start ${text}`);
  fc.assert(
    fc.property(texts, (text) => {
      for (const bytes of [Buffer.from(text), Buffer.from(`\uFEFF${text}`), utf16(`\uFEFF${text}`)]) {
        expect(decodeText(bytes)).toEqual({ text, exact: true });
      }
    }),
    { seed: 1 },
  );
});

// Each snippet computes `two`, so that it has to work and not merely compile.
test.each(
  Object.entries({
    "extra exports and unused variables": "export const two = 2; export default class {} let unused = 0;",
    "#private and accessor":
      "class A { #n = 1; accessor m = 1; sum() { return this.#n + this.m; } } const two = new A().sum();",
    enums: "enum E { One = 1, Two } const enum F { Zero } const two = E.Two + F.Zero;",
    namespaces: "namespace N { export const n = 2; } import m = N.n; const two = m;",
    "parameter properties": "class A { constructor(readonly n: number) {} } const two = new A(2).n;",
    generators: "function* g() { yield 1; yield 1; } const two = [...g()].length;",
    decorators:
      "const twice = (f: () => number, _: unknown) => () => f() * 2; class A { @twice static one() { return 1; } } const two = A.one();",
    "syntax that only the compiler's own parser knows":
      "const o = { d: <T>(f: T, _: unknown) => f }; class A { @o.d! m() { return 1; } @o!.d n() { return 1; } } namespace global { export const two = new A().m() + new A().n(); } const two = global.two;",
    "patterns that look like newer ones":
      "const two = [/(?<a>x)(?<=a>)[(?<a>]\\(?<a>/, /[(?i:]\\(?i:/].length;",
    "top-level await and timers":
      "const two = await new Promise<number>((done) => setTimeout(() => done(2), 60_000));",
    "an awaited pause":
      "await new Promise((done) => setTimeout(done, 5)); await new Promise<void>((done) => setTimeout(done)); const two = 2;",
    "an Error subclass that sets name":
      'class E extends RangeError { constructor() { super("x"); this.name = "ab"; this.message = ""; Error.captureStackTrace(this, E); } } const two = String(new E()).length;',
    "an own toString":
      'const o: object = {}; o.toString = () => "2"; const a = [1]; a.push = () => 1; const f = () => 0; f.toString = () => "1"; const two = Number(String(o)) * a.push(5) * Number(String(f));',
    "a prototype written by hand":
      "function F() {} F.prototype = {}; F.prototype.constructor = F; F.prototype.valueOf = () => 2; const two = +Object.create(F.prototype);",
    "an error class written by hand":
      "function E() {} E.prototype = Object.create(Error.prototype); E.prototype.constructor = E; const two = E.prototype.constructor === E ? 2 : 0;",
    "an own iterator, constructor and then":
      "const a = [5]; a[Symbol.iterator] = () => [1, 1].values(); a.constructor = Map; const p = Promise.resolve(); p.then = p.then.bind(p); const two = [...a].length;",
    "keys named like built-ins":
      "const counts: Record<string, number> = {}; for (const k of ['constructor', 'toString']) counts[k] = 1; const two = Object.keys(counts).length;",
    "an Array subclass": "class A extends Array<number> {} const two = A.of(1).map((n) => n + 1)[0];",
    structuredClone:
      "const o = { m: new Map([[1, new Int32Array([2])]]), self: {} }; o.self = o; const c = structuredClone(o); const two = c !== o && c.self === c ? c.m.get(1)![0] : 0;",
    console:
      'console.table([1]); console.group("g"); console.time(); console.timeEnd(); console.count(); console.dir({}); console.groupEnd(); const two = 2;',
    "a wait for the clock": "const end = Date.now() + 50; while (Date.now() < end); const two = 2;",
    "its own source": 'const two = (() => "ab").toString().match(/"(.*)"/)![1].length;',
    "an import of the given code":
      'import { Ruler, type Size } from "./given.js"; export { type Size }; const two: Size = new Ruler().length() / 15;',
    "the names of CommonJS":
      "const exports = 1; const require = 1; const module = 0; const two = { exports }.exports + require + module;",
    "a promise left rejected": 'Promise.reject(new Error("ignored")); const two = 2;',
    "a shebang": "#!/usr/bin/env node\nconst two = 2;",
    "directives and any in prose":
      '// Never write @ts-ignore, any or "as" here.\n/* @ts-nocheck\n is bad */ const two = ["// @ts-ignore", `as any`].length;',
  }),
)("ordinary TypeScript passes: %s", async (_, code) => {
  const answer = `${code}\nexport const double = (n: number): number => n * two;\n${BOX}${GREET}`;
  expect(failures(await judge(answer, { forbid: ["any", "cast"] }))).toEqual([]);
});

test("chance, the clock, the time zone and the locale are fixed", async () => {
  const answer = `${RIGHT}console.log(new Date().toString(), (1234.5).toLocaleString(), new Intl.DateTimeFormat().format());
    console.log(Math.random(), performance.now(), Date());`;
  const first = await judge(answer);
  expect(first.output).toMatch(/^Mon Jan 01 2024 00:00:00 GMT\+0000 .* 1,234\.5 1\/1\/2024\n0\.\d+ /);
  expect(await judge(answer)).toEqual(first);
});

test("no Node gives an answer built-ins that Node 20 lacks", async () => {
  const { output } = await judge(`${RIGHT}
    const newer = [[Map, "groupBy"], [new Set(), "union"], [[].values(), "map"], [Promise, "try"], [globalThis, "Iterator"]] as const;
    console.log(newer.some(([owner, name]) => name in owner), "dispose" in Symbol);`);
  expect(output).toBe("false true\n");
});

test("a name that is left out says why, and gives no advice on settings that the judge ignores", async () => {
  const { checks } = await judge(
    `${RIGHT}fetch("x"); Map.groupBy([], String); process.exit(); document.title;`,
  );
  expect(checks[0].problems.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^TS\d+: [^?]*leaves out "fetch" on purpose: .*network\.$/),
    expect.stringMatching(/^TS\d+: [^?]*An answer can use ES2023[^?]*$/),
    expect.stringMatching(/^TS\d+: [^?]*leaves out "process" on purpose[^?]*$/),
    expect.stringMatching(/^TS\d+: [^?]*leaves out "document" on purpose[^?]*$/),
    expect.stringMatching(/ReferenceError: fetch is not defined\. The judge leaves out/),
  ]);
});

test("a regular expression that Node 20 lacks fares the same on every Node", async () => {
  for (const pattern of ["(?<a>x)|(?<a>y)", "(?i:a)b"]) {
    const { checks, score } = await judge(`${RIGHT}/${pattern}/;`);
    expect([score, checks[0].message]).toEqual([
      0,
      expect.stringMatching(/more than ES2023[\s\S]*sample\.ts:4/),
    ]);
    const { output } = await judge(`${RIGHT}try { RegExp("${pattern}"); } catch { console.log("refused"); }`);
    expect(output).toBe("refused\n");
  }
});
