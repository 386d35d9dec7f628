// The recording that is being made: what has been reached, and a log that keeps its start and its end.
import type { Draws, Order, Recording, RunEvent, Snapshot, Spot } from "../../protocol/recording.ts";
import { hasBeenSeen, isObject } from "./objects.ts";
import { snapshotOf } from "./snapshots.ts";

const [KEPT_AT_START, KEPT_AT_END] = [200, 400];
/** Printing objects is most of what a log costs, so a long run gets only their names. */
const PRINTED_IN_FULL = 4000;
const OBJECTS_TRACKED = 12_000;
/** Enough for a full stack. After that, a few of the check's later statements each get a short stretch. */
const [MOST_EVENTS, STRETCH, MOST_STRETCHES] = [50_000, 300, 20];

export class Recorder {
  /** True while the many cases of a property are tried. */
  isPaused = false;
  reached: Uint8Array;
  loggedCase: Recording["loggedCase"];
  readonly draws: Draws[] = [];
  readonly #start: RunEvent[] = [];
  /** A ring, in which each event takes the place of the oldest. */
  readonly #end: RunEvent[] = [];
  #count = 0;
  #limit = MOST_EVENTS;

  /** `number` is 0 for the top level. */
  constructor(
    readonly spots: readonly Spot[],
    readonly order: Order,
    readonly number: number,
  ) {
    this.reached = new Uint8Array(spots.length);
  }

  get isLogging(): boolean {
    return this.order.logs && !this.isPaused && this.#count < this.#limit;
  }

  /** For the start of one of the check's statements. */
  resume(): void {
    if (this.#count >= MOST_EVENTS - STRETCH)
      this.#limit = Math.min(this.#count + STRETCH, MOST_EVENTS + MOST_STRETCHES * STRETCH);
  }

  /** Whether to note what a scene shows. */
  get isWatching(): boolean {
    return this.order.scenes === true && !this.isPaused;
  }

  get nextSerial(): number {
    return this.#count;
  }

  /** Keeping track of each new object would now take longer than the check itself may. */
  get isOverrun(): boolean {
    return this.#count > OBJECTS_TRACKED;
  }

  snapshot(value: unknown): Snapshot {
    if (this.isOverrun && isObject(value) && !hasBeenSeen(value)) return { text: "…", type: typeof value };
    return snapshotOf(value, this.#count < PRINTED_IN_FULL ? 2 : -1, this.number);
  }

  add(event: RunEvent): void {
    if (this.#count < KEPT_AT_START) this.#start[this.#count] = event;
    else this.#end[(this.#count - KEPT_AT_START) % KEPT_AT_END] = event;
    this.#count++;
  }

  reachedIds(): number[] {
    return this.spots.flatMap(({ id }) => (this.reached[id] ? id : []));
  }

  finish(): Recording {
    const log = [...this.#start, ...this.#end.toSorted((a, b) => a.serial - b.serial)];
    return {
      reached: this.reachedIds(),
      log,
      leftOut: this.#count - log.length,
      isCutShort: this.#count >= this.#limit,
      loggedCase: this.loggedCase,
      draws: this.order.draws ? this.draws : undefined,
    };
  }
}
