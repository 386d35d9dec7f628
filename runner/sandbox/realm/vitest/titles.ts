// The names of a table's checks. Unlike Vitest, this never quotes or shortens a plain value, since manifests and
// hints refer to checks by name.
import { format, objDisplay } from "@vitest/utils/display";

const PLACEHOLDER = /%[sdifjoO#$%]|\$(?:[a-zA-Z_]\w*|\d+)(?:\.\w+)*/g;

function show(cell: unknown, placeholder: string): string {
  if (Object(cell) === cell)
    return placeholder.startsWith("%") ? format(placeholder, cell) : objDisplay(cell);
  if (typeof cell === "string" && placeholder === "%j") return JSON.stringify(cell);
  return Object.is(cell, -0) ? "-0" : String(cell) + (typeof cell === "bigint" ? "n" : "");
}

export function titleOf(template: string, row: unknown, index: number): string {
  const cells: unknown[] = Array.isArray(row) ? row : [row];
  let nextCell = 0;
  return template.replace(PLACEHOLDER, (placeholder) => {
    if (placeholder === "%%") return "%";
    if (placeholder === "%#") return String(index);
    if (placeholder === "%$") return String(index + 1);
    if (placeholder.startsWith("%")) return show(cells[nextCell++], placeholder);
    const path = placeholder.slice(1).split(".");
    const holder = /^\$\d/.test(placeholder) ? cells : cells[0];
    // A price, such as $20, names no cell.
    if (Object(holder) !== holder || (holder === cells && Number(path[0]) >= cells.length))
      return placeholder;
    return show(
      path.reduce((value: unknown, key) => Object(value)[key], holder),
      placeholder,
    );
  });
}

/** The rows of a table that is written as a template, with its columns' names on the first line. */
export function rowsOf(table: readonly unknown[], cells: readonly unknown[]): readonly unknown[] {
  if (cells.length === 0) return table;
  const columns = String(table[0])
    .trim()
    .split(/\s*\|\s*/);
  return Array.from({ length: Math.floor(cells.length / columns.length) }, (_, row) =>
    Object.fromEntries(columns.map((name, column) => [name, cells[row * columns.length + column]])),
  );
}
