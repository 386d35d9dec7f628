import type { SceneObject } from "../../judge/index.ts";
import type { Log } from "../evidence/run/log.ts";
import type { Subject } from "../evidence/subject.ts";
import type { Lead } from "../hints/hint.ts";
import type { Story } from "../hints/run/words.ts";
import { code } from "../hints/wording.ts";
import { mayBeAboutIdentity } from "./about-identity.ts";
import { type Fault, HANDED_OUT } from "./fault.ts";
import { findFaults } from "./finding.ts";
import { lineHandingOut, logOf, tellHandedBack, tellRebuilt } from "./handed-back.ts";
import { accessorOf, type Heap } from "./heap.ts";
import { tell } from "./in-words.ts";

/** The nearest line that stored the object, or one that holds it, and the code for what it stored. */
function keeperOf(heap: Heap, object: SceneObject | undefined): { line: number; path: string } | undefined {
  const paths = heap.paths();
  const around = new Set(object ? [object] : []);
  for (const one of around) {
    for (const holding of heap.holdingsOf(one)) {
      const [{ line }, path] = [holding.slot, paths.get(holding.holder)];
      if (line !== undefined && path !== undefined) return { line, path: path + accessorOf(holding) };
      around.add(holding.holder);
    }
  }
  return undefined;
}

/** What the picture leaves out: the line that had to keep or to copy the object, and why it matters. */
function lessonOf(heap: Heap, fault: Fault, log: Log | undefined): Story {
  if (fault.kind === "cycle") return { text: "", lines: [] };
  const keeper = keeperOf(heap, fault.kind === "copying" ? heap.get(fault.copy.held) : fault.object);
  const lines = keeper ? [keeper.line] : [];
  if (fault.kind === "copying") {
    const stored = keeper ? `Line ${keeper.line} stores the copy in ${code(keeper.path)}. ` : "";
    const copy = heap.get(fault.copy.held);
    const rebuilt = copy && log && tellRebuilt(copy, log);
    const text = `${rebuilt ? `${rebuilt.text} ` : ""}${stored}Here the very object has to be kept: a copy is a new object, however alike, and nothing ties it to its original.`;
    return { text, lines: [...(rebuilt?.lines ?? []), ...lines] };
  }
  const rule = "Storing, passing or returning an object does not copy it.";
  if (fault.object.isInput && fault.change?.line !== undefined)
    return {
      text: `Line ${fault.change.line} changes an object that belongs to the caller. ${rule}`,
      lines: [],
    };
  if (!keeper || !fault.routes.some(({ path }) => path === HANDED_OUT)) return { text: rule, lines: [] };
  const exit = log && lineHandingOut(fault.object, log);
  const giving = exit ? `line ${exit} gives a reader` : "a reader is given";
  const text = `Line ${keeper.line} keeps it in ${code(keeper.path)}, and ${giving} that very object, neither copied nor frozen, so a reader can change what later reads give. ${rule}`;
  return { text, lines: exit ? [exit, ...lines] : lines };
}

/** Says what a picture shows, when sharing, copying or a cycle is why the check fails. */
export async function sharingHints(subject: Subject): Promise<Lead[]> {
  const { suite, text, failed } = subject;
  const [found] = mayBeAboutIdentity(suite, text, failed) ? await findFaults(subject, [failed]) : [];
  if (!found) return [];
  const { heap, fault } = found;
  const { text: told, lines } = tell(heap, fault, code);
  const isReturned =
    fault.kind === "sharing" &&
    !fault.routes.some((route) => route.isFromAnswer || route.path === HANDED_OUT);
  const log = fault.kind === "cycle" ? undefined : await logOf(subject);
  const lesson = (isReturned && log && tellHandedBack(fault.object, log)) || lessonOf(heap, fault, log);
  const all = [...new Set([...lesson.lines, ...lines])];
  // Without a line it only tells the picture again, and a ring that the check built is only the answer's input.
  const tells = all.length === 0 ? "story" : "cause";
  return [{ basis: "trace", text: `${told} ${lesson.text}`.trim(), lines: all, diagnosis: null, tells }];
}
