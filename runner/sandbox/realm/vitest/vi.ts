import { clearAllMocks, fn, isMockFunction, resetAllMocks, restoreAllMocks, spyOn } from "@vitest/spy";
import { isLockedMember, replaceLockedMember } from "../../v8/lock.ts";
import { fakeTimers } from "./fake-timers.ts";

/** A check may spy on what is locked against answers, such as `console.log`, through an object that passes writes on. */
function spyOnAnything(owner: object, key: string, accessor?: "get" | "set"): unknown {
  const passesOn = (): object =>
    new Proxy(
      { [key]: Reflect.get(owner, key) },
      {
        defineProperty(holder, name, descriptor) {
          replaceLockedMember(owner, name, descriptor.value);
          return Reflect.defineProperty(holder, name, descriptor);
        },
      },
    );
  return Reflect.apply(spyOn, undefined, [isLockedMember(owner, key) ? passesOn() : owner, key, accessor]);
}

const chained = (work: () => void) => (): object => {
  work();
  return vi;
};

export const vi: object = {
  fn,
  spyOn: spyOnAnything,
  isMockFunction,
  mocked: (value: unknown) => value,
  clearAllMocks: chained(clearAllMocks),
  resetAllMocks: chained(resetAllMocks),
  restoreAllMocks: chained(restoreAllMocks),
  ...fakeTimers(() => vi),
};
