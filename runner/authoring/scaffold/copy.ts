import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseDocument } from "yaml";
import { packageRoot } from "../../base/installation.ts";
import { type ExerciseFolders, foldersOf } from "../../catalog/folders.ts";
import { readLesson, sectionsOf, trackOf } from "../../catalog/lessons.ts";
import { type Entry, findEntry, openSoundPart } from "../../catalog/pack.ts";
import { FORMAT_VERSION } from "../../catalog/schemas.ts";
import { placeFor, writeExercise } from "./scaffold.ts";

/** The id may be a plain word too, so it changes only where it names the answer's file. */
function filesRenamed(folder: string, from: string, to: string): Record<string, string> {
  const asFile = new RegExp(`(?<=\\./)${from}(?![\\w-])|(?<![\\w-])${from}(?=\\.ts\\b)`, "g");
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name), "utf8").replace(asFile, to)]),
  );
}

/** The lessons that `entry` needs and the pack lacks, as tracks that come before the pack's own. */
function lessonsFor(root: string, { needs = [] }: Entry, own: string): Record<string, string | undefined> {
  const lacking = [...new Set(needs.map(trackOf))].filter(
    (track) => !existsSync(join(root, "exercises", track, track === own ? "README.md" : "")),
  );
  return Object.fromEntries(
    lacking.flatMap((track) => [
      [`${track}/README.md`, readLesson(packageRoot(), track)],
      [`${track}/track.yaml`, track === own ? undefined : `version: ${FORMAT_VERSION}\norder: 0\n`],
    ]),
  );
}

/** Writes the course's exercise `id`, whole, at `name`, which is `TRACK/ID`. */
export function copyExercise(root: string, id: string, name: string): ExerciseFolders {
  const course = openSoundPart(packageRoot());
  const entry = findEntry(course, id.replace(/^course:/, ""));
  const place = placeFor(root, name);
  const [from, to] = [foldersOf(course.root, entry), place.folders];
  const visible = filesRenamed(from.visible, from.id, to.id);
  const manifest = parseDocument(visible["exercise.yaml"] ?? "");
  manifest.set("order", place.order);
  const lessons = lessonsFor(root, entry, to.track);
  const needs = entry.needs?.filter((need) => {
    const track = trackOf(need);
    const lesson = lessons[`${track}/README.md`] ?? readLesson(root, track) ?? "";
    return sectionsOf(track, lesson).some((section) => section.name === need);
  });
  if (needs) manifest.set("needs", needs);
  writeExercise(root, place, {
    visible: { ...visible, "exercise.yaml": manifest.toString({ lineWidth: 0 }) },
    secret: filesRenamed(from.secret, from.id, to.id),
    lessons,
  });
  return to;
}
