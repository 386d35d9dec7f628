import { copyExercise } from "../authoring/scaffold/copy.ts";
import { packToWriteIn, printPlaces } from "./author-new.ts";
import type { CommonOptions, ExitCode } from "./command.ts";

export function run(options: CommonOptions, id: string, name: string): ExitCode {
  const root = packToWriteIn(options);
  printPlaces(root, copyExercise(root, id, name), "Vary them, then run:");
  return 0;
}
