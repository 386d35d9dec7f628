import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type * as z from "zod";
import { codeOf } from "../base/kata-error.ts";
import { move, writeWhole } from "../base/write-files.ts";
import { parseStored, toJson } from "../catalog/stored-format.ts";
import { BACKUPS_FOLDER } from "./layout.ts";

export type Stored<T> =
  { readonly state: "valid"; readonly value: T } | { readonly state: "missing" | "damaged" };

/** The last valid contents of each file. A save reads the same two several times, and checking them is most of that. */
const lastRead = new Map<string, { readonly bytes: Buffer; readonly value: unknown }>();

/** Callers share the value, and must copy it to change it. */
export function readStored<T>(path: string, schema: z.ZodType<T>): Stored<T> {
  let data: unknown;
  let bytes: Buffer | undefined;
  try {
    bytes = readFileSync(path);
    const known = lastRead.get(path);
    if (known?.bytes.equals(bytes)) return { state: "valid", value: known.value as T };
    data = parseStored(path, bytes);
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return { state: "missing" };
    if (codeOf(error) !== "EISDIR") throw error;
  }
  const parsed = schema.safeParse(data);
  if (!bytes || !parsed.success) return { state: "damaged" };
  lastRead.set(path, { bytes, value: parsed.data });
  return { state: "valid", value: parsed.data };
}

/** `value` must be as `readStored` would give it. */
export function writeStored(path: string, value: object): void {
  const json = toJson(value);
  writeWhole(path, json, { durable: true });
  lastRead.set(path, { bytes: Buffer.from(json), value: JSON.parse(json) });
}

/** Sorts by time, and is a valid part of a file name on every system. */
function timestamp(): string {
  return `${new Date().toISOString().replace(/[:.]/g, "-")}-${process.pid}`;
}

/** Moves a damaged file out of the way, and returns where it went. */
export function setAside(path: string): string {
  const aside = `${path}.damaged-${timestamp()}`;
  move(path, aside);
  return aside;
}

/** A new place among the workspace's backups for whatever is at `name`. */
export function backupName(name: string): string {
  return `${BACKUPS_FOLDER}/${name}/${timestamp()}-${basename(name)}`;
}
