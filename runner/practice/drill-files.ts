// Each repair or write drill has a folder of its own, so that no drill overwrites what was typed for another.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type FileToWrite, writeFiles } from "../base/write-files.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { DRILL_FILE } from "../drills/drill.ts";
import { tsconfigFor } from "../sandbox/declarations/project.ts";
import { STATE_FOLDER } from "../workspace/layout.ts";
import type { OpenDrill } from "./record.ts";

const DRILLS_FOLDER = `${STATE_FOLDER}/practice`;

/** The file is not named after its exercise, so that it can never be handed in as the answer. */
export function drillPath(root: string, { number }: Pick<OpenDrill, "number">): string {
  return join(root, DRILLS_FOLDER, String(number), DRILL_FILE);
}

/** Folders outlive a record that was lost. */
export function numberAfter(root: string, count: number): number {
  let number = count + 1;
  while (existsSync(drillPath(root, { number }))) number++;
  return number;
}

export function writeMissingFiles(root: string, open: OpenDrill, { given, data }: Exercise): void {
  const { drill, number } = open;
  if (drill.kind === "predict" || existsSync(drillPath(root, open))) return;
  const beside = Object.entries({ ...data, "given.ts": given }).flatMap(([name, text]): FileToWrite[] =>
    text === undefined ? [] : [[`${number}/${name}`, text]],
  );
  writeFiles(join(root, DRILLS_FOLDER), [
    ["tsconfig.json", tsconfigFor("../types", ["*/*.ts"])],
    ...beside,
    [`${number}/${DRILL_FILE}`, drill.text, { durable: true }],
  ]);
}
