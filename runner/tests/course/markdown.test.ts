import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { renderMarkdown } from "../../terminal/markdown.ts";

test.each([
  "X",
  "**X**",
  "# X",
  "- X",
  "> X",
  "[X](X)",
  "![X](X)",
  "<https://example.com/X>",
  "<b>X</b>",
  "`X`",
  "| X |\n| - |\n| X |",
])("a control code that is written as an entity stays text in %j", (shape) => {
  const shown = renderMarkdown(shape.replaceAll("X", "a&#27;[2J&#7;&#x202e;"), 80).join(" ");
  expect(shown).not.toContain("\x1b[2J");
  expect(stripVTControlCharacters(shown)).toMatch(/^[^\p{Cc}\u202e]*\[2J[^\p{Cc}\u202e]*$/u);
});
