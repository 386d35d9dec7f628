import type { Item } from "../files/items.ts";
import type { Platform } from "../platforms/common/platform.ts";
import { folders } from "../platforms/folders.ts";
import { PLATFORMS } from "../platforms/index.ts";

function explained({ download }: Platform, items: readonly Item[]): number {
  const labels = items.flatMap((item) => download.label(item) ?? []);
  if (!download.isConvincing) return labels.length;
  const unlabelled = items.filter((item) => !download.label(item) && folders.download.label(item));
  // Subtracting a half lets a platform with a stricter pattern win a tie.
  return download.isConvincing(labels, unlabelled.length) ? labels.length - 0.5 : 0;
}

/** The platform that explains most of these names, if any does. */
export function recognisePlatform(items: readonly Item[]): Platform | undefined {
  return PLATFORMS.map((platform) => ({ platform, count: explained(platform, items) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)[0]?.platform;
}

/** The different students that a platform has named these after. */
export function namesOnPlatform(items: readonly Item[]): string[] {
  const platform = recognisePlatform(items);
  return [...new Set(items.flatMap((item) => platform?.download.label(item)?.name ?? []))];
}
