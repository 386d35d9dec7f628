// Reads what the teacher gives to say who is in the class.
import { readFileSync, statSync } from "node:fs";
import { KataError } from "../../base/kata-error.ts";
import { decodeText } from "../../base/text.ts";
import type { Gradebook, Roster, Wanted } from "../gradebook/gradebook.ts";
import { parseSheet, type Sheet } from "../gradebook/sheet.ts";
import { type Assignment, maxScoreOf } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import type { Timing } from "../model/timing.ts";
import type { Platform } from "../platforms/common/platform.ts";
import { PLATFORMS } from "../platforms/index.ts";
import { readGroups, withGroups } from "./groups.ts";

export interface GradebookOptions {
  readonly gradebook?: string;
  readonly column?: string;
  readonly gradebookEncoding?: string;
  readonly groups?: string;
  readonly times?: string;
}

function bytesAt(path: string, flag: string): Buffer {
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return readFileSync(path);
  throw new KataError(`There is no file ${path}. Check the path after ${flag}.`);
}

/** When each student handed in, by their id on the platform. */
export function openTimes(path: string, { title, readTimes }: Platform): ReadonlyMap<string, Timing> {
  if (readTimes) return readTimes(path, decodeText(bytesAt(path, "--times")).text);
  throw new KataError(
    `--times is for a Canvas download, and this one's layout is ${title}. Leave it out, and add --forget if it is the last grading's.`,
  );
}

function recognise(
  path: string,
  sheet: Sheet,
  wanted: Wanted,
  notices: Notice[],
): { gradebook: Gradebook; roster: Roster } {
  for (const { name, gradebook: format } of PLATFORMS) {
    const gradebook = format?.read(sheet, wanted, notices);
    if (!gradebook) continue;
    const { outOf } = gradebook.scale;
    if (outOf && outOf !== wanted.maxScore) {
      const outcome = wanted.maxScore > 0 ? "the gradebook's grades are scaled" : "it is not filled in";
      const reason = `"${gradebook.columnTitle}" is out of ${outOf} and the assignment out of ${wanted.maxScore}, so ${outcome}.`;
      notices.push({ kind: "note", reason });
    }
    return { gradebook, roster: { platform: name, source: "the gradebook", rows: gradebook.rows } };
  }
  const sources = PLATFORMS.flatMap(({ title, gradebook }) =>
    gradebook ? `\n  ${title}: ${gradebook.source}` : [],
  );
  throw new KataError(
    `${path} is not a gradebook with a row for each student, as a platform exports it. Use:${sources.join("")}`,
  );
}

export function openClass(
  assignment: Assignment,
  { gradebook: path, column, gradebookEncoding, groups: groupsPath }: GradebookOptions,
  notices: Notice[],
): { readonly gradebook: Gradebook | undefined; readonly roster: Roster | undefined } {
  if (
    path === undefined &&
    (column !== undefined || (gradebookEncoding !== undefined && groupsPath === undefined))
  ) {
    throw new KataError("--column and --gradebook-encoding describe a gradebook. Add --gradebook FILE.");
  }
  const sheetAt = (file: string, flag: string): Sheet =>
    parseSheet(file, bytesAt(file, flag), gradebookEncoding);
  const wanted = { title: assignment.title, maxScore: maxScoreOf(assignment), column };
  const { gradebook, roster } =
    path === undefined ? {} : recognise(path, sheetAt(path, "--gradebook"), wanted, notices);
  const groups =
    groupsPath === undefined ? undefined : readGroups(groupsPath, sheetAt(groupsPath, "--groups"));
  return { gradebook, roster: roster && groups ? withGroups(roster, groups, notices) : (roster ?? groups) };
}
