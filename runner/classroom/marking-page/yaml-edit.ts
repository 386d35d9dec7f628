// Changes the values in a YAML text by cutting and pasting. Printing the document again would lay out the teacher's
// own lines anew, so every character that is not part of a changed value stays as it is.
import { isDeepStrictEqual } from "node:util";
import { type Document, parseDocument } from "yaml";
import { type Data, Splicer } from "./yaml-splicer.ts";

const parsed = (source: string): Document =>
  parseDocument(source, { stringKeys: true, uniqueKeys: false, logLevel: "error" });

/** A copy in which no two places share an object, as they do through an alias. */
function copyOf(value: unknown): unknown {
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, copyOf(item)]));
  return Array.isArray(value) ? value.map(copyOf) : value;
}

/** A key whose last entry has gone reads as null. */
function withoutEmpty(data: unknown): unknown {
  return data instanceof Map
    ? new Map([...data].filter(([, value]) => value !== null && value?.size !== 0))
    : data;
}

/**
 * `text` holds a map, and `plain` is the same but for spaces that YAML would misread. Undefined where the result would
 * not read back as the changed data, as when another place shares the value through an anchor.
 */
export function editedYaml(text: string, change: (data: Data) => void, plain = text): string | undefined {
  const ending = text.endsWith("\n") ? "" : "\n";
  const document = parsed(plain + ending);
  const before = document.toJS({ mapAsMap: true });
  const after = copyOf(before) as Data;
  change(after);
  const splicer = new Splicer(plain + ending);
  splicer.change(document.contents, before, after);
  const again = parsed(splicer.appliedTo(plain + ending));
  if (again.errors.length > 0) return undefined;
  try {
    return isDeepStrictEqual(withoutEmpty(again.toJS({ mapAsMap: true })), withoutEmpty(after))
      ? splicer.appliedTo(text + ending)
      : undefined;
  } catch {
    // An alias has lost its anchor.
    return undefined;
  }
}
