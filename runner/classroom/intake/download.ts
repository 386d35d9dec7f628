// Finds the level of a download at which the students are.
import { existsSync } from "node:fs";
import { KataError, messageOf } from "../../base/kata-error.ts";
import { containersIn, type Item, stemOf } from "../files/items.ts";
import { SUBMISSION_LIMITS } from "../files/limits.ts";
import type { Person } from "../gradebook/gradebook.ts";
import type { Assignment } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import type { Platform } from "../platforms/common/platform.ts";
import { folders } from "../platforms/folders.ts";
import { PLATFORMS } from "../platforms/index.ts";
import { type DiskOptions, itemOnDisk } from "./disk.ts";
import { withInnerDownloads } from "./inner-downloads.ts";
import { Opener } from "./opener.ts";
import { OwnWork } from "./own-work.ts";
import { recognisePlatform } from "./recognise.ts";
import { markSeveralStudents } from "./several-students.ts";
import { type Submission, sortIntoSubmissions } from "./submissions.ts";

export interface Download {
  readonly platform: Platform;
  readonly submissions: readonly Submission[];
  readonly notices: readonly Notice[];
  close(): void;
}

export interface DownloadOptions extends DiskOptions {
  /** In place of recognition. */
  readonly platform: Platform | undefined;
  readonly people: readonly Person[];
}

/** The class within a lone folder or zip, unless that is itself a student's. Files beside it are kept. */
async function unwrap(
  parent: Item,
  items: readonly Item[],
  opener: Opener,
  ownWork: OwnWork,
  depth = 0,
): Promise<Item[] | undefined> {
  const [only, ...others] = containersIn(items);
  if (!only || others.length > 0 || depth >= SUBMISSION_LIMITS.archiveDepth) return undefined;
  if (recognisePlatform(items)) return undefined;
  // If it cannot be opened, it is taken for a student's, and the reason is listed under that name.
  const inner = await opener.peek(only);
  const isPlatform = recognisePlatform(inner) !== undefined;
  const isOwn = ownWork.hasAnswer(inner) || ownWork.isOneStudent(inner);
  const isNamedForClass = stemOf(only) === stemOf(parent) || /^submissions$/i.test(stemOf(only));
  if (isOwn && !(isPlatform && (isNamedForClass || !ownWork.isAmong(inner)))) return undefined;
  const isClass = isPlatform || containersIn(inner).length > (isNamedForClass ? 0 : 1);
  const found = (await unwrap(only, inner, opener, ownWork, depth + 1)) ?? (isClass ? inner : undefined);
  return found && [...found, ...items.filter((item) => item !== only)];
}

export async function openDownload(
  path: string,
  assignment: Assignment,
  { platform: named, people, ...disk }: DownloadOptions,
): Promise<Download> {
  if (!existsSync(path)) {
    throw new KataError(
      `There is nothing at ${path}. Give the folder or the zip that holds the submissions.`,
    );
  }
  const root = itemOnDisk(path, disk);
  const opener = new Opener("download");
  const ownWork = new OwnWork(assignment);
  const top = await opener.open(root).catch((error) => {
    throw new KataError(
      `${path} cannot be read as a folder or a zip (${messageOf(error)}). Download it again, or unpack it and give the folder.`,
    );
  });
  // Folders can be nested in ways that no rule tells apart, so naming that layout takes the top level as it is.
  const isLiteral = named === folders;
  const isOneStudent = !isLiteral && !recognisePlatform(top) && ownWork.isOneStudent(top);
  const unwrapped = isLiteral || isOneStudent ? undefined : await unwrap(root, top, opener, ownWork);
  const items = isOneStudent ? [root] : (unwrapped ?? top);
  const platform = named ?? recognisePlatform(items) ?? folders;
  const outer = { container: root, platform, items };
  const isSettled = isLiteral || isOneStudent;
  const listings = isSettled ? [outer] : await withInnerDownloads(outer, assignment.title, opener, ownWork);
  const { submissions, strays } = await sortIntoSubmissions(listings, assignment, people);
  if (submissions.length === 0) {
    opener.close();
    throw new KataError(
      `${path} holds no submissions. It should have a folder or a zip for each student, or be a download from one of: ${PLATFORMS.map(({ title }) => title).join(", ")}.`,
    );
  }
  const wrapper = unwrapped && platform === folders ? containersIn(top) : [];
  const reason =
    "It is taken to enclose the class, and each folder or zip in it to be a student's. If it is one student's, add --layout folders.";
  const inner = listings.slice(1);
  const onInner = "It is read as a platform's download, and the students in it are graded with the rest.";
  return {
    platform: inner[0]?.platform ?? platform,
    submissions: isSettled ? submissions : await markSeveralStudents(submissions, ownWork),
    notices: [
      ...wrapper.map(({ name }): Notice => ({ kind: "note", file: name, reason })),
      ...inner.map(({ container }): Notice => ({ kind: "note", file: container.name, reason: onInner })),
      ...strays,
    ],
    close: () => opener.close(),
  };
}
