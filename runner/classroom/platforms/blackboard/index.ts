import type { Platform } from "../platform.ts";
import { download } from "./download.ts";

import { gradebook } from "./gradebook.ts";

export const blackboard: Platform = { name: "blackboard", title: "Blackboard", download, gradebook };
