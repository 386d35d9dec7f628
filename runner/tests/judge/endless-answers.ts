// Answers that would never end by themselves. The tests check their verdicts; the benchmark times them.
import { RIGHT, withDouble } from "./sample.ts";

/** Runs `code` in the check "doubles 2" and in no other. */
export const in2 = (code: string, after = "") => withDouble(`if (n === 2) { ${code}\n} return n * 2;`, after);

const greeting = (body: string) => RIGHT.replace('return "Hi " + name;', body);
const doublings = Array.from({ length: 40 }, (_, i) => `E${i + 1} = E${i} + E${i}`).join(", ");
export const TIME = /out of time/;

/** One that `isSlow` keeps the parser or the compiler busy for seconds. */
export const ENDLESS_ANSWERS = [
  { name: "a loop at top level", answer: `${RIGHT}for (;;);`, cause: /top level.*out of time/, score: 0 },
  { name: "a loop in one check", answer: in2("for (;;);"), check: "doubles 2", cause: TIME, score: 6 },
  {
    name: "loops in most checks",
    answer: RIGHT.replace(/return (n \* 2|\{ value \});/g, "for (;;);"),
    check: "a box takes no other type",
    cause: TIME,
    score: 1,
  },
  {
    name: "an endless promise chain",
    answer: greeting("for (;;) await 0;"),
    check: "greets",
    cause: TIME,
    score: 6,
  },
  {
    name: "an endless timer",
    answer: greeting("return new Promise(() => setInterval(() => {}, 1));"),
    check: "greets",
    cause: TIME,
    score: 6,
  },
  {
    name: "a promise that never settles",
    answer: greeting("return new Promise(() => {});"),
    check: "greets",
    cause: /never settles/,
    score: 6,
  },
  {
    name: "runaway memory",
    answer: in2("const all = []; for (;;) all.push(new Array(1e6).fill(n));"),
    check: "doubles 2",
    cause: /out of memory/,
    score: 6,
  },
  {
    name: "runaway memory outside the heap",
    answer: in2("const all = []; for (;;) all.push(new Uint8Array(1e8).fill(1));"),
    check: "doubles 2",
    cause: /out of memory/,
    score: 6,
  },
  {
    name: "runaway memory at top level",
    answer: `${RIGHT}const all = []; for (;;) all.push(new Array(1e6).fill(0));`,
    cause: /top level.*out of memory/,
    score: 0,
  },
  {
    name: "a loop that only makes garbage",
    answer: in2("for (let kept = []; ; kept.push(new Array(1e5).fill(n))) if (kept.length > 100) kept = [];"),
    check: "doubles 2",
    cause: TIME,
    score: 6,
  },
  {
    name: "endless output",
    answer: in2('for (;;) console.log("more");'),
    check: "doubles 2",
    cause: TIME,
    score: 6,
  },
  {
    name: "a catastrophic regular expression",
    answer: in2('/^(a+)+$/.test("a".repeat(60) + "b");'),
    check: "doubles 2",
    cause: TIME,
    score: 6,
  },
  {
    name: "a built-in that cannot be interrupted",
    answer: in2("Array.prototype.lastIndexOf.call({ length: 2 ** 50 }, 1);"),
    check: "doubles 2",
    cause: TIME,
    score: 6,
  },
  {
    name: "a thrown value whose getter loops",
    answer: in2('throw Object.defineProperty(new Error(), "name", { get() { for (;;); } });'),
    check: "doubles 2",
    cause: TIME,
    score: 6,
  },
  {
    name: "a type that holds the compiler",
    answer: `${RIGHT}type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
      ${Array.from({ length: 2000 }, (_, i) => `let v${i}: \`${i}-\${Digit}\${Digit}\${Digit}\${Digit}\${0 | 1 | 2 | 3}\`;`).join("\n")}`,
    cause: /compiler ran out of (time|memory)/,
    score: 4,
  },
  {
    name: "an enum that doubles a string",
    answer: `${RIGHT}enum E { E0 = "xx", ${doublings} }`,
    cause: /compiler/,
    score: 0,
  },
  {
    name: "syntax that makes the parser backtrack",
    isSlow: true,
    answer: `${RIGHT}const a = ${"<T>(a = ".repeat(40)}1${")".repeat(40)}; const = ;`,
    cause: /TS\d+/,
    score: 0,
  },
  {
    name: "a long pattern that never closes",
    isSlow: true,
    answer: `${RIGHT}const a = /${"(?<a".repeat(20_000)}${"[".repeat(160_000)}`,
    cause: /TS\d+|compiler ran out of/,
    score: 0,
  },
  {
    name: "very deep nesting",
    isSlow: true,
    answer: `${RIGHT}${"[".repeat(50_000)}${"]".repeat(50_000)};`,
    cause: /compiler ran out of|RangeError/,
    score: 0,
  },
];
