// The JSON of Canvas's submissions API, which is the only place where Canvas gives out times.
import { DateTime } from "luxon";
import * as z from "zod";
import { KataError } from "../../../base/kata-error.ts";
import { parseStored } from "../../../catalog/stored-format.ts";
import type { Timing } from "../../model/timing.ts";

const id = z.union([z.number(), z.string()]).transform(String);
const time = z.iso.datetime({ offset: true }).nullish();
const entrySchema = z.object({
  user_id: id.nullish(),
  anonymous_id: id.nullish(),
  assignment_id: id.nullish(),
  submitted_at: time.nonoptional(),
  cached_due_date: time,
  seconds_late: z.number().min(0).nullish(),
  late: z.boolean().nullish(),
  attachments: z.array(z.object({ id })).nullish(),
});

function timingOf(entry: z.infer<typeof entrySchema>): Timing {
  if (!entry.submitted_at) return { unsubmitted: "unsubmitted" };
  // A teacher can clear the late mark, which leaves the seconds as they were.
  const seconds = entry.late === false ? 0 : (entry.seconds_late ?? undefined);
  const minutes = Math.floor((seconds ?? 0) / 60);
  const due = seconds
    ? DateTime.fromISO(entry.submitted_at).minus({ seconds }).toISO()
    : entry.cached_due_date;
  return {
    submitted: entry.submitted_at,
    due: due ?? undefined,
    isShownOnTime: seconds === 0,
    minutesLate: seconds ? [{ least: minutes, most: minutes + 1 }] : undefined,
    uploadNumbers: entry.attachments?.map((file) => file.id),
  };
}

export function readTimes(path: string, text: string): Map<string, Timing> {
  const refuse = (fault: string): never => {
    throw new KataError(
      `${path} ${fault}. Save the JSON at /api/v1/courses/COURSE/assignments/ASSIGNMENT/submissions?per_page=100 on your Canvas site, and give that file.`,
    );
  };
  // A browser is sent a guard before the JSON, and a large class has several pages, one after the other.
  const pages = text.replaceAll("while(1);", "").replace(/\]\s*\[/g, "],[");
  const list = parseStored(path, Buffer.from(`[${pages}]`));
  if (!Array.isArray(list)) return refuse("is not JSON");
  const { data: entries, error } = z.array(entrySchema).safeParse(list.flat(2));
  if (!entries) {
    const [index, field = "submitted_at"] = error.issues[0]?.path ?? [];
    return refuse(`is not a list of submissions: entry ${Number(index) + 1} has no valid "${String(field)}"`);
  }
  if (new Set(entries.flatMap((entry) => entry.assignment_id ?? [])).size > 1)
    return refuse("has the submissions to several assignments");
  const times = new Map<string, Timing>();
  // Of two entries for one student, the later upload counts.
  const millisOf = ({ submitted_at }: (typeof entries)[number]): number =>
    Date.parse(submitted_at ?? "") || 0;
  for (const entry of entries.sort((a, b) => millisOf(a) - millisOf(b))) {
    if (entry.user_id) times.set(entry.user_id, timingOf(entry));
    if (entry.anonymous_id) times.set(`anon_${entry.anonymous_id}`, timingOf(entry));
  }
  return times.size > 0 ? times : refuse('has no "user_id"');
}
