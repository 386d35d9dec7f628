// What the last grading left in the results folder. The folders of earlier releases are upgraded here, and only here.

import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type * as z from "zod";
import { writeWhole } from "../../base/write-files.ts";
import { parseStoredFile } from "../../catalog/stored-format.ts";
import { type KeptState, keptState } from "../files/kept-state.ts";
import { earlierGradesOf } from "../marking/earlier-grades.ts";
import { type HandInsState, handInsSchema } from "../marking/hand-ins.ts";
import { History, historySchema } from "../marking/history.ts";
import { GRADEBOOK_COPY, type InputsState, inputsSchema } from "./inputs.ts";
import { type Uploads, uploadsSchema } from "./own-grades.ts";
import { RESULT_FILES, type ResultsFolder } from "./results-folder.ts";

interface LastGrading {
  readonly history: History;
  readonly inputs: InputsState;
  readonly handIns: HandInsState;
  readonly uploads: Uploads;
}

/** Without inputs.json, the gradebook that was filled in is the whole export, and serves as one. */
function upgradedInputs(results: ResultsFolder): InputsState["before"] {
  const [filled, copy] = [join(results.root, RESULT_FILES.gradebook), results.stateFile(GRADEBOOK_COPY)];
  if (!existsSync(filled)) return undefined;
  if (!existsSync(copy)) writeWhole(copy, readFileSync(filled));
  return { submissions: "", flags: { gradebook: relative(results.root, copy) } };
}

/** Without hand-ins.json, the worksheet's times are in grades.json, and the answers in the history. */
function upgradedHandIns(history: History): HandInsState["before"] {
  const students = [...(history.earlier?.students.values() ?? [])].flatMap(({ id, submittedAt }) => {
    const answers = history.answersOf(id)?.join();
    return submittedAt && answers ? { id, answers, time: submittedAt.slice(0, 19) } : [];
  });
  return { students: students.map(({ id, ...handIn }) => [id, handIn]) };
}

export function openLastGrading(results: ResultsFolder, assignment: string): LastGrading {
  const stateIn = <State extends object>(name: string, schema: z.ZodType<State>): KeptState<State> =>
    keptState(results.stateFile(name), assignment, schema);
  const earlier = earlierGradesOf(parseStoredFile(join(results.root, RESULT_FILES.json)), assignment);
  const history = new History(stateIn("history.json", historySchema), earlier);
  const [inputs, handIns] = [stateIn("inputs.json", inputsSchema), stateIn("hand-ins.json", handInsSchema)];
  return {
    history,
    inputs: { ...inputs, before: inputs.before ?? (earlier && upgradedInputs(results)) },
    handIns: { ...handIns, before: handIns.before ?? upgradedHandIns(history) },
    uploads: stateIn("uploads.json", uploadsSchema),
  };
}
