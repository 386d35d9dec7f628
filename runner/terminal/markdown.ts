import stringWidth from "fast-string-width";
import { type MarkedToken, marked, type Token, type Tokens } from "marked";
import { memoised } from "../base/memo.ts";
import { printable } from "../base/printable.ts";
import { highlightTypeScript } from "./highlight.ts";
import { PROSE_WIDTH, pad, stack, wrap } from "./layout.ts";
import { style } from "./style.ts";

function inline(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[])
    .map((token) => {
      switch (token.type) {
        case "codespan":
          return style.isColoured ? style.code(token.text) : `\`${token.text}\``;
        case "strong":
          return style.strong(inline(token.tokens));
        case "em":
          return style.emphasis(inline(token.tokens));
        case "link":
          return token.text === token.href ? token.href : `${inline(token.tokens)} (${token.href})`;
        case "image":
          return `[picture${token.text && `: ${token.text}`}; open ${token.href}]`;
        case "br":
          return "\n";
        case "text":
        case "escape":
          // The lexer has turned an entity such as &#27; into its character.
          return "tokens" in token && token.tokens
            ? inline(token.tokens)
            : printable(token.text.replace(/\s*\n\s*/g, " "));
        default:
          return token.raw;
      }
    })
    .join("");
}

function table({ header, rows }: Tokens.Table, width: number): string[] {
  const cells = [header, ...rows].map((row) => row.map((cell) => inline(cell.tokens)));
  const widths = header.map((_, column) => Math.max(...cells.map((row) => stringWidth(row[column] ?? ""))));
  const total = (): number => widths.reduce((sum, one) => sum + one + 2, -2);
  while (total() > width && Math.max(...widths) > 8) {
    const widest = Math.max(...widths);
    widths[widths.indexOf(widest)] = widest - 1;
  }
  const [head = [], ...body] = cells.map((row) => {
    const wrapped = widths.map((room, column) => wrap(row[column] ?? "", room));
    return Array.from({ length: Math.max(...wrapped.map(({ length }) => length)) }, (_, line) =>
      widths.map((room, column) => pad(wrapped[column]?.[line] ?? "", room)).join("  "),
    );
  });
  const rule = widths.map((room) => "─".repeat(room)).join("  ");
  return wrap([...head.map((row) => style.strong(row)), style.faint(rule), ...body.flat()].join("\n"), width);
}

function list({ items, ordered, start, loose }: Tokens.List, width: number): string[] {
  const rendered = items.map((item, index) => {
    const marker = ordered ? `${Number(start) + index}. ` : "• ";
    return wrap(blocks(item.tokens, width - marker.length).join("\n"), width, marker);
  });
  return loose ? stack(...rendered) : rendered.flat();
}

function block(token: MarkedToken, width: number): string[] {
  switch (token.type) {
    case "space":
      return [];
    case "heading": {
      const rows = wrap(style.strong(inline(token.tokens)), width);
      return [...rows, style.faint((token.depth === 1 ? "═" : "─").repeat(stringWidth(rows[0] ?? "")))];
    }
    case "code":
      return wrap(
        /^(ts|typescript|js)\b/.test(token.lang ?? "") ? highlightTypeScript(token.text) : token.text,
        width,
        "  ",
      );
    case "list":
      return list(token, width);
    case "table":
      return table(token, width);
    case "blockquote":
      return blocks(token.tokens, width - 2).map((row) => `│ ${row}`);
    case "paragraph":
      return wrap(inline(token.tokens), width);
    default:
      return wrap(inline([token]).trim(), width);
  }
}

function blocks(tokens: readonly Token[], width: number): string[] {
  return stack(...(tokens as MarkedToken[]).map((token) => block(token, width)));
}

/** The course draws the same pages at every save and key. */
export const renderMarkdown = memoised(16, (markdown: string, width: number): readonly string[] =>
  blocks(marked.lexer(printable(markdown)), Math.min(width, PROSE_WIDTH)),
);
