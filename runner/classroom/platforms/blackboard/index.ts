import type { Platform } from "../common/platform.ts";
import { download } from "./download.ts";
import { gradebook } from "./gradebook.ts";

export const blackboard: Platform = { name: "blackboard", title: "Blackboard", download, gradebook };
