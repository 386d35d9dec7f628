import type { Change, Root, SceneObject } from "../../judge/index.ts";
import type { Route } from "./routes.ts";

/** The path of a route that leads through a getter or a method. */
export const HANDED_OUT = "what was handed out";

/** One object stands where the check needs several. */
export interface Sharing {
  readonly kind: "sharing";
  readonly object: SceneObject;
  readonly routes: readonly Route[];
  /** The write that showed it, to this object or to one inside it. */
  readonly change?: Change | undefined;
}

/** Two objects stand where the check needs one. */
export interface Copying {
  readonly kind: "copying";
  readonly copy: Root;
  readonly original: Root;
  /** The write to the original that the copy missed. */
  readonly change?: Change | undefined;
}

/** Following an object's links leads back to it. */
export interface Cycle {
  readonly kind: "cycle";
  readonly object: SceneObject;
}

export type Fault = Sharing | Copying | Cycle;
