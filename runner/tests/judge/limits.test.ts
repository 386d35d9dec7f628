import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { readAnswerFile } from "../../base/answer-file.ts";
import { scratch, thorough, write } from "../kata.ts";
import { ENDLESS_ANSWERS, in2, TIME } from "./endless-answers.ts";
import { checkOf, failures, SHORT_LIMITS, useJudge } from "./fixture.ts";
import { RIGHT, withDouble } from "./sample.ts";

const judge = useJudge();
const impatient = useJudge("process", SHORT_LIMITS);

afterEach(async () => {
  expect(failures(await judge(RIGHT)), "the next answer is judged normally").toEqual([]);
});

async function expectCause(by, { answer, check, cause, score }) {
  const verdict = await by(answer);
  expect((check ? checkOf(verdict, check) : verdict.checks[0]).message).toMatch(cause);
  expect(verdict).toMatchObject({ passed: false, score });
}

const loops = ENDLESS_ANSWERS.filter(({ cause }) => cause === TIME);

test.each(loops)("$name ends with its cause under short limits", async (endless) => {
  await expectCause(impatient, endless);
  expect(failures(await impatient(RIGHT)), "the next answer is judged normally").toEqual([]);
});

test.each(ENDLESS_ANSWERS.filter((endless) => thorough || !(loops.includes(endless) || endless.isSlow)))(
  "$name ends with its cause",
  (endless) => expectCause(judge, endless),
);

test("a check that ends the process takes nothing from those before it, and their output is shown once", async () => {
  const fill = "const all = []; for (;;) all.push(new Array(1e6).fill(n));";
  const verdict = await judge(in2(fill, 'console.log("loaded");'));
  expect(failures(verdict)).toEqual([expect.stringMatching(/^doubles 2: .*out of memory/)]);
  expect(verdict.output.match(/loaded/g)).toHaveLength(1);
});

test.each([
  ["throw 42;", "Threw 42"],
  ["throw undefined;", "Threw undefined"],
  ["const o = { o: {} }; o.o = o; throw o;", "Circular"],
  ['throw { get message() { throw new Error("again"); } };', "not an Error"],
  ['throw Object.defineProperty(new Error(), "message", { get() { throw 1; } });', "throwing getter"],
  ["const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); throw proxy;", "throws again"],
])("%s is reported for its check alone", async (code, text) => {
  expect(failures(await judge(in2(code)))).toEqual([
    expect.stringMatching(new RegExp(`^doubles 2: .*${text}`)),
  ]);
});

test("a stack overflow shows its cycle once, in the learner's lines", async () => {
  const answer = in2(
    "ping();",
    "function ping(): void {\n  pong();\n}\nfunction pong(): void {\n  ping();\n}",
  );
  expect(
    checkOf(await judge(answer), "doubles 2")
      .problems[0].text.split("\n")
      .slice(1),
  ).toEqual(["  ping, line 8: pong();", "  pong, line 11: ping();"]);
});

test("one huge spread below a few nested calls is not told as calls that repeat", async () => {
  const nest =
    "function nest(n: number): number {\n  if (n > 0) return nest(n - 1);\n  return Math.max(...Array(1e6).fill(0));\n}";
  expect(checkOf(await judge(in2("nest(8);", nest)), "doubles 2").problems[0].text).toMatch(
    /One call may spread too many arguments:\n {2}nest, line 9: return Math\.max.*$/,
  );
});

test.each([
  ["the first check", "if (n === 2) f0();", "doubles 2"],
  ["a later check", "if (n > 2) f0();", "doubles any number"],
  ["a check after another failure", "if (n === 2) return 0; f0();", "doubles any number"],
])("a long cycle is shown in full, and logs are not repeated, when %s overflows", async (_, body, check) => {
  const names = Array.from({ length: 12 }, (_, at) => `f${at}`);
  const cycle = names.map((name, at) => `function ${name}(): void { f${(at + 1) % 12}(); }\n`).join("");
  const verdict = await judge(withDouble(`${body} return n * 2;`, `${cycle}console.log("once");`));
  expect(checkOf(verdict, check).problems[0].text.match(/(?<=^ {2})f\d+/gm)).toEqual(names);
  expect(verdict.output).toBe("once\n");
  const { output } = await judge(`${RIGHT}console.log(Reflect.get(Error, "stackTraceLimit"));`);
  expect(output, "the next answer's errors are as cheap as Node's").toBe("10\n");
});

test("an error from deep inside ./given is placed at the answer's call", async () => {
  const given =
    'export function dive(n: number): number { if (n === 0) throw new Error("deep"); return dive(n - 1); }';
  const verdict = await judge(withDouble("return dive(20);", 'import { dive } from "./given";'), { given });
  expect(checkOf(verdict, "doubles 2").problems[0]).toMatchObject({ text: "Error: deep", line: 2 });
});

test.runIf(thorough && process.platform === "linux")(
  "watching a slow answer does not pile up open files",
  async () => {
    const before = readdirSync("/proc/self/fd").length;
    await judge(in2("for (;;);"));
    expect(readdirSync("/proc/self/fd").length - before).toBeLessThan(6);
  },
);

test("a flood of output is cut, and costs nothing", async () => {
  const { output, passed } = await judge(`${RIGHT}for (let i = 0; i < 200_000; i++) console.log("line", i);`);
  expect(output).toMatch(/^line 0\n[\s\S]{7900,8100}\[output cut after 8000 characters\]\n$/);
  expect(passed).toBe(true);
});

test("control codes are spelled out wherever they appear", async () => {
  const answer = in2('console.log("\\x1b[2J\\x9b\\r"); throw new Error("\\x1b]0;x\\x07"); // \x1b[31m\u202E');
  const verdict = await judge(answer);
  expect(verdict.output).toBe("\\x1b[2J\\x9b\\x0d\n");
  expect(checkOf(verdict, "doubles 2").message).toContain("Error: \\x1b]0;x\\x07");
  expect(JSON.stringify(verdict)).not.toMatch(/\\u001b|\u202E/);
});

test.each([
  [
    "a binary file",
    (path) => write(path, Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0, 1, 2, 3, 0xff])),
    /binary/,
  ],
  ["a folder", (path) => write(join(path, "inner.ts"), RIGHT), /a folder/],
  ["an answer over 256 KB", (path) => write(path, RIGHT.padEnd(256 * 1024 + 1)), /limit of 256 KB/],
  ["no file", () => {}, /missing/],
])("%s gets a verdict that says so", async (_, make, cause) => {
  const path = join(scratch(), "sample.ts");
  make(path);
  const verdict = await judge(readAnswerFile(path));
  expect(verdict.checks[0].message).toMatch(cause);
  expect(verdict).toMatchObject({ score: 0, maxScore: 7 });
});

test("an answer of exactly 256 KB is judged", async () => {
  expect((await judge(RIGHT.padEnd(256 * 1024))).passed).toBe(true);
});
