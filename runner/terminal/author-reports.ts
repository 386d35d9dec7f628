import type { MutationResult } from "../authoring/mutate/mutate.ts";
import type { Proof } from "../authoring/verify/verify.ts";
import { printable } from "../base/printable.ts";
import { style } from "./style.ts";

function indented(text: string): string {
  return printable(text).replace(/^/gm, "    ");
}

export function renderProofs(proofs: readonly Proof[]): string {
  const rows = proofs.flatMap(({ id, problems, notes, checks, answers }) => [
    problems.length === 0
      ? `${style.good("ok  ")} ${id} (${checks} checks, ${answers} answers)`
      : `${style.bad("FAIL")} ${id}`,
    ...[...problems, ...notes.map((note) => `Note: ${note}`)].map(indented),
  ]);
  const proved = proofs.filter(({ problems }) => problems.length === 0).length;
  return [...rows, "", `${proved} of ${proofs.length} exercises verified.`].join("\n");
}

function mutationRows({ id, mutants, caught, survivors, stale }: MutationResult): string[] {
  const change = ({ original, replacement }: { original: string; replacement: string }): string =>
    `- [${JSON.stringify(original)}, ${JSON.stringify(replacement)}]`;
  const section = (heading: string, rows: string[]): string[] =>
    rows.length > 0 ? [indented([heading, ...rows].join("\n"))] : [];
  return [
    `${id}: caught ${caught} of ${mutants}`,
    ...section(
      'These survived. For each, add a check, or list it in equivalent.yaml under "mutants", with a "why":',
      survivors.flatMap((one) => (one.why === null ? `${change(one)} # ${one.file}:${one.line}` : [])),
    ),
    ...section("No survivor matches these. Remove them from equivalent.yaml:", stale.map(change)),
  ];
}

export function renderMutations(results: readonly MutationResult[]): string {
  const total = results.reduce((sum, result) => sum + result.mutants, 0);
  const survivors = results.flatMap((result) => result.survivors);
  const explained = survivors.filter(({ why }) => why !== null).length;
  const caught = total - survivors.length;
  const share = total === 0 ? "" : ` (${(Math.floor((1000 * caught) / total) / 10).toFixed(1)}%)`;
  const summary = `Caught ${caught} of ${total} mutants${share}. Survivors: ${explained} recorded as equivalent, ${survivors.length - explained} unexplained.`;
  return [...results.flatMap(mutationRows), "", summary].join("\n");
}
