import type { Platform } from "../common/platform.ts";
import { download } from "./download.ts";
import { feedback } from "./feedback.ts";
import { gradebook } from "./gradebook.ts";

export const brightspace: Platform = {
  name: "brightspace",
  title: "Brightspace",
  download,
  gradebook,
  feedback,
};
