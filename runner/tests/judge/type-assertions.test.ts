import { expect, onTestFinished, test } from "vitest";
import { Judge } from "../../judge/judge.ts";

const SUBJECTS = [
  "unknown",
  "string",
  '"a"',
  "{ a: 1 }",
  "{ readonly a: 1 }",
  "{ a: 1 } & { b: 2 }",
  "Free[]",
];
const OPERANDS = [...SUBJECTS, "any", "never", "{ a: 1; b: 2 }", "Free"];

test("the quicker overloads pass and fail just what the library's own do, at the same places", async () => {
  const judge = new Judge();
  onTestFinished(() => judge.close());
  const assertions = SUBJECTS.flatMap((subject) =>
    ["toEqualTypeOf", "toExtend"].flatMap((matcher) =>
      ["()", ...OPERANDS.flatMap((type) => [`<${type}>()`, `(made<${type}>())`])].map(
        (call) => `expectTypeOf<${subject}>().${matcher}${call};`,
      ),
    ),
  );
  const failuresWith = async (library) => {
    const text = `declare function made<T>(): T; function all<Free>() {\n${assertions.join("\n")}\n}
      import { expectTypeOf } from "${library}";`;
    return (await judge.typeCheck({}, "all.ts", text)).value.map(({ offset, code }) => [offset, code]);
  };
  const wanted = await failuresWith("expect-type");
  expect(wanted.length).toBeGreaterThan(assertions.length / 2);
  expect(wanted.length).toBeLessThan(assertions.length);
  expect(await failuresWith("vitest")).toEqual(wanted);
});
