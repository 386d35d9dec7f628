// Where the answer stands. The hooks read and move it, so it is one shared object.
import type { Call, NamedValue, Snapshot, Spot } from "../../protocol/recording.ts";
import { Recorder } from "./recorder.ts";

/** A write whose new value is still being worked out. */
export interface Writing {
  readonly id: number;
  readonly owner: object;
  key: PropertyKey | undefined;
  before?: Snapshot | undefined;
}

/** One call of a function of the answer's. The check and the top level have one too. */
export interface Frame {
  readonly depth: number;
  /** Where to return to. A call that has paused is resumed from nowhere. */
  caller?: Frame | undefined;
  event?: { -readonly [Key in keyof Call]: Call[Key] };
  isConstructing?: boolean;
  /** The statement or call that it has come to. */
  at?: number;
  result?: Snapshot;
  operands?: NamedValue[] | undefined;
  subject?: unknown;
  writings?: Writing[];
}

export const OUTSIDE: Frame = { depth: -1 };

export const now = {
  recorder: new Recorder([], { logs: false }, 0),
  frame: OUTSIDE,
  /** Whether any log or scene is wanted, which may show objects that were made before it began. */
  marksBirths: false,
  /** Counts the calls that come from outside the answer. */
  visit: 0,
  /** The first function that was entered since this was cleared. */
  firstEntered: undefined as number | undefined,
};

export function spotOf(id: number): Spot {
  return now.recorder.spots[id] as Spot;
}

/** The fields that every event starts with. */
export function stamp(): { serial: number; call: number | undefined } {
  return { serial: now.recorder.nextSerial, call: now.frame.event?.serial };
}
