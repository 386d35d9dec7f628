// Imported before the libraries, which keep the timers and the clock that they find when they load.
import { installGlobals } from "./globals/install.ts";

declare const realGlobal: typeof globalThis;

installGlobals(realGlobal);
