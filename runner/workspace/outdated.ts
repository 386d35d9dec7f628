// Whether a workspace still holds what its pack now hands out.
import { packageRoot } from "../base/installation.ts";
import { samePath } from "../base/paths.js";
import { visibleAttachments } from "../catalog/attachments.ts";
import { answerName } from "../catalog/folders.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { readInventory } from "./inventory.ts";
import { fingerprint } from "./layout.ts";
import type { Workspace } from "./workspace.ts";

/** The files that lie beside an answer, to be read. */
export function readingFor(exercise: Exercise): [name: string, contents: string | Buffer][] {
  const { track, id, statement, examples, given } = exercise;
  const texts = Object.entries({ "README.md": statement, "examples.test.ts": examples, "given.ts": given });
  return [...texts, ...visibleAttachments(exercise)].flatMap(([name, contents]) =>
    contents === undefined ? [] : [[`${track}/${id}/${name}`, contents]],
  );
}

/** False for a workspace that belongs to another pack, which only `kata update` may change. */
export function isOutdated({ root, pack }: Workspace, exercise: Exercise): boolean {
  const inventory = readInventory(root);
  if (!inventory || !samePath(inventory.pack ?? packageRoot(), pack.root)) return false;
  return [...readingFor(exercise), [answerName(exercise), exercise.starter] as const].some(
    ([name, text]) => inventory.files[name] !== fingerprint(text),
  );
}
