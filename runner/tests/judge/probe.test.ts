import { afterAll, beforeAll, expect, test } from "vitest";
import { loadKnownAnswers } from "../../catalog/known-answers.ts";
import { loadExercise, openPack } from "../../catalog/pack.ts";
import { Judge } from "../../judge/index.ts";
import { root, thorough } from "../kata.ts";
import { exercise, RIGHT, withDouble } from "./sample.ts";

let judge: Judge;
beforeAll(() => {
  judge = new Judge();
});
afterAll(() => judge.close());

const probe = async (text, checks = ["doubles 2"], options = { log: true }) =>
  judge.probe(await judge.prepare(exercise), text, checks, options);
const logOf = async (text) => (await probe(text)).checks[0].log;

function told(event) {
  const { kind, at, value, before, after } = event;
  const list = (values) => values.map((one) => `${one.name}=${one.value.text}`).join(" ");
  if (kind === "check") return "check";
  if (kind === "call")
    return `${at.code}(${list(event.args)}) from ${event.from?.line} -> ${(event.threw ?? event.returned)?.text}`;
  if (kind === "condition") return `${at.line} ${at.condition} ${at.outcome} ${list(event.operands)}`.trim();
  if (kind === "write") return `${at.line} ${event.how} ${event.target} ${before?.text} -> ${after?.text}`;
  return `${at.line} ${kind} ${value.text}`;
}

test("the log tells calls, conditions, writes and throws in order, with the values of that moment", async () => {
  const log = await logOf(
    withDouble(
      `const tally = new Tally();
      for (const step of [1]) tally.add(step);
      if (n > 1 && !tally.isEmpty) n++;
      switch (n) { case 2: break; case 3: throw new RangeError("odd"); }
      return 0;`,
      `class Tally { #seen: number[] = []; sum = 0;
        add(step: number, by = 5) { this.#seen.push(step); this.sum += by; }
        get isEmpty() { return (this.#seen[0] ?? 0) === 0; } }`,
    ),
  );
  expect(log.map(told)).toEqual([
    "check",
    "double(n=2) from undefined -> RangeError: odd",
    "10 declare this.#seen undefined -> []",
    "10 declare this.sum undefined -> 0",
    "2 declare tally undefined -> Tally { sum: 0, #seen: [] }",
    "3 declare step undefined -> 1",
    "11 default true",
    "Tally.add(step=1 by=5) from 3 -> undefined",
    "11 mutate this.#seen [] -> [1]",
    "11 assign this.sum 0 -> 5",
    "4 && true n=2",
    "Tally.isEmpty() from 4 -> false",
    "12 ?? false this.#seen[0]=1",
    "12 return false",
    "4 if true n=2 tally.isEmpty=false",
    "4 assign n 2 -> 3",
    "5 case false",
    "5 case true",
    "5 throw RangeError: odd",
  ]);
});

test("a value has an identity and the line that made it, also in an earlier check or at the top level", async () => {
  const text = withDouble(
    `kept ??= [n].map((one) => one);
    const [a, b] = Array(2).fill({}), copy = structuredClone({ inner: top }).inner, old = kept, first = top;
    return n * 2;`,
    "let kept: number[] | undefined;\nconst top = { ...{} };",
  );
  const { checks } = await probe(text, ["doubles 2", "doubles any number"], {
    log: ["doubles any number"],
    cases: { "doubles any number": "0/0" },
  });
  const { a, b, copy, old, first } = Object.fromEntries(checks[1].log.map((one) => [one.target, one.after]));
  expect(checks[0].log).toEqual([]);
  expect([a.id === b.id, copy.id === first.id]).toEqual([true, false]);
  expect([a, copy, old, first].map(({ made }) => `${made.line} ${made.during}`)).toEqual([
    "3 this-check",
    "3 this-check",
    "2 earlier-check",
    "9 top-level",
  ]);
});

test("each check has its own reach, and a failed property's log is of its counterexample", async () => {
  const text = withDouble("if (n > 500)\nreturn 0;\nreturn n * 2;");
  const { spots, checks, topLevel } = await probe(text, ["doubles 2", "doubles any number", "no such check"]);
  const lines = ({ reached }) => [...new Set(reached.map((id) => spots[id].line))].sort();
  expect(checks.map(({ failure, hidden }) => [failure, hidden])).toEqual([
    [undefined, false],
    ["assertion", true],
  ]);
  expect([topLevel, ...checks, checks[1].loggedCase].map(lines)).toEqual([
    [],
    [1, 2, 4],
    [1, 2, 3, 4],
    [1, 2, 3],
  ]);
  const callsIn = ({ log }) => log.filter(({ kind }) => kind === "call").map(told);
  expect(callsIn(checks[1])).toEqual(["double(n=501) from undefined -> 0"]);
  const cases = { [checks[1].name]: checks[1].loggedCase.path };
  const right = await probe(RIGHT, [checks[1].name], { log: true, cases });
  expect(callsIn(right.checks[0])).toEqual(["double(n=501) from undefined -> 1002"]);
});

test("no getter, trap or toString runs, and functions keep their names", async () => {
  const { checks } = await probe(
    withDouble(`let runs = 0;
    const trap = new Proxy({}, new Proxy({}, { get: () => void runs++ }));
    const all = [trap, Object.create(trap), { get a() { return runs++; }, toString() { return runs++; } }];
    const named = () => all, { fallback = () => 1 } = {} as any;
    named();
    return runs === 0 && named.name + fallback.name === "namedfallback" ? 4 : 0;`),
  );
  expect(checks[0].failure).toBeUndefined();
  expect(checks[0].log.map(told).join()).toContain(
    "[Proxy, {}, { a: (getter), toString: function toString }]",
  );
});

test("an overflow and an endless loop give a bounded log that ends at the failure", async () => {
  const overflow = (await probe(withDouble("return double(n + 1);"))).checks[0];
  expect([overflow.failure, overflow.log.length]).toEqual(["stack-overflow", 600]);
  expect(overflow.log.findLast(({ kind }) => kind === "call").depth).toBeGreaterThan(1000);
  const endless = await probe(withDouble("while (n > 0) n++;\nreturn n;"), ["doubles 2", "greets"], {
    log: true,
    checkMs: 150,
  });
  expect(endless.checks.map(({ failure }) => failure)).toEqual(["timeout", undefined]);
  expect(endless.checks[0].leftOut).toBeGreaterThan(100);
});

test("a top level that throws is recorded, and what cannot run gives nothing", async () => {
  const { topLevel, checks } = await probe(`${RIGHT}const fail = (): never => { throw 7; };\nfail();`);
  expect([topLevel.failure, checks]).toEqual(["thrown", []]);
  expect(topLevel.log.map(told)).toContain("fail() from 5 -> 7");
  expect(await probe("export function (")).toBeUndefined();
  expect(await probe(`${RIGHT}import.meta;`)).toBeUndefined();
});

test("unusual syntax keeps its meaning", async () => {
  const text = withDouble(
    `const none = undefined as { f(): { a: number[] } } | undefined, list: number[] = []
    none?.f().a.push(1); none?.f!().a.slice().length
    outer: for (let i = 0, j; ; i++) for (const k in [1]) if (i) break outer; else continue outer
    let [p, q] = [1, 2];[p, q] = [q, p]; do p++; while (false)
    const box: Record<string, number> = { a: 1, b: 2 }; delete box.a; box["b"]!++; (box.c as number) ??= (0, 1)
    list.push(...steps(), (1),); new (pick())(1); new [Child][0](1); new Object
    return[new Child(p).size + q + box.b + list.length + Color.Red + Space.one + (() => ({ a: 1 }))().a][0] - 10`,
    `enum Color { Red = 1 + 1 } namespace Space { export const one = 1; } declare const absent: number;
    function* steps() { yield 1; yield; } function pick() { return Child } function empty() {}
    abstract class Base { static #count = 0; constructor(protected readonly start: number) {} static { Base.#count++ } }
    class Child extends Base { #x = 1; constructor(public n: number) { const m = n; super(m) } get size() { return #x in this ? this.start + this.n - 3 : 0 } }`,
  );
  const verdict = await judge.judge(await judge.prepare(exercise), text);
  expect(verdict.checks.find(({ name }) => name === "doubles 2").behaviour).toBe("passed");
  expect((await probe(text)).checks.map(({ failure }) => failure)).toEqual([undefined]);
});

test.runIf(thorough)(
  "instrumenting changes no check's result for known answers",
  { timeout: 600_000 },
  async () => {
    const pack = openPack(root);
    let compared = 0;
    for (const entry of pack.entries.filter((_, index) => index % (thorough ? 3 : 40) === 0)) {
      const suite = await judge.prepare(loadExercise(pack, entry));
      for (const { text, file } of loadKnownAnswers(root, suite.exercise).slice(0, thorough ? 12 : 4)) {
        const { checks } = await judge.judge(suite, text);
        const ran = checks.filter(({ behaviour }) => behaviour !== "not-run");
        if (ran.some(({ behaviour }) => behaviour === "timeout")) continue;
        const seen = await judge.probe(
          suite,
          text,
          ran.map(({ name }) => name),
          { log: true },
        );
        for (const { name, failure } of seen.checks) {
          const { behaviour } = ran.find((check) => check.name === name);
          expect(failure === undefined, `${entry.id} ${file}: ${name}`).toBe(behaviour === "passed");
          compared++;
        }
      }
    }
    expect(compared).toBeGreaterThan(30);
  },
);
