// A property tries hundreds of cases, and only one is worth a log. So it runs unlogged, and that case runs again.
import { assert, check, type IRawProperty, type Parameters, type RunDetails } from "fast-check";
import { PropertyFailure } from "../properties/property-settings.ts";
import { runners } from "../properties/runners.ts";
import { Tally } from "./draws.ts";
import { now } from "./position.ts";

type Property = IRawProperty<unknown>;

/** How many properties this check has asserted. A case's path starts with its property's number. */
let asserted = 0;
/** Of the runs that drew enough to say something, the last few are kept. */
const [FEWEST_DRAWN, MOST_RUNS] = [2, 40];

/** Calls `after` when `work` is over, at once unless that is async, and then ends as `work` did. */
function andThen(work: () => unknown, after: (thrown?: unknown) => unknown): unknown {
  const end = (thrown: unknown, finish: () => unknown): unknown => {
    const waiting = after(thrown);
    return waiting instanceof Promise ? waiting.then(finish) : finish();
  };
  const fail = (thrown: unknown): unknown =>
    end(thrown, () => {
      throw thrown;
    });
  let result: unknown;
  try {
    result = work();
  } catch (thrown) {
    return fail(thrown);
  }
  return result instanceof Promise
    ? result.then((value) => end(undefined, () => value), fail)
    : end(undefined, () => result);
}

function replay(property: Property, parameters: Parameters<unknown> | undefined, casePath: string): unknown {
  const { recorder } = now;
  const { reached } = recorder;
  recorder.reached = new Uint8Array(reached.length);
  const path = casePath.split("/")[1];
  return andThen(
    () => check(property, { ...parameters, path, numRuns: 1, endOnFailure: true }),
    () => {
      recorder.loggedCase = { path: casePath, reached: recorder.reachedIds() };
      recorder.reached = reached;
    },
  );
}

function unlogged(work: () => unknown, after?: (thrown: unknown) => unknown): unknown {
  const { recorder } = now;
  const { isPaused } = recorder;
  recorder.isPaused = true;
  return andThen(work, (thrown) => {
    recorder.isPaused = isPaused;
    return recorder.isLogging || recorder.isWatching ? after?.(thrown) : undefined;
  });
}

function assertWithOneLogged(property: Property, parameters?: Parameters<unknown>): unknown {
  const prefix = `${asserted++}/`;
  return unlogged(
    () => assert(property, parameters),
    (thrown) => {
      const found = thrown instanceof PropertyFailure && thrown.path ? prefix + thrown.path : undefined;
      const casePath = now.recorder.order.casePath ?? found;
      return casePath?.startsWith(prefix) ? replay(property, parameters, casePath) : undefined;
    },
  );
}

function checkAndCount(property: Property, parameters?: Parameters<unknown>): unknown {
  const { order, draws } = now.recorder;
  if (!order.draws || parameters?.path) return check(property, parameters);
  const tally = new Tally(property);
  const note = (details: RunDetails<unknown>): unknown => {
    const result = tally.result(details.counterexample ? "broke" : details.failed ? "too-few-met" : "held");
    if (result.drawn >= FEWEST_DRAWN && draws.push(result) > MOST_RUNS) draws.shift();
    return details;
  };
  const details = check(tally.property, parameters);
  return details instanceof Promise ? details.then(note) : note(details);
}

/** The case that breaks one of the learner's own laws is logged too. */
function checkWithOneLogged(property: Property, parameters?: Parameters<unknown>): unknown {
  let details: unknown;
  return unlogged(
    () => (details = checkAndCount(property, parameters)),
    () => {
      const path = (details as Partial<RunDetails<unknown>> | undefined)?.counterexamplePath;
      return path && now.recorder.isLogging ? replay(property, parameters, `law/${path}`) : undefined;
    },
  );
}

export function watchCases(): void {
  asserted = 0;
  Object.assign(runners, {
    assert: assertWithOneLogged,
    check: checkWithOneLogged,
  });
}
