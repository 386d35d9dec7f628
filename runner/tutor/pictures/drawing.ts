// The rows of a picture. What they show is said again in words by in-words.ts.
import type { Root, SceneObject } from "../../judge/index.ts";
import { fitted, fittedPath, WIDTH, widthOf } from "./columns.ts";
import type { Copying, Cycle, Fault, Sharing } from "./fault.ts";
import { accessorOf, type Heap } from "./heap.ts";
import { nounFor, originOf } from "./in-words.ts";

const MOST_ROUTES = 4;
const MOST_LINKS = 5;
const LONGEST_NAME = 36;

/** Each name with a rule after it, all of one length. */
function ruled(names: readonly string[]): string[] {
  const width = Math.max(...names.map(widthOf));
  return names.map((name) => `${name} ${"─".repeat(width - widthOf(name) + 1)}`);
}

export function drawSharing({ object, routes }: Pick<Sharing, "object" | "routes">): string[] {
  const names = routes.slice(0, MOST_ROUTES).map(({ path, line }) => {
    const place = line === undefined || line === object.madeOn ? "" : ` (line ${line})`;
    return fittedPath(path, LONGEST_NAME - place.length) + place;
  });
  if (routes.length > MOST_ROUTES) names[MOST_ROUTES - 1] = `${routes.length - MOST_ROUTES + 1} more`;
  const target = [`one ${nounFor(object)}`, originOf(object)].filter(Boolean).join(", ");
  if (names.length === 1) return [`${names[0]} ─▶ ${target}`];
  return ruled(names).map((start, index) => {
    const joint = index === 0 ? "┬─▶" : index === names.length - 1 ? "┘  " : "┤  ";
    return `${start}${joint} ${[target, object.text][index] ?? ""}`.trimEnd();
  });
}

/** The object's first value that is no object, which is how a person would name a link. */
function labelOf(object: SceneObject): string {
  const own =
    object.kind === "Object" && object.slots.find(({ held }) => typeof held === "string" && held !== "null");
  return fitted(own ? String(own.held) : nounFor(object), 10);
}

/** The objects that follow `start` through one key, if it is a link of a chain. */
function chainFrom(heap: Heap, start: SceneObject): SceneObject[] | undefined {
  const keysOf = (object: SceneObject | undefined): string | undefined =>
    object?.slots.map(({ key }) => key).join();
  const key =
    start.kind === "Object" && start.slots.find(({ held }) => keysOf(heap.get(held)) === keysOf(start))?.key;
  if (!key) return undefined;
  const chain = new Set([start]);
  for (const link of chain) {
    const next = heap.get(link.slots.find((slot) => slot.key === key)?.held);
    if (next && chain.size <= MOST_LINKS) chain.add(next);
  }
  return [...chain];
}

function drawCopying(heap: Heap, { copy, original }: Copying): string[] {
  const starts = ruled([copy, original].map(({ name }) => fittedPath(name, 26)));
  const originals = heap.reachedFrom([original.held]);
  const contentOf = ({ held }: Root): string => {
    const object = heap.get(held);
    const links =
      object && chainFrom(heap, object)?.map((link) => labelOf(link) + (originals.includes(link) ? "" : "'"));
    return links?.map((link, index) => (index < MOST_LINKS ? link : "…")).join(" ─▶ ") ?? object?.text ?? "";
  };
  const notes = [copy, original].map(({ held }, index) => {
    const object = heap.get(held);
    return [index === 0 ? "a copy" : "the original", object && originOf(object)].filter(Boolean).join(", ");
  });
  const room = WIDTH - widthOf(starts[0] ?? "") - Math.max(...notes.map(widthOf)) - 5;
  const contents = [copy, original].map((root) => fitted(contentOf(root), room));
  const width = Math.max(...contents.map(widthOf));
  return contents.map(
    (content, index) =>
      `${starts[index]}▶ ${content}${" ".repeat(width - widthOf(content))}   ${notes[index]}`,
  );
}

export function drawCycle(heap: Heap, { object }: Pick<Cycle, "object">): string[] {
  const way = heap.cycleThrough(object) ?? [];
  const links = way.map(({ holder }) => labelOf(holder));
  const shown = links.length > 4 ? [...links.slice(0, 2), "…", ...links.slice(-1)] : links;
  const start = `${fittedPath(heap.paths().get(object) ?? "", 18)} ─▶ `;
  const ring = `${shown.join(" ─▶ ")} ─┐`;
  const closing = way.at(-1);
  const line = closing && (closing.slot.line ?? closing.holder.madeOn);
  const note = closing ? accessorOf(closing) + (line === undefined ? "" : `, line ${line}`) : "";
  return [start + ring, `${" ".repeat(widthOf(start))}▲${"─".repeat(widthOf(ring) - 2)}┘ ${note}`];
}

export function draw(heap: Heap, fault: Fault): string[] {
  const rows =
    fault.kind === "sharing"
      ? drawSharing(fault)
      : fault.kind === "copying"
        ? drawCopying(heap, fault)
        : drawCycle(heap, fault);
  return rows.map((row) => fitted(row, WIDTH));
}
