import { assert, check } from "fast-check";

/** How the checks' properties are run. A probe puts its own in their place, to tell the cases apart. */
export const runners = { assert, check };
