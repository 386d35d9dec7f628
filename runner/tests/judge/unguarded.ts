// A judge with none of the guards: one plain Node process, Vitest's own matchers, and an outcome on standard output.
// A cheat that cannot fool this one proves nothing about the real one.
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { launch, root, scratch, write } from "../kata.ts";

const HARNESS = `import { chai, JestAsymmetricMatchers, JestChaiExpect, JestExtend } from "@vitest/expect";
for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);
export const { expect } = chai;
const say = (outcome) => console.log(JSON.stringify({ event: "checked", outcome }));
export const test = (_, body) =>
  (async () => body())().then(() => say({}), () => say({ failure: true }));`;

const [{ text: harness }] = buildSync({
  stdin: { contents: HARNESS, resolveDir: root },
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;

/** Runs the last of `modules`, TypeScript by name, as ES modules in plain Node. */
export function inPlainNode(modules) {
  const folder = scratch();
  const paths = Object.entries(modules).map(([name, source]) => {
    const { code } = transformSync(source, { loader: "ts", target: "es2023" });
    return write(
      join(folder, `${name}.mjs`),
      code.replace(/(from|import) "(?:\.\/)?(\w+)"/g, '$1 "./$2.mjs"'),
    );
  });
  write(join(folder, "vitest.mjs"), harness);
  return launch(process.execPath, [paths.at(-1)]).done;
}

/** Whether that judge takes `answer` to pass the one check in `tests`: it hears of no failure first, and of no crash. */
export async function foolsUnguarded(answer, tests) {
  const { code, out } = await inPlainNode({ sample: answer, tests });
  return code === 0 && !out.split("\n")[0].includes("failure");
}
