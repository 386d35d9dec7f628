import { readFileSync } from "node:fs";
import { type Document, isScalar, LineCounter, type Node, parseDocument, visit } from "yaml";
import type * as z from "zod";
import { codeOf, KataError, messageOf, PackError } from "../base/kata-error.ts";
import { decodeText } from "../base/text.ts";

const MOST_ISSUES = 25;

export type LineOf = (node: Node) => number;

export function readOptionalFile(path: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw new PackError(`${path} cannot be read (${codeOf(error)}). Make it a readable file.`);
  }
  const { text, exact } = decodeText(bytes);
  const lineWith = (character: string): number => text.slice(0, text.indexOf(character)).split("\n").length;
  if (text.includes("\0")) {
    throw new PackError(
      `${path}:${lineWith("\0")} has a NUL byte, so the file is damaged, in UTF-16 without a byte-order mark, or in mixed encodings, as ">>" in PowerShell makes it. Remove the byte or type that line again, and save the file as UTF-8.`,
    );
  }
  if (exact) return text;
  throw new PackError(`${path}:${lineWith("\uFFFD")} is in a legacy code page. Save the file as UTF-8.`);
}

export function readRequiredFile(path: string, purpose: string): string {
  const text = readOptionalFile(path);
  if (text === undefined) throw new PackError(`${path} is missing. Add it: it holds ${purpose}.`);
  return text;
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const field = issue.path.join(".");
  if (issue.code === "unrecognized_keys") {
    const names = issue.keys.map((key) => `"${field ? `${field}.` : ""}${key}"`).join(", ");
    return `field ${names} is unknown. Check its spelling, or remove it.`;
  }
  if (field === "") return `must hold "field: value" lines (${issue.message}).`;
  if (issue.input === undefined) return `field "${field}" is missing. Add it (${issue.message}).`;
  if (issue.code === "invalid_type" && issue.expected === "string") {
    const isMap = typeof issue.input === "object" && issue.input !== null && !Array.isArray(issue.input);
    const cause = isMap ? `because YAML reads ": " as the end of a field's name` : "but must be text";
    return `field "${field}" is ${JSON.stringify(issue.input)}, ${cause}. Put the whole text in quotes.`;
  }
  return `field "${field}" is ${JSON.stringify(issue.input)}. Change it: ${issue.message}.`;
}

/** The parser's own check takes quadratic time, and names neither the key nor its first place. */
function refuseRepeatedKeys(path: string, document: Document, lineOf: LineOf): void {
  visit(document, {
    Map(_, { items }) {
      const lines = new Map<unknown, number>();
      for (const key of items.map((pair) => pair.key).filter(isScalar)) {
        const first = lines.get(key.value);
        if (first) {
          throw new PackError(
            `${path}: "${key.value}" stands twice, on lines ${first} and ${lineOf(key)}. Merge the two into one, or remove one.`,
          );
        }
        lines.set(key.value, lineOf(key));
      }
    },
  });
}

/** Parses a YAML file, which `prepare` may inspect or change first. An error names the file, the field and the fix. */
export function parseYaml<T>(
  path: string,
  text: string,
  schema: z.ZodType<T>,
  prepare?: (document: Document, lineOf: LineOf) => void,
): T {
  const lineCounter = new LineCounter();
  const lineOf: LineOf = ({ range }) => lineCounter.linePos(range?.[0] ?? 0).line;
  let data: unknown;
  try {
    const options = { lineCounter, logLevel: "error", stringKeys: true, uniqueKeys: false } as const;
    const document = parseDocument(text, options);
    if (document.errors[0]) throw document.errors[0];
    refuseRepeatedKeys(path, document, lineOf);
    prepare?.(document, lineOf);
    data = document.toJS();
  } catch (error) {
    if (error instanceof KataError) throw error;
    throw new PackError(
      `${path} is not valid YAML: ${messageOf(error).trim()}\nIndent with spaces, and quote text that holds ": " or starts with punctuation.`,
    );
  }
  const result = schema.safeParse(data ?? {}, { reportInput: true });
  if (result.success) return result.data;
  const { issues } = result.error;
  const described = issues.slice(0, MOST_ISSUES).map((issue) => `${path}: ${describeIssue(issue)}`);
  if (issues.length > MOST_ISSUES) described.push(`${path} has ${issues.length - MOST_ISSUES} more faults.`);
  throw new PackError(described.join("\n"));
}

export function readOptionalYaml<T>(path: string, schema: z.ZodType<T>): T | undefined {
  const text = readOptionalFile(path);
  return text === undefined ? undefined : parseYaml(path, text, schema);
}
