// The script that is run first in each new `vm` context.
import { disableDefaultColors } from "tinyrainbow";
import type { FastPath } from "../protocol/protocol.ts";
import { lockBuiltIns } from "../v8/built-ins.ts";
import { installGlobals } from "./globals/install.ts";
import type * as Running from "./running.ts";

declare const realGlobal: typeof globalThis;

/** `fastPaths` are names with spaces between, since no array of the outside may come in. */
export function setUp(fastPaths: string): typeof Running {
  installGlobals(realGlobal);
  disableDefaultColors();
  // The libraries keep the timers, the clock and the colours that they find as they load, and add to built-ins.
  const running: typeof Running = require("./running.ts");
  lockBuiltIns(realGlobal, (fastPaths.match(/\w+/g) ?? []) as FastPath[]);
  return { ...running };
}
