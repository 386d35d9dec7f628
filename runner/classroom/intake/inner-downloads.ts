// Finds platform downloads that lie beside each other, or beside students' folders. A student chooses the names
// within their own folder, so those alone never make it a download.

import { containersIn, type Item, stemOf } from "../files/items.ts";
import { folded } from "../gradebook/names.ts";
import { folders } from "../platforms/folders.ts";
import { PLATFORMS } from "../platforms/index.ts";
import type { Opener } from "./opener.ts";
import type { OwnWork } from "./own-work.ts";
import { namesOnPlatform, recognisePlatform } from "./recognise.ts";
import type { Listing } from "./submissions.ts";

function isNamedAsDownload(item: Item, title: string): boolean {
  const name = folded(stemOf(item)).replace(/ ?\(\d+\)$/, "");
  return PLATFORMS.some(({ download }) => download.namesDownload?.(name, folded(title)));
}

/** Puts the contents of the platform downloads among these items in their place. */
export async function withInnerDownloads(
  outer: Listing,
  title: string,
  opener: Opener,
  ownWork: OwnWork,
): Promise<Listing[]> {
  const unlabelled = outer.items.filter(
    (item) => outer.platform === folders || !outer.platform.download.label(item),
  );
  const isWholeClass = unlabelled.length === outer.items.length;
  const containers = containersIn(unlabelled);
  const named = containers.filter((container) => isNamedAsDownload(container, title));
  // Where students' own folders lie beside it, one student's file is too little to go by.
  const fewestStudents = isWholeClass && named.length === containers.length ? 1 : 2;

  async function downloadIn(container: Item): Promise<Listing | undefined> {
    const items = await opener.innermost(container, ownWork);
    const platform = recognisePlatform(items);
    const isClear = platform && !ownWork.isAmong(items) && namesOnPlatform(items).length >= fewestStudents;
    return isClear ? { container, platform, items } : undefined;
  }

  const found: Listing[] = [];
  for (const container of named.length > 0 || !isWholeClass ? named : containers) {
    const download = await downloadIn(container);
    if (download) found.push(download);
    // Downloads under other names, such as one for each section, are clear only when there is nothing else.
    else if (named.length === 0) return [outer];
  }
  const items = outer.items.filter((item) => !found.some(({ container }) => container === item));
  return [{ ...outer, items }, ...found];
}
