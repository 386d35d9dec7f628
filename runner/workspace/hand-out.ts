import { existsSync, lstatSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { LAUNCH_FILE, LAUNCHER, studentSettings } from "../base/editor-files.ts";
import { packageRoot } from "../base/installation.ts";
import { samePath } from "../base/paths.js";
import { type FileToWrite, moveThenWrite, writeFiles } from "../base/write-files.ts";
import { answerName } from "../catalog/folders.ts";
import { readingFiles } from "../catalog/lessons.ts";
import { type Entry, loadExercise, type Pack } from "../catalog/pack.ts";
import { FORMAT_VERSION } from "../catalog/schemas.ts";
import { toJson } from "../catalog/stored-format.ts";
import { declarationFiles } from "../sandbox/declarations/project.ts";
import { completedSettings } from "./add-settings.ts";
import { fingerprintOnDisk } from "./edited-files.ts";
import { type Inventory, storedInventory } from "./inventory.ts";
import { fingerprint, INVENTORY_FILE, LAUNCHER_FILE, TYPES_FOLDER } from "./layout.ts";
import { withLock } from "./lock.ts";
import { readingFor } from "./outdated.ts";
import { blankScratch, scratchName } from "./scratch.ts";
import { backupName, setAside } from "./stored.ts";
import { editorSupport, toolSettings, toolSupport } from "./tool-files.ts";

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
  /** Where the answer went that a reset replaced. */
  replacedAnswer?: string;
}

interface HandOutOptions {
  /** The workspace belongs to this pack from now on. */
  readonly adopt?: boolean;
  /** The starter takes the place of an edited answer too. */
  readonly reset?: boolean;
}

/** An edited `setting` or `answer` stays. Edited `reading` gives way to a newer text, and goes to the backups. */
type Role = "reading" | "setting" | "answer";

function supportFiles(root: string, pack: Pack): [string, string][] {
  return [
    ...toolSupport(),
    ...editorSupport(root),
    ...declarationFiles().map(([name, text]): [string, string] => [`${TYPES_FOLDER}/${name}`, text]),
    // A README.md at the top could be that of the learner's own project.
    ...readingFiles(pack.root, pack.entries).map(([name, text]): [string, string] => [
      name === "README.md" ? "PRIMER.md" : name,
      text,
    ]),
  ];
}

function handOutLocked(
  root: string,
  pack: Pack,
  entries: readonly Entry[],
  { adopt, reset }: HandOutOptions,
): Changes {
  const stored = storedInventory(root);
  if (stored.state === "damaged") setAside(join(root, INVENTORY_FILE));
  const source = samePath(pack.root, packageRoot()) ? null : pack.root;
  const inventory: Inventory =
    stored.state === "valid" ? stored.value : { version: FORMAT_VERSION, pack: source, files: {} };
  if (adopt) inventory.pack = source;
  const samePack = samePath(inventory.pack ?? packageRoot(), pack.root);
  const changes: Changes = { added: [], refreshed: [], kept: [], moved: [], backups: [] };
  const moves: [from: string, to: string][] = [];
  const writes: FileToWrite[] = [];

  function backUp(name: string): string {
    const backup = backupName(name);
    moves.push([name, backup]);
    return join(root, backup);
  }

  /** Plans to write a file unless that would lose something. `from` is where the file lies until the moves are made. */
  function place(
    role: Role,
    name: string,
    text: string | Buffer,
    from = name,
  ): "added" | "refreshed" | "kept" | undefined {
    const [wanted, handedOut, present] = [
      fingerprint(text),
      inventory.files[from],
      fingerprintOnDisk(join(root, from)),
    ];
    if (from !== name) delete inventory.files[from];
    inventory.files[name] = wanted;
    if (present === wanted) return undefined;
    if (present !== undefined && role === "answer" && reset) {
      changes.replacedAnswer = backUp(name);
    } else if (present !== undefined && present !== handedOut) {
      if (handedOut === undefined || handedOut === wanted) return undefined;
      if (role !== "reading") return "kept";
      changes.backups.push(backUp(name));
    }
    writes.push([name, text]);
    return present === undefined ? "added" : "refreshed";
  }

  /** Brings an answer along when its exercise has changed track. Returns its old name if so. */
  function follow(entry: Entry): string | undefined {
    const name = answerName(entry);
    if (!samePack || name in inventory.files || existsSync(join(root, name))) return undefined;
    const old = Object.keys(inventory.files).find((other) => other.endsWith(name.slice(entry.track.length)));
    if (old === undefined || !existsSync(join(root, old))) return undefined;
    moves.push([old, name]);
    changes.moved.push(name);
    return old;
  }

  /** A scratch file is written only where there is none, and goes with an answer that moves. */
  function placeScratch(entry: Entry, oldAnswer: string | undefined): void {
    const name = scratchName(entry);
    if (lstatSync(join(root, name), { throwIfNoEntry: false })) return;
    const old = oldAnswer && posix.join(posix.dirname(oldAnswer), posix.basename(name));
    if (old && existsSync(join(root, old))) moves.push([old, name]);
    else writes.push([name, blankScratch(entry)]);
  }

  const launchBefore = inventory.files[LAUNCH_FILE];
  for (const [name, text] of toolSettings(root)) place("setting", name, text);
  // Edited settings are added to only when ours have changed, so what the learner takes out stays out.
  const hasNewSettings = inventory.files[LAUNCH_FILE] !== launchBefore;
  if (hasNewSettings) {
    writes.push(
      ...completedSettings(root, LAUNCHER_FILE).filter(([name]) => !writes.some(([other]) => other === name)),
    );
  }
  for (const [name, text] of supportFiles(root, pack)) place("reading", name, text);
  for (const exercise of entries.map((entry) => loadExercise(pack, entry))) {
    const { id, starter } = exercise;
    for (const [name, text] of readingFor(exercise)) place("reading", name, text);
    const oldAnswer = follow(exercise);
    const outcome = place("answer", answerName(exercise), starter, oldAnswer);
    placeScratch(exercise, oldAnswer);
    if (outcome) changes[outcome].push(id);
  }
  moveThenWrite(root, moves, [...writes, [INVENTORY_FILE, toJson(inventory), { durable: true }]]);
  if (pack.handout && samePath(dirname(root), pack.root)) {
    // A student who began with an amended handout has none of these.
    const missing = studentSettings().filter(([name]) => !existsSync(join(pack.root, name)));
    writeFiles(pack.root, [...missing, ...(hasNewSettings ? completedSettings(pack.root, LAUNCHER) : [])]);
  }
  return changes;
}

/** Brings the files of `entries` up to date: all of them or, if the disk refuses, none. */
export function handOut(
  root: string,
  pack: Pack,
  entries: readonly Entry[],
  options: HandOutOptions = {},
): Promise<Changes> {
  return withLock(root, () => handOutLocked(root, pack, entries, options));
}
