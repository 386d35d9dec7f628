// Canvas attaches each file to a comment, for the whole group if there is one. It shows the file under the name that
// the student uploaded, whatever it is called in the zip, so the contents have to suit that name.
import { FIXED_TIME, zipOf } from "../../files/zip-file.ts";
import type { Delivery, FeedbackFormat, Upload } from "../common/platform.ts";

const BEST_FIRST = [/\.html?$/i, /\.zip$/i, /\.(ts|txt|md)$/i];

function contentsFor(name: string, { page, text }: Delivery): string | Buffer {
  if (/\.html?$/i.test(name)) return page();
  if (/\.zip$/i.test(name)) return zipOf([["feedback.html", page()]], { level: 0, mtime: FIXED_TIME });
  return /\.ts$/i.test(name) ? text().replace(/^/gm, "// ").replace(/ +$/gm, "") : text();
}

/**
 * Canvas takes the first two numbers between underscores for the user and the file, even out of a group's name. It
 * passes over a name whose last part starts with "link".
 */
function nameFor({ name, label }: Upload): string {
  const hasNumber = !label.isAnonymous && label.name !== label.id && /(^|_)\d+(_|$)/.test(label.name);
  const addressed = hasNumber
    ? `group${label.name.replaceAll("_", "")}_${label.id}_${label.uploadNumber}_${label.ownName}`
    : name;
  return addressed.replace(/_(?=link[^_]*$)/, "_feedback-");
}

export const feedback: FeedbackFormat = {
  destination: 'with "Re-Upload Submissions", on the assignment\'s page.',
  packer: () => (delivery) => {
    if (delivery.to === "member") return [];
    // A text entry has no file for a comment to go by.
    const files = delivery.uploads.filter(({ label }) => label.uploadNumber !== undefined);
    const [upload = files[0]] = BEST_FIRST.flatMap((kind) => files.filter(({ name }) => kind.test(name)));
    return upload && [[nameFor(upload), contentsFor(upload.name, delivery)]];
  },
};
