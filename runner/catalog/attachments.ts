// The files that travel with an exercise's code and text: JSON for its checks, and pictures for its statement.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { messageOf, PackError } from "../base/kata-error.ts";
import type { ExerciseFolders } from "./folders.ts";
import { readRequiredFile } from "./pack-file.ts";
import { DATA_FILE, type Exercise, PICTURE_FILE } from "./schemas.ts";

export type Attachments = Pick<Exercise, "data" | "hiddenData" | "pictures">;

/** Data is type-checked with every answer, and an assignment holds its pictures as text. */
const MOST_MEGABYTES = { data: 1, picture: 5 };

function refuseLarge(path: string, kind: keyof typeof MOST_MEGABYTES): void {
  if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) <= MOST_MEGABYTES[kind] * 1e6) return;
  throw new PackError(
    `${path} is over ${MOST_MEGABYTES[kind]} MB, the limit for a ${kind} file. Make it smaller.`,
  );
}

export function readData(path: string): string {
  refuseLarge(path, "data");
  const text = readRequiredFile(path, "data that a test imports");
  try {
    JSON.parse(text);
  } catch (error) {
    throw new PackError(
      `${path} is not JSON (${messageOf(error)}). Mend it: JSON has no comments or last commas.`,
    );
  }
  return text;
}

/** In base64. */
export function readPicture(path: string): string {
  refuseLarge(path, "picture");
  return readFileSync(path, "base64");
}

function readAll(
  folder: string,
  isWanted: (name: string) => boolean,
  read: (path: string) => string,
): Record<string, string> | undefined {
  const names = (existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [])
    .map((name) => name.replaceAll("\\", "/"))
    .filter(isWanted)
    .sort();
  return names.length > 0
    ? Object.fromEntries(names.map((name) => [name, read(join(folder, name))]))
    : undefined;
}

/** Only the files that the exercise names, so that no other is handed out by accident. */
export function readAttachments({ visible, secret }: ExerciseFolders, exercise: Exercise): Attachments {
  const { statement, starter, given, examples, hidden, reference } = exercise;
  const code = [starter, given, examples, hidden, reference].join();
  const isData = (name: string): boolean => DATA_FILE.test(name) && code.includes(`./${name}`);
  const isPicture = (name: string): boolean =>
    PICTURE_FILE.test(name) &&
    [name, encodeURI(name), name.replaceAll(" ", "%20")].some((one) => statement.includes(one));
  const [data, hiddenData] = [visible, secret].map((folder) => readAll(folder, isData, readData));
  const twice = Object.keys(hiddenData ?? {}).find((name) => data?.[name] !== undefined);
  if (twice) throw new PackError(`${visible} and ${secret} both have a ${twice}. Rename one.`);
  return { data, hiddenData, pictures: readAll(visible, isPicture, readPicture) };
}

/** Those that lie beside the statement, by name. */
export function visibleAttachments({ data = {}, pictures = {} }: Attachments): [string, string | Buffer][] {
  return [
    ...Object.entries(data),
    ...Object.entries(pictures).map(([name, text]): [string, Buffer] => [name, Buffer.from(text, "base64")]),
  ];
}
