// One check between its hooks, in Vitest's order.
import { chai } from "@vitest/expect";
import { afterVirtual } from "../globals/clock.ts";
import type { Body, Check, Group } from "./collector.ts";
import { expect, firstSoftFailure, settleAssertions, startAssertions } from "./expect.ts";
import { holdSite } from "./sites.ts";

/** The groups whose `beforeAll` hooks have begun, with what those hooks returned to be called afterwards. */
const entered = new WeakMap<Group, Promise<Body[]>>();
let finishers: Body[] = [];

/** A check that waited past the time-out that it was given. */
export class TimedOut extends Error {}

export function onTestFinished(body: Body): void {
  finishers.push(body);
}

async function setUp(hooks: readonly Body[], cleanUps: Body[], context?: object): Promise<Body[]> {
  for (const hook of hooks) {
    const cleanUp = await hook(context);
    if (typeof cleanUp === "function") cleanUps.push(cleanUp as Body);
  }
  return cleanUps;
}

async function within(ms: number | undefined, work: () => unknown): Promise<void> {
  if (!ms || !Number.isFinite(ms)) return void (await work());
  let cancel = (): void => {};
  const late = new Promise((_, reject) => {
    cancel = afterVirtual(ms, () =>
      reject(new TimedOut(`Still waiting after this check's time-out of ${ms} ms.`)),
    );
  });
  try {
    await Promise.race([work(), late]);
  } finally {
    cancel();
  }
}

async function runWithEachHooks({ title, body, options, groups }: Check): Promise<void> {
  const context = { expect, onTestFinished, task: { name: title } };
  const cleanUps: Body[] = [];
  const failures: unknown[] = [];
  finishers = [];
  startAssertions();
  try {
    for (const { beforeEach } of groups) await setUp(beforeEach, cleanUps, context);
    await within(options.timeout, () => body(context));
    await settleAssertions();
  } catch (thrown) {
    failures.push(thrown);
  }
  const returnToSite = holdSite();
  for (const hooks of [[...cleanUps, ...groups.flatMap(({ afterEach }) => afterEach)], finishers]) {
    try {
      for (const hook of hooks.toReversed()) await hook(context);
    } catch (thrown) {
      failures.push(thrown);
    }
  }
  returnToSite();
  const soft = firstSoftFailure();
  if (soft) failures.unshift(soft);
  if (options.fails && failures.length === 0) chai.assert.fail("expected this check's code to fail");
  if (!options.fails && failures.length > 0) throw failures[0];
}

/** `next` is the check that follows in the file. The groups that it is not in end with this one. */
export async function runCheck(check: Check, next: Check | undefined): Promise<void> {
  try {
    for (const group of check.groups) {
      if (!entered.has(group)) entered.set(group, setUp(group.beforeAll, []));
      await entered.get(group);
    }
    await runWithEachHooks(check);
  } finally {
    for (const group of check.groups
      .filter((one) => entered.has(one) && !next?.groups.includes(one))
      .reverse()) {
      try {
        const cleanUps = (await entered.get(group)?.catch(() => [])) ?? [];
        for (const hook of [...cleanUps, ...group.afterAll].reverse()) await hook();
      } catch {
        // As in Vitest, this changes no check's result.
      }
    }
  }
}
