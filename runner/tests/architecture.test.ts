import { readdirSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { read, root } from "./kata.ts";

const LAYERS = {
  cli: 0,
  terminal: 1,
  classroom: 2,
  authoring: 2,
  workspace: 2,
  tutor: 3,
  judge: 4,
  catalog: 5,
  base: 6,
};
const runner = join(root, "runner");
const sources = Object.keys(LAYERS).flatMap((folder) =>
  readdirSync(join(runner, folder), { recursive: true })
    .filter((name) => name.endsWith(".ts") && !name.includes("templates"))
    .map((name) => ({ folder, path: join(runner, folder, name), text: read(runner, folder, name) })),
);

const imports = sources.flatMap(({ folder, path, text }) =>
  [...text.matchAll(/(?:from |import\()"(\.\.?\/[^"]+\.ts)"/g)].map(([, specifier]) => {
    const target = join(dirname(path), specifier);
    return { path, target, from: folder, to: relative(runner, target).split(sep)[0] };
  }),
);

test("imports point one way", () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ from, to }) => from !== to && !(LAYERS[to] > LAYERS[from]))).toEqual([]);
});

test("the judge is entered through one file", () => {
  const entered = imports.filter(({ from, to }) => from !== "judge" && to === "judge");
  expect([...new Set(entered.map(({ target }) => target))]).toEqual([join(runner, "judge", "index.ts")]);
});

test("no file imports itself through others", () => {
  const inCircle = sources.filter(({ path: start }) => {
    const reached = new Set([start]);
    for (const path of reached) {
      const targets = imports.filter((one) => one.path === path).map(({ target }) => target);
      if (targets.includes(start)) return true;
      for (const target of targets) reached.add(target);
    }
    return false;
  });
  expect(inCircle.map(({ path }) => relative(runner, path))).toEqual([]);
});

test("only the command and the terminal print", () => {
  const printing = sources.filter(
    ({ folder, text }) => LAYERS[folder] > 1 && /\bconsole\.\w+\(|(?<!#)process\.std(out|err)/.test(text),
  );
  expect(printing.map(({ path }) => path)).toEqual([]);
});
