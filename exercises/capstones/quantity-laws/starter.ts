import type { Library } from "./given";

// TODO: say what a right library does.
export function properties(_library: Library) {
  return {};
}
