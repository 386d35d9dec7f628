import type { Platform } from "../common/platform.ts";
import { download } from "./download.ts";
import { feedback } from "./feedback.ts";
import { gradebook } from "./gradebook.ts";
import { readTimes } from "./times.ts";

export const canvas: Platform = { name: "canvas", title: "Canvas", download, gradebook, feedback, readTimes };
