// Puts into words where a value was made, and how it travelled.
import { type Log, lineOf } from "../../evidence/run/log.ts";
import type { Hop, Sought } from "../../evidence/run/origin.ts";
import { sourceOf } from "../../evidence/run/sources.ts";
import { code, listed } from "../wording.ts";
import { trapInComparison } from "./decision.ts";
import { capitalised, inputsOf, nameOf, shown, type Told, together } from "./words.ts";

function deed({ act, node }: Hop, what: string): string {
  const line = `line ${lineOf(node)}`;
  if (act.kind === "call") return `${line} passes ${what} to ${nameOf(act)}`;
  if (act.kind !== "write") return `${line} returns ${what}`;
  return `${line} ${act.owner ? "stores" : "puts"} ${what} in ${code(act.target)}`;
}

function tellOrigin(hop: Hop, { got }: Sought, log: Log): Told {
  const { act, node, isExact } = hop;
  const lines = [lineOf(node)];
  const expression = log.tree.textOf(node);
  const inputs = inputsOf(node, act, log);
  const given = inputs && ` (${inputs})`;
  if (act.kind === "write" && act.at.start === node.start && act.at.end === node.end) {
    const from = act.before ? ` from ${shown(act.before.text)}` : "";
    const text = `On line ${lines[0]}, ${code(expression)} takes ${code(act.target)}${from} to ${shown(act.after?.text ?? "undefined")}.`;
    return { text, lines };
  }
  const isLiteral = shown(expression) === shown(got.text);
  const value = isLiteral ? "" : `, which ${isExact ? "is" : "holds"} ${shown(got.text)}${given}`;
  const [left, right] =
    node.type === "BinaryExpression" ? [node.left, node.right].map((side) => sourceOf(side, act, log)) : [];
  const trap =
    left && right && node.type === "BinaryExpression"
      ? trapInComparison(node.operator, { ...left.value, id: left.id }, { ...right.value, id: right.id })
      : undefined;
  return together(
    { text: `${capitalised(deed(hop, code(expression)))}${value}.`, lines, isCause: trap !== undefined },
    trap,
  );
}

/** The hop that made the value, or else the last that chose it: one that hands on a parameter makes nothing. */
export function originIn(trail: readonly Hop[]): Hop | undefined {
  const last = trail.at(-1);
  if (last?.node.type !== "Identifier") return last;
  return trail.find(({ act }) => act.kind === "write" && act.owner) ?? last;
}

export function tellTrail(trail: readonly Hop[], sought: Sought, log: Log): Told | undefined {
  const origin = originIn(trail);
  if (!origin) return undefined;
  const later = trail
    .slice(0, trail.indexOf(origin))
    .filter(({ node }) => lineOf(node) !== lineOf(origin.node));
  const steps = [...new Set([later.at(-1), later[0]].flatMap((hop) => hop ?? []))];
  const onward = [...new Set(steps.map((hop) => deed(hop, "it")))];
  return together(
    tellOrigin(origin, sought, log),
    onward.length > 0 && {
      text: `Then ${listed(onward)}.`,
      lines: steps.slice(0, 1).map(({ node }) => lineOf(node)),
    },
  );
}
