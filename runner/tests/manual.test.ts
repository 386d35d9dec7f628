import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { kata, read, root, scratch, thorough } from "./kata.ts";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const IN_A_CLONE = "npm run kata -- ";

const shellBlocks = (page) =>
  [...read(root, page).matchAll(/```sh\n([^`]*)```/g)].map(([, block]) => block.trim().split("\n"));

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (path) =>
  [
    ...read(path)
      .replace(/^```[\s\S]*?^```/gm, "")
      .matchAll(/^#+ (.*)/gm),
  ].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const links = pages.flatMap((page) =>
  [...read(root, page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, target, anchor]) => ({
    page,
    path: target ? join(root, dirname(page), target) : join(root, page),
    anchor,
  })),
);

test.runIf(thorough)("the authoring page's first commands work as written", async () => {
  const [commands] = shellBlocks("docs/authoring.md");
  expect(commands.join()).toContain("author verify");
  const cwd = scratch();
  for (const command of commands) {
    expect(command.slice(0, IN_A_CLONE.length)).toBe(IN_A_CLONE);
    const args = command.slice(IN_A_CLONE.length).split(" ");
    expect(await kata(args, { cwd }), command).toMatchObject({ code: 0, err: "" });
  }
});

test("no shell block starts a command with a bare kata, which a clone lacks", () => {
  const commands = pages.flatMap(shellBlocks).flat();
  expect(commands.length).toBeGreaterThan(8);
  expect(commands.filter((command) => /(^|[;&|])\s*kata\b/.test(command))).toEqual([]);
});

test("every link in the manual leads to a file", () => {
  expect(links.length).toBeGreaterThan(8);
  expect(links.filter(({ path }) => !existsSync(path))).toEqual([]);
});

test("every link to a section leads to a heading", () => {
  const toSections = links.filter(({ anchor }) => anchor !== undefined);
  expect(toSections.length).toBeGreaterThan(4);
  expect(toSections.filter(({ path, anchor }) => !anchorsOf(path).includes(anchor))).toEqual([]);
});
