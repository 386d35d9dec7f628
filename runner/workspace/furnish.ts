import { existsSync, lstatSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { packageRoot } from "../base/installation.ts";
import { move, writeWhole } from "../base/write-files.ts";
import { type Entry, loadExercise, type Pack } from "../catalog/pack.ts";
import { FORMAT_VERSION } from "../catalog/schemas.ts";
import { declarationFiles, tsconfigFor } from "../judge/index.ts";
import { moveToBackups } from "./backup.ts";
import { type Inventory, readInventory, storedInventory } from "./inventory.ts";
import { answerName, fingerprint, INVENTORY_FILE, TYPES_FOLDER } from "./layout.ts";
import { withLock } from "./lock.ts";
import { setAside, writeStored } from "./stored.ts";

export interface Changes {
  /** Ids of the exercises that got an answer file, and of those whose untouched starter was replaced. */
  readonly added: string[];
  readonly refreshed: string[];
  /** Ids whose starter changed, but whose answer was edited and so left alone. */
  readonly kept: string[];
  /** The new names of answers that followed their exercise to another track. */
  readonly moved: string[];
  /** Where edited statements and examples went when a newer one took their place. */
  readonly backups: string[];
}

function supportFiles(pack: Pack): [string, string][] {
  return [
    ["tsconfig.json", tsconfigFor(`./${TYPES_FOLDER}`, ["*/*/*.ts"])],
    ...declarationFiles().map(([name, text]): [string, string] => [`${TYPES_FOLDER}/${name}`, text]),
    ...pack.tracks.flatMap(({ id, lesson }): [string, string][] =>
      lesson ? [[`${id}/README.md`, lesson]] : [],
    ),
  ];
}

function fingerprintOnDisk(path: string): string | undefined {
  if (!lstatSync(path, { throwIfNoEntry: false })) return undefined;
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? fingerprint(readFileSync(path)) : "not a file";
}

function furnishLocked(root: string, pack: Pack, entries: readonly Entry[], adopt: boolean): Changes {
  const stored = storedInventory(root);
  if (stored.state === "damaged") setAside(join(root, INVENTORY_FILE));
  const source = pack.root === packageRoot() ? null : pack.root;
  const inventory: Inventory =
    stored.state === "sound" ? stored.value : { version: FORMAT_VERSION, pack: source, files: {} };
  if (adopt) inventory.pack = source;
  const changes: Changes = { added: [], refreshed: [], kept: [], moved: [], backups: [] };

  /** Writes a file unless that would lose something. `answerOf` is the exercise's id when it is an answer. */
  function place(name: string, text: string, answerOf?: string): void {
    const [wanted, handedOut, present] = [
      fingerprint(text),
      inventory.files[name],
      fingerprintOnDisk(join(root, name)),
    ];
    inventory.files[name] = wanted;
    if (present === wanted) return;
    if (present !== undefined && present !== handedOut) {
      if (handedOut === undefined || handedOut === wanted) return;
      if (answerOf !== undefined) return void changes.kept.push(answerOf);
      changes.backups.push(moveToBackups(root, name));
    }
    writeWhole(join(root, name), text);
    if (answerOf !== undefined) changes[present === undefined ? "added" : "refreshed"].push(answerOf);
  }

  /** Brings an answer along when its exercise has changed track. */
  function follow(entry: Entry): void {
    const name = answerName(entry);
    if (inventory.pack !== source || name in inventory.files || existsSync(join(root, name))) return;
    const [old, handedOut] =
      Object.entries(inventory.files).find(([other]) => other.endsWith(name.slice(entry.track.length))) ?? [];
    if (old === undefined || handedOut === undefined || !existsSync(join(root, old))) return;
    move(join(root, old), join(root, name));
    delete inventory.files[old];
    inventory.files[name] = handedOut;
    changes.moved.push(name);
  }

  const exercises = entries.map((entry) => loadExercise(pack, entry));
  for (const [name, text] of supportFiles(pack)) place(name, text);
  for (const exercise of exercises) {
    const { track, id, statement, examples, given, starter } = exercise;
    for (const [name, text] of Object.entries({
      "README.md": statement,
      "examples.test.ts": examples,
      "given.ts": given,
    })) {
      if (text !== undefined) place(`${track}/${id}/${name}`, text);
    }
    follow(exercise);
    place(answerName(exercise), starter, id);
  }
  writeStored(join(root, INVENTORY_FILE), inventory);
  return changes;
}

/** Brings the files of `entries` up to date. With `adopt`, the workspace belongs to this pack from now on. */
export function furnish(
  root: string,
  pack: Pack,
  entries: readonly Entry[],
  { adopt = false } = {},
): Promise<Changes> {
  return withLock(root, () => furnishLocked(root, pack, entries, adopt));
}

/** The files that an editor reads with this answer, and that no longer say what the judge's own copies say. */
export function editedSupportFiles(root: string, { track, id }: Entry): string[] {
  const handedOut = readInventory(root)?.files ?? {};
  return ["tsconfig.json", `${track}/${id}/given.ts`, `${track}/${id}/examples.test.ts`]
    .filter((name) => name in handedOut)
    .filter((name) => ![undefined, handedOut[name]].includes(fingerprintOnDisk(join(root, name))))
    .map((name) => basename(name));
}
