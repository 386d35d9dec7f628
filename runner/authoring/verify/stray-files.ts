import { existsSync, readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import type { ExerciseFolders } from "../../catalog/folders.ts";
import { DATA_FILE, PICTURE_FILE } from "../../catalog/schemas.ts";
import { nearest } from "../../catalog/suggestion.ts";

type Side = "exercises" | "solutions";

const FILES: Record<Side, readonly string[]> = {
  exercises: ["exercise.yaml", "README.md", "starter.ts", "given.ts", "examples.test.ts", "hints.yaml"],
  solutions: [
    "solution.ts",
    "README.md",
    "hidden.test.ts",
    "mistakes.yaml",
    "hard-coded.ts",
    "equivalent.yaml",
    "drills.yaml",
    "review.yaml",
    "review.test.ts",
  ],
};
const ANSWER_FOLDERS = ["accepted", "mistakes", "poor"];
/** What systems and editors leave behind, and what an author hides on purpose. */
const IGNORED = /^(\..*|__MACOSX|Thumbs\.db|desktop\.ini)$/i;
const DEEPEST_FOLDER = 4;

/** A folder that lies too deep, perhaps through a link to itself, is listed like a file. */
function filesIn(folder: string, depth = 0): string[] {
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => !IGNORED.test(name))
    .sort()
    .flatMap((name) =>
      depth < DEEPEST_FOLDER && statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory()
        ? filesIn(join(folder, name), depth + 1).map((path) => `${name}/${path}`)
        : [name],
    );
}

function isRead(side: Side, path: string): boolean {
  const isAnswer =
    side === "solutions" && ANSWER_FOLDERS.includes(posix.dirname(path)) && path.endsWith(".ts");
  const isAttached = DATA_FILE.test(path) || (side === "exercises" && PICTURE_FILE.test(path));
  return isAnswer || isAttached || FILES[side].includes(path);
}

/** The side and the name that the author most likely meant. */
function rightPlace(side: Side, path: string): [Side, string] | undefined {
  const [top = "", ...below] = path.split("/");
  const [folder] = below.length > 0 ? nearest(top, ANSWER_FOLDERS) : [];
  if (folder)
    return [
      "solutions",
      `${folder}/${below
        .join("-")
        .replace(/\.\w+$/, "")
        .replace(/\.ts$/, "")}.ts`,
    ];
  const name = posix.basename(path);
  for (const candidate of [side, side === "exercises" ? "solutions" : "exercises"] as const) {
    const lowered = FILES[candidate].map((file) => file.toLowerCase());
    const meant = FILES[candidate][lowered.indexOf(nearest(name, lowered)[0] ?? "")];
    if (meant) return [candidate, meant];
  }
  return undefined;
}

/** Files in an exercise's two folders that nothing reads, so that what the author put there has no effect. */
export function findStrayFiles({ track, id, visible, secret }: ExerciseFolders): string[] {
  const folders: Record<Side, string> = { exercises: visible, solutions: secret };
  const shown = (side: Side, path: string): string => `${side}/${track}/${id}/${path}`;

  function advice(side: Side, path: string): string {
    const isTest = /\.(test|spec)\.\w+$/.test(path);
    const testFile = side === "exercises" ? "examples.test.ts" : "hidden.test.ts";
    const place = rightPlace(side, path) ?? (isTest ? ([side, testFile] as const) : undefined);
    if (!place)
      return `Remove it, or start its name with a dot. The files read here are ${FILES[side].join(", ")}.`;
    const [rightSide, name] = place;
    const warning = side === "exercises" && rightSide === "solutions" ? "Learners may see it there. " : "";
    return existsSync(join(folders[rightSide], name))
      ? `${warning}Move what it holds into ${shown(rightSide, name)}, and remove it.`
      : `${warning}Rename it to ${shown(rightSide, name)}, or remove it.`;
  }

  return (["exercises", "solutions"] as const).flatMap((side) =>
    filesIn(folders[side])
      .filter((path) => !isRead(side, path))
      .map((path) => `Nothing reads ${shown(side, path)}. ${advice(side, path)}`),
  );
}
