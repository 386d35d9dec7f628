// Where hints come from, besides the diagnoses. Of two leads that tell as much, the earlier source's comes first.
import type { Subject } from "./evidence/subject.ts";
import { generatorHints } from "./generators/generator-hints.ts";
import type { Lead } from "./hints/hint.ts";
import { locatedPitfallHints, provenPitfallHints } from "./hints/pitfall-hints.ts";
import { runHints } from "./hints/run/run-hints.ts";
import type { Findings } from "./investigation.ts";
import { sharingHints } from "./pictures/sharing-hints.ts";

type Leads = readonly Lead[] | Promise<readonly Lead[]>;

/** These are asked in turn before the search for an edit, which may use up the time. */
export const BEFORE_SEARCH: readonly ((subject: Subject) => Leads)[] = [
  provenPitfallHints,
  async (subject) => (await import("./types/compiler-leads.ts")).compilerLeads(subject),
  async (subject) => (await import("./types/type-leads.ts")).typeLeads(subject),
  sharingHints,
  generatorHints,
];

/** These word what the search found, and ask the judge nothing. */
export const AFTER_SEARCH: readonly ((
  subject: Subject,
  findings: Findings,
  earlier: readonly Lead[],
) => readonly Lead[])[] = [locatedPitfallHints, (_, { run, mended }) => (run ? runHints(run, mended) : [])];
