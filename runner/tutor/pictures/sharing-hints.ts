import type { Subject } from "../evidence/subject.ts";
import type { Lead } from "../hints/hint.ts";
import { code } from "../hints/wording.ts";
import { findFaults } from "./finding.ts";
import { mayBeAboutIdentity } from "./suspicion.ts";
import { tell } from "./telling.ts";

const LESSONS = {
  sharing: "Storing, passing or returning an object does not copy it.",
  copying: "A copy is a new object, however alike: nothing ties it to its original.",
  cycle: "",
};

/** Says what a picture shows, when sharing, copying or a cycle is why the check fails. */
export async function sharingHints(subject: Subject): Promise<Lead[]> {
  const { suite, text, failed } = subject;
  const [found] = mayBeAboutIdentity(suite, text, failed) ? await findFaults(subject, [failed]) : [];
  if (!found) return [];
  const { text: told, lines } = tell(found.heap, found.fault, code);
  // A ring that the check built is only the input that the answer cannot cope with.
  const tells = found.fault.kind === "cycle" && lines.length === 0 ? "story" : "cause";
  return [
    { basis: "trace", text: `${told} ${LESSONS[found.fault.kind]}`.trim(), lines, diagnosis: null, tells },
  ];
}
