// Moodle writes times in the zone of the teacher's profile, and does not name it. The zone is worked out from the lateness that it states.
import { DateTime } from "luxon";
import { type Assignment, isDueAmended } from "../model/assignment.ts";
import { fits, type Timing } from "../model/timing.ts";
import type { Clock } from "./lateness.ts";

/** In minutes, every quarter of an hour from UTC−12 to UTC+14. */
const OFFSETS = Array.from({ length: 105 }, (_, index) => (index - 48) * 15);

/** `named` is the zone that the teacher gave. Otherwise it is the assignment's, unless others explain more rows. */
export function clockOf(
  { deadline, amendments }: Pick<Assignment, "deadline" | "amendments">,
  earlierDues: readonly string[],
  timings: readonly Timing[],
  named?: string,
): Clock {
  const zone = named ?? deadline?.timeZone ?? "UTC";
  const clock = { zone, earlierDues, isDueAmended: isDueAmended(amendments), shifts: [0] };
  if (named !== undefined || !deadline) return clock;
  const minuteOf = (time = ""): number => Math.floor(DateTime.fromISO(time, { zone }).toMillis() / 60_000);
  const rows = timings
    .filter(({ isExtended }) => !isExtended)
    .map((timing) => ({ ...timing, submitted: minuteOf(timing.submitted), due: minuteOf(timing.due) }));
  const explainedBy = (classDue: number): number =>
    rows.filter(({ submitted, due, minutesLate = [], isShownOnTime }) => {
      if (!Number.isNaN(due)) return due === classDue;
      return isShownOnTime ? submitted <= classDue : fits(minutesLate, submitted - classDue);
    }).length;
  const dues = [deadline.due, ...earlierDues].map(minuteOf);
  const { offset } = DateTime.fromISO(deadline.due, { zone });
  const trials = OFFSETS.map((other) => offset - other).map((shift) => ({
    shift,
    count: Math.max(...dues.map((due) => explainedBy(due - shift))),
  }));
  const most = Math.max(...trials.map(({ count }) => count));
  const shifts = trials.filter(({ count }) => count === most).map(({ shift }) => shift);
  return shifts.includes(0) ? clock : { ...clock, shifts: [Math.min(...shifts), Math.max(...shifts)] };
}
