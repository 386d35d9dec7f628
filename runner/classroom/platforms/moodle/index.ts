import type { Platform } from "../common/platform.ts";
import { download } from "./download.ts";
import { feedback } from "./feedback.ts";
import { gradebook } from "./gradebook.ts";

export const moodle: Platform = { name: "moodle", title: "Moodle", download, gradebook, feedback };
