import { KataError } from "../../base/kata-error.ts";
import { blackboard } from "./blackboard/index.ts";
import { brightspace } from "./brightspace/index.ts";
import { canvas } from "./canvas/index.ts";
import type { Platform } from "./common/platform.ts";
import { folders } from "./folders.ts";
import { moodle } from "./moodle/index.ts";

/** Where two explain a download or a sheet equally well, the first is taken. */
export const PLATFORMS: readonly Platform[] = [brightspace, blackboard, canvas, moodle];

export function platformNamed(name: string): Platform {
  const all = [...PLATFORMS, folders];
  const found = all.find((platform) => platform.name === name);
  if (found) return found;
  throw new KataError(
    `There is no layout "${name}". Choose one of: ${all.map(({ name }) => name).join(", ")}.`,
  );
}
