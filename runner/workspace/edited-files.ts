// Whether a file is still as it was handed out.
import { lstatSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { Entry } from "../catalog/pack.ts";
import { readInventory } from "./inventory.ts";
import { fingerprint } from "./layout.ts";

export function fingerprintOnDisk(path: string): string | undefined {
  if (!lstatSync(path, { throwIfNoEntry: false })) return undefined;
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? fingerprint(readFileSync(path)) : "not a file";
}

/** The files that an editor reads with this answer, and that no longer say what the judge's own copies say. */
export function editedSupportFiles(root: string, { track, id }: Entry): string[] {
  const handedOut = readInventory(root)?.files ?? {};
  return ["tsconfig.json", `${track}/${id}/given.ts`, `${track}/${id}/examples.test.ts`]
    .filter((name) => name in handedOut)
    .filter((name) => ![undefined, handedOut[name]].includes(fingerprintOnDisk(join(root, name))))
    .map((name) => basename(name));
}
