// The phrases from which the story of a run is made.
import type { Node } from "@babel/types";
import { clip } from "../../../base/printable.ts";
import type { Call, NamedValue } from "../../../judge/index.ts";
import type { Act, Log } from "../../evidence/run/log.ts";
import { type Source, sourcesIn } from "../../evidence/run/sources.ts";
import { code, listed } from "../wording.ts";

/** An account of what happened in a run, or part of one, and the lines that it is about, the most important first. */
export interface Story {
  readonly text: string;
  readonly lines: readonly number[];
  /** It says why the run went wrong, and not just how. */
  readonly isCause?: boolean | undefined;
  /** Its lines only hand on a value that went wrong elsewhere. */
  readonly isOnlyShown?: boolean;
}

export function together(...parts: readonly (Story | string | false | undefined)[]): Story {
  const told = parts.flatMap((part) => (typeof part === "string" ? { text: part, lines: [] } : part || []));
  const causesFirst = told.toSorted((a: Story, b: Story) => Number(b.isCause ?? 0) - Number(a.isCause ?? 0));
  return {
    text: told.flatMap(({ text }) => text || []).join(" "),
    lines: [...new Set(causesFirst.flatMap(({ lines }) => lines))],
    isCause: told.some(({ isCause }: Story) => isCause),
  };
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const LONGEST_VALUE = 60;
const LONGEST_SHOWN = 80;
const MOST_VALUES = 4;

/** Markdown would fold a run of spaces within a string into one. */
function withSpacesShown(text: string): string {
  return text.replace(/"(?:[^"\\]|\\.)*"/g, (string) =>
    string.replace(/ {2,}/g, ({ length }) => "␣".repeat(length)),
  );
}

export function shown(text: string): string {
  const tidy = withSpacesShown(text)
    .replace(/"([A-Za-z_]\w*)":/g, "$1:")
    .replace(/\[\s+/g, "[")
    .replace(/,?\s+\]/g, "]")
    .replace(/\s+/g, " ");
  return code(clip(tidy, LONGEST_SHOWN));
}

export function nameOf({ at }: Call): string {
  return at.code === "(anonymous)" ? `the function on line ${at.line}` : code(at.code);
}

/** `` `a` is `1` and `b` is `2` ``, or nothing. */
export function valuesOf(values: readonly { name: string; value: { text: string } }[]): string {
  const distinct = [...new Map(values.map(({ name, value }) => [name, value.text]))];
  const telling = distinct.filter(
    ([name, text]) => name !== text && !/^\[?function|^Symbol\(\w/.test(text) && text.length <= LONGEST_VALUE,
  );
  return listed(telling.slice(0, MOST_VALUES).map(([name, text]) => `${code(name)} is ${shown(text)}`));
}

export function where(values: string): string {
  return values && `, where ${values}`;
}

/** The call as it might have been written, with each value under its parameter's name. */
export function callText(call: Call, log: Log): string {
  const brief = ({ name, value }: NamedValue): string =>
    value.type === "function" ? name : `${name} = ${clip(withSpacesShown(value.text), LONGEST_VALUE)}`;
  const args = call.args
    .filter(({ name }) => !log.defaultFor(name, call))
    .map(brief)
    .join(", ");
  if (call.at.code !== "(anonymous)") return code(`${call.at.code}(${args})`);
  return `${nameOf(call)}${args && ` with ${code(args)}`}`;
}

/** The methods of a class that is not the answer's run unwatched, so what was last seen of the object may be out of date. */
function mayHaveChanged({ node, value }: Source, { tree }: Log): boolean {
  const [, owner] = /^(?!Map|Set)([A-Z]\w*) \{/.exec(value.text) ?? [];
  if (owner === undefined) return false;
  const isOwn = tree.nodes.some((one) => one.type === "ClassDeclaration" && one.id?.name === owner);
  const isUsed = (one: Node): boolean =>
    "callee" in one && "object" in one.callee && tree.textOf(one.callee.object) === tree.textOf(node);
  return !isOwn && tree.nodes.some(isUsed);
}

/** The values that went into an expression. */
export function inputsOf(node: Node, moment: Act, log: Log): string {
  const sources = sourcesIn(node, moment, log).filter(
    (one) => one.node !== node && one.node.type !== "ThisExpression" && !mayHaveChanged(one, log),
  );
  return valuesOf(sources.map(({ node, value }) => ({ name: log.tree.textOf(node), value })));
}

/** A piece of the answer, cut short. */
export function quoted(node: Node, { tree }: Log): string {
  return code(clip(tree.codeOf(node).replace(/\s+/g, " ").replace(/;$/, ""), LONGEST_SHOWN));
}
