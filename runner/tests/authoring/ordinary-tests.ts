// An exercise whose test file uses all that ordinary Vitest files do. Each check fails on STARTER.
export const SOLUTION = `export const SIZES = ["s", "m"];
export const double = (n: number): number => n * 2;
export class Counter { count = 0; add(): number { return ++this.count; } }
export function debounce(work: () => void, ms: number): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => { clearTimeout(timer); timer = setTimeout(work, ms); };
}
export const later = async (ms: number) => { await null; await new Promise((done) => setTimeout(done, ms)); return Date.now(); };
export const roll = () => { console.log("rolling"); return Math.floor(Math.random() * 6) + 1; };
`;

export const STARTER = `export const SIZES = ["s", "m"];
export const double = (n: number): number => n + 0.5;
export class Counter { count = 0; add(): number { return 0; } }
export const debounce = (work: () => void, _: number): (() => void) => work;
export const later = async (ms: number) => { await new Promise((done) => setTimeout(done, 300 + ms)); return 0; };
export const roll = () => 0;
`;

export const TESTS = `import fc from "fast-check";
import { Counter, debounce, double, later, roll, SIZES } from "../src/lib.js";

declare module "vitest" {
  interface Matchers<T = any> { toBeEven(): void }
}
expect.extend({ toBeEven: (n: number) => ({ pass: n % 2 === 0, message: () => n + " is odd" }) });

describe(Counter, () => {
  const order: string[] = [];
  let counter: Counter;
  beforeAll(() => { order.push("all"); });
  beforeEach(() => { counter = new Counter(); order.push("outer"); return () => { order.push("clean"); }; });
  afterEach(() => { order.push("after"); });
  describe("inside", () => {
    beforeEach(async () => { await null; order.push("inner"); });
    afterAll(() => { order.push("left"); });
    it("counts", ({ expect, onTestFinished }) => {
      onTestFinished(() => { order.push("finished"); });
      expect(counter.add()).toBe(1);
    });
  });
  it("runs hooks in order", () => {
    expect([counter.add(), ...order]).toEqual([1, "all", "outer", "inner", "after", "clean", "finished", "left", "outer"]);
  });
  it.skip("skipped", () => {});
  it.todo("to do");
  describe.skip("all skipped", () => { it("inside", () => {}); });
  it.skipIf(true)("if", () => {});
});
describe("a hook that fails", () => {
  beforeAll(() => { expect(double(1)).toBe(2); });
  it("fails its checks", () => {});
});

const TABLE = [{ n: 1, word: "one" }, { n: 2, word: "two" }];
describe.each(TABLE)("$word", ({ n }) => {
  test.for([[1], [2]])("plus %i", ([more], { expect }) => { expect(double(n + more)).toBeEven(); });
});
test.each\`
  n    | twice
  \${3} | \${6}
\`("$n gives $twice", ({ n, twice }) => { expect(double(n)).to.equal(twice).and.be.a("number"); });
for (const size of SIZES) test(\`size \${size}\`, () => { assert.equal(double(size.length), 2); });
test("same", () => { expect(double(DECLARED_LATER)).not.to.be.below(8); });
test("same", () => { expect.soft(double(1)).toBe(2); expect.soft(1).toBe(1); });
test.fails("fails", () => { expect(double(1)).toBe(1.5); });
test("counted", () => { expect.assertions(1); if (double(1) === 2) expect(1).toBe(1); });
test("some", () => { expect.hasAssertions(); if (double(1) === 2) expect(1).toBe(1); });
test("not awaited", () => { void expect(Promise.resolve(double(1))).resolves.toBe(2); });
test("in time", { timeout: 250 }, async () => { await later(1); });
test("a property", () => fc.assert(fc.asyncProperty(fc.nat(), async (n) => double(n) === n + n)), 9000);

describe("spies and clocks", () => {
  beforeEach(() => { vi.useFakeTimers(); vi.setSystemTime(5000); });
  afterEach(() => { vi.useRealTimers(); vi.restoreAllMocks(); });
  test("debounces", () => {
    const work = vi.fn<() => void>();
    const call = debounce(work, 100);
    call(); vi.advanceTimersByTime(99); call(); vi.advanceTimersByTime(99);
    expect(work).not.toHaveBeenCalled();
    expect(vi.getTimerCount()).toBe(1);
    vi.runAllTimers();
    expect([work.mock.calls, Date.now()]).toEqual([[[]], 5199]);
  });
  test("waits", async () => {
    const time = later(50);
    await vi.advanceTimersByTimeAsync(1000);
    expect([await time, +new Date()]).toEqual([5050, 6000]);
  });
  test("spies on built-ins", () => {
    vi.spyOn(Math, "random").mockReturnValue(0.5);
    vi.spyOn(console, "log").mockImplementation(() => {});
    expect(roll()).toBe(4);
    expect(console.log).toHaveBeenCalledExactlyOnceWith("rolling");
  });
  test("restores them", () => {
    const add = vi.spyOn(Counter.prototype, "add");
    new Counter().add();
    expect(vi.isMockFunction(Math.random)).toBe(false);
    expect(add).toHaveReturnedWith(1);
  });
});
const DECLARED_LATER = 4;
`;
