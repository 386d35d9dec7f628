// The objects that a check could reach as it ended, and what it last asked about them. It is bounded: see `isCut`.

/** A number is an object's id. A string is a primitive, as it is printed. */
export type Held = number | string;

export interface Slot {
  /** A property, an index, or a Map's key as it is printed. */
  readonly key: string;
  readonly held: Held;
  /** The answer's line that put it there, where an assignment or an initialiser did. */
  readonly line?: number | undefined;
}

/** A write to an object. */
export interface Change {
  /** The code for the object that was written to, such as `cells[0]`. */
  readonly through: string;
  /** In the answer. Absent when the check wrote. */
  readonly line?: number | undefined;
  /** `building` is within the same call from the check as made the object. */
  readonly during: "building" | "earlier-check" | "this-check";
  /** Absent while it was being built. */
  readonly before?: readonly Slot[] | undefined;
}

export interface SceneObject {
  readonly id: number;
  /** `Array`, `Map`, `Object`, `Function` and so on, and the name of its class. */
  readonly kind: string;
  readonly name: string;
  readonly text: string;
  readonly slots: readonly Slot[];
  /** It has more slots than are listed. */
  readonly isCut: boolean;
  /** The answer's line that made it, and whether that was before this check began. */
  readonly madeOn?: number | undefined;
  readonly madeAt?: "top-level" | "earlier-check" | undefined;
  /** The line of the answer's constructor that filled it. */
  readonly builtOn?: number | undefined;
  /** The check gave it to the answer. */
  readonly isInput: boolean;
  /** The first few. */
  readonly changes: readonly Change[];
}

/** A variable of the check, or an expression of its last statement. */
export interface Root {
  readonly name: string;
  readonly held: Held;
  /** It only names something that was there already, as a loop's variable does. */
  readonly isAlias?: boolean;
  /** The last statement depends on it. */
  readonly isUsed?: boolean;
}

export interface Scene {
  readonly objects: readonly SceneObject[];
  readonly roots: readonly Root[];
  /** The last assertion, if it is in the last statement. A `matcher` is such as `toBe` or `not.toEqual`. */
  readonly assertion?:
    | { readonly matcher: string; readonly received: Root; readonly expected?: Root | undefined }
    | undefined;
  /** Pairs of objects that the last statement, or one that it depends on, compared with `===` or `!==`. */
  readonly compared: readonly (readonly [Root, Root])[];
  /** Objects that such a statement gave a Set twice, and those that it looked for in a list and found. */
  readonly repeated: readonly number[];
  readonly found: readonly number[];
  /** The last objects that the answer's variables and parameters took, in order. */
  readonly visited: readonly Root[];
}
