import { join } from "node:path";
import * as z from "zod";
import { FORMAT_VERSION } from "../catalog/schemas.ts";
import { INVENTORY_FILE } from "./layout.ts";
import { readStored, type Stored } from "./stored.ts";

const inventorySchema = z.looseObject({
  version: z.literal(FORMAT_VERSION),
  /** The pack's folder, or null for the built-in course wherever it is installed. */
  pack: z.string().nullable(),
  /** The fingerprint of each file as it was handed out, which tells an untouched file from an edited one. */
  files: z.record(z.string(), z.string()),
});

export type Inventory = z.infer<typeof inventorySchema>;

/** A copy, which the caller may change. */
export function storedInventory(root: string): Stored<Inventory> {
  return structuredClone(readStored(join(root, INVENTORY_FILE), inventorySchema));
}

export function readInventory(root: string): Readonly<Inventory> | undefined {
  const stored = readStored(join(root, INVENTORY_FILE), inventorySchema);
  return stored.state === "valid" ? stored.value : undefined;
}
