import { MINUTES_IN_A_DAY, minutesOf } from "./given";

export class Slot {
  // No literal can have a protected member, so this keeps look-alikes out.
  protected readonly checked = true;

  private constructor(
    readonly start: number,
    readonly end: number,
  ) {
    const whole = start % 1 === 0 && end % 1 === 0;
    if (!(whole && 0 <= start && start < end && end <= MINUTES_IN_A_DAY)) {
      throw new RangeError(`bad slot [${start}, ${end})`);
    }
    // `readonly` binds only the compiler.
    Object.freeze(this);
  }

  static between = (start: number, end: number): Slot => new Slot(start, end);

  static lasting(start: number, minutes?: number): Slot {
    return Slot.between(start, start + (minutes ?? 30));
  }

  static fromClock(from: string, to: string): Slot {
    return Slot.between(minutesOf(from), minutesOf(to));
  }

  static shifted({ start, end }: Slot, minutes: number): Slot {
    return Slot.lasting(start + minutes, end - start);
  }
}
