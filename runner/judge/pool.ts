import { availableParallelism } from "node:os";
import type { Isolation } from "../sandbox/command.ts";
import { Judge } from "./judge.ts";

/**
 * Does `work` on every item with one judge per core, and closes the judges. Items are taken one at a time and
 * in order, so they can come from a generator, and those of one exercise are best kept together.
 */
export async function forEachWithJudges<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  work: (item: Item, judge: Judge) => Promise<void>,
  { isolation, lanes = availableParallelism() }: { isolation?: Isolation; lanes?: number } = {},
): Promise<void> {
  const queue = (async function* () {
    yield* items;
  })();
  async function lane(): Promise<void> {
    let judge: Judge | undefined;
    try {
      for await (const item of queue) {
        judge ??= new Judge(isolation, { isBatch: true });
        await work(item, judge);
      }
    } finally {
      judge?.close();
    }
  }
  const results = await Promise.allSettled(Array.from({ length: lanes }, lane));
  for (const result of results) if (result.status === "rejected") throw result.reason;
}
