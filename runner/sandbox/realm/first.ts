// Imported before the libraries, which keep the timers, the clock and the colours that they find when they load.
import { disableDefaultColors } from "tinyrainbow";
import { installGlobals } from "./globals/install.ts";

declare const realGlobal: typeof globalThis;

installGlobals(realGlobal);
disableDefaultColors();
