// A wrong value that was looked up in a table which the answer writes out.

import type { Node } from "@babel/types";
import { lineOf } from "../../../syntax/nodes.ts";
import { bare, type Log } from "../../evidence/run/log.ts";
import type { Hop } from "../../evidence/run/origin.ts";
import { sourceOf } from "../../evidence/run/sources.ts";
import type { Story } from "./words.ts";

/** The object that a constant is declared as, if nothing else has its name or writes to it. */
function tableNamed(name: string, log: Log): Node | undefined {
  const init = log.soleDeclarator(name)?.init;
  const isChanged = log.acts.some(
    (act) => act.kind === "write" && act.how !== "declare" && act.target.split(/[.[]/)[0] === name,
  );
  return init && !isChanged ? bare(init) : undefined;
}

/** Only keys that the check itself gave are known to be the right ones. */
function entryFor(lookup: Node, hop: Hop, log: Log): Node | undefined {
  const node = bare(lookup);
  if (node.type === "Identifier") return tableNamed(node.name, log);
  if (node.type !== "MemberExpression" || !node.computed) return undefined;
  const key = sourceOf(node.property, hop.act, log)?.value.text;
  const table = entryFor(node.object, hop, log);
  const isGiven = log.outerCallOf(hop.act)?.args.some(({ value }) => value.text === key);
  if (!isGiven || table?.type !== "ObjectExpression") return undefined;
  const unquoted = (text: string): string => text.replace(/^["']|["']$/g, "");
  const entry = table.properties.findLast(
    (one) =>
      one.type === "SpreadElement" ||
      one.computed ||
      unquoted(log.tree.textOf(one.key)) === unquoted(key ?? ""),
  );
  return entry?.type === "ObjectProperty" && !entry.computed ? bare(entry.value) : undefined;
}

export function tellTableEntry(hop: Hop, log: Log): Story | undefined {
  const entry = hop.isExact && hop.node.type === "MemberExpression" && entryFor(hop.node, hop, log);
  if (!entry) return undefined;
  return { text: `That entry is written on line ${lineOf(entry)}.`, lines: [lineOf(entry)] };
}
