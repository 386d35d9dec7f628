import type { Layout } from "../common/platform.ts";
import { timeIn } from "../common/written-time.ts";

/** USER-ASSIGNMENT - [login or group - ]Name - Mar 14, 2031 459 PM[ - file] */
const NAME = /^((\d+)-\d+) - (.+)$/s;
const DATE_AND_CLOCK = /\b20\d\d\b.*\d\d/;
/** A file's name cannot hold the clock's colon. */
const CLOCK = /(?<= )(\d\d?)(?:[:_.]| ?h ?)?(\d\d)(?=\s*(?:[ap]\.? ?m\.?)?$)/i;

export const download: Layout = {
  ids: "internal",
  label(item) {
    const [, key, id, rest = ""] = NAME.exec(item.name) ?? [];
    const parts = rest.split(/ ?- /);
    // The first date from the left counts, because the student chooses what comes after it.
    const at = parts.findIndex((part, index) => index > 0 && part.length < 60 && DATE_AND_CLOCK.test(part));
    const [name, date] = [parts[at - 1], parts[at]];
    if (key === undefined || id === undefined || name === undefined || date === undefined) return undefined;
    // Unpacking a second download over the first numbers the folders that they share.
    const written = date.replace(/( \(\d+\))?(\.zip)?$/i, "");
    const time = timeIn(written.normalize("NFKC").replace(CLOCK, "$1:$2"));
    return {
      key,
      id,
      name,
      qualifier: parts.slice(0, at - 1).join(" - ") || undefined,
      ownName: parts.slice(at + 1).join(" - ") || undefined,
      time,
      unreadTime: time === undefined ? date : undefined,
    };
  },
  namesDownload: (name, title) => name.startsWith(`${title} download`),
  indexFile: "index.html",
};
