import type { Judge, Suite } from "../../judge/index.ts";
import { fitted, WIDTH } from "./columns.ts";
import { drawCycle, drawSharing } from "./drawing.ts";
import { Heap } from "./heap.ts";
import { routesTo } from "./routes.ts";

const MOST_DRAWN = 3;

/**
 * Runs `code` in the place of an answer, and draws what its top-level variables hold at the end: each object that can be
 * reached in several ways, and a ring if there is one. Undefined when nothing is shared, or the code cannot run.
 */
export async function drawVariables(judge: Judge, suite: Suite, code: string): Promise<string | undefined> {
  const first = suite.files.find(({ runs }) => runs)?.checks[0]?.name ?? "";
  const scene = (await judge.probe(suite, code, [first], { scenes: true, checkMs: 150 }))?.topLevel.scene;
  if (!scene) return undefined;
  const heap = new Heap({ ...scene, visited: [] });
  const objects = [...heap.paths().keys()].filter(({ kind }) => kind !== "Function").slice(0, 50);
  const shared = objects
    .map((object) => ({ object, routes: routesTo(heap, object) }))
    .filter(({ routes }) => routes.length > 1 || routes.some(({ count }) => count > 1));
  const object = objects.find((one) => heap.cycleThrough(one));
  const rows = [
    ...shared.slice(0, MOST_DRAWN).flatMap(drawSharing),
    ...(object ? drawCycle(heap, { object }) : []),
  ];
  return rows.map((row) => fitted(row, WIDTH)).join("\n") || undefined;
}
