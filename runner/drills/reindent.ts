// A line that is indented unlike its neighbours would show where a fault was planted.
import { lineAt, spanOf } from "../syntax/nodes.ts";
import { type Token, tokensOf } from "../syntax/tokens.ts";
import type { Tree } from "../syntax/tree.ts";
import { treeOf } from "../tutor/evidence/parts.ts";

const BODY = /^(BlockStatement|ClassBody|TSInterfaceBody)$/;
/** Their later lines stand level with the first, if that has a line to itself. */
const LEVEL = /^((Binary|Logical)Expression|TSUnionType)$/;
const NOT_INDENTED = /^([)\]}>]|else|catch|finally)$/;

const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? "";
const beginsLine = (text: string, offset: number): boolean =>
  text.slice(text.lastIndexOf("\n", offset) + 1, offset).trim() === "";

/** The indentation of a line that begins with `token`, measured from the innermost construct or bracket still open. */
function indentFor(
  token: Token,
  bracket: number,
  tree: Tree,
  lineAround: (offset: number) => string,
  unit: string,
): string {
  const node = tree.nodes.findLast((one) => spanOf(one).start < token.start && token.start < spanOf(one).end);
  if (!node || node.type === "Program") return "";
  const { start } = spanOf(BODY.test(node.type) ? (tree.parentOf(node) ?? node) : node);
  const isBracketed = !BODY.test(node.type) && bracket >= start;
  const line = lineAround(isBracketed ? bracket : start);
  if (!isBracketed && LEVEL.test(node.type) && beginsLine(tree.text, start)) return indentOf(line);
  // Formatters line a branch up with what follows its `?`, `:` or `|`, unless it is the next test of a chain.
  const lead = !isBracketed && /Conditional/.test(node.type) ? /^[ \t]*(\| )?/ : /^[ \t]*([?:|] )?/;
  return (lead.exec(line)?.[0] ?? "").replace(/\S/, " ") + (NOT_INDENTED.test(token.text) ? "" : unit);
}

/** Indents the lines from the first to the last that differ from `right`, by the unit that it uses. */
export function reindented(faulty: string, right: string): string {
  const [lines, rightLines] = [faulty.split("\n"), right.split("\n")];
  if (lines.map(indentOf).join() === rightLines.map(indentOf).join()) return faulty;
  const tree = treeOf(faulty);
  if (!tree) return faulty;
  const first = lines.findIndex((line, row) => line !== rightLines[row]);
  let last = lines.findLastIndex((line, row) => row < first || line !== rightLines.at(row - lines.length));
  // The later branches of a conditional move when an earlier one is added or taken out.
  while (/^\s*[?:]/.test(lines[last + 1] ?? "")) last++;
  const unit = rightLines.map(indentOf).find(Boolean) ?? "  ";
  const rowOf = (offset: number): number => lineAt(faulty, offset) - 1;
  const lineAround = (offset: number): string => lines[rowOf(offset)] ?? "";
  const brackets: number[] = [];
  // Going by tokens leaves the inside of a template string as it is.
  for (const token of tokensOf(faulty)) {
    const row = beginsLine(faulty, token.start) ? rowOf(token.start) : undefined;
    if (row !== undefined && first <= row && row <= last)
      lines[row] =
        indentFor(token, brackets.at(-1) ?? -1, tree, lineAround, unit) + lineAround(token.start).trimStart();
    if (/^[([{]$/.test(token.text)) brackets.push(token.start);
    if (/^[)\]}]$/.test(token.text)) brackets.pop();
  }
  return lines.join("\n");
}
