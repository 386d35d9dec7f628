import { existsSync, readFileSync } from "node:fs";
import { KataError } from "../base/kata-error.ts";
import { decodeText } from "../base/text.ts";
import { FORMAT_VERSION } from "./schemas.ts";

export function toJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Undefined for what is not JSON. Refuses a file from a later release, which would look damaged but is not. */
export function parseStored(name: string, bytes: Uint8Array): unknown {
  let data: unknown;
  try {
    data = JSON.parse(decodeText(bytes).text);
  } catch {
    return undefined;
  }
  const version = typeof data === "object" && data !== null && "version" in data ? data.version : undefined;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new KataError(
      `${name} was written by a newer constructor-kata (format ${version}). Upgrade to read it.`,
    );
  }
  return data;
}

/** Also undefined where there is no such file. */
export function parseStoredFile(path: string): unknown {
  return existsSync(path) ? parseStored(path, readFileSync(path)) : undefined;
}
