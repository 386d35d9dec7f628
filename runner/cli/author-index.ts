import { courseIndex } from "../authoring/course-index.ts";
import { printable } from "../base/printable.ts";
import { openPack } from "../catalog/pack.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { print } from "./output.ts";
import { packFolder } from "./places.ts";

export function run(options: CommonOptions): ExitCode {
  print(printable(courseIndex(openPack(packFolder(options)))).trimEnd());
  return 0;
}
