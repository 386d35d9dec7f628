import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../base/installation.ts";
import { memoised } from "../../base/memo.ts";
import { printable } from "../../base/printable.ts";
import { decodeText } from "../../base/text.ts";

/** Markup that `html` built. Any other text that goes into a page is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

type Part = Html | string | number | false | null | undefined | readonly Part[];

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

function markupOf(part: Part): string {
  if (part instanceof Html) return part.markup;
  if (part === false || part === null || part === undefined) return "";
  if (typeof part === "object") return part.map(markupOf).join("");
  return printable(String(part)).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
}

/** The template's own indentation is dropped, since a large report repeats it many thousand times. */
export function html(template: TemplateStringsArray, ...parts: readonly Part[]): Html {
  return new Html(
    template.map((text, index) => text.replace(/\n */g, "\n") + markupOf(parts[index])).join(""),
  );
}

const asset = memoised(4, (name: string) => {
  const path = join(packageRoot(), "runner", "classroom", "results", "assets", name);
  return new Html(decodeText(readFileSync(path)).text);
});

/** The start of a page that loads nothing and can run no script but its own. The closing tags are optional. */
export function pageStart(title: string, styles: readonly string[], scripts: readonly string[] = []): Html {
  const script = scripts.length > 0 ? html`${scripts.map((name) => asset(name))}` : undefined;
  const hash = script && createHash("sha256").update(script.markup).digest("base64");
  const policy = `default-src 'none'; style-src 'unsafe-inline'${hash ? `; script-src 'sha256-${hash}'` : ""}`;
  return html`<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <title>${title}</title>
    <style>${styles.map((name) => asset(name))}</style>
    ${script && html`<script>${script}</script>`}
    <body>`;
}
