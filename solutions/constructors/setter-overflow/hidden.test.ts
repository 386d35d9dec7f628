import { expect, expectTypeOf, test } from "vitest";
import { Thermostat } from "./setter-overflow";

const goodTargets = [5, 30, 5.001, 29.999, 50 / 3];
const badTargets = [
  4.9,
  30.1,
  4.999999,
  30.000001,
  0,
  -20,
  Number.NaN,
  Infinity,
  -Infinity,
];

/** The result of `action`. A refusal is as good as having no such property or method. */
function attempt(action: () => unknown): unknown {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The names of an object's properties, with those that its classes give it. */
function keysOf(object: object | null): PropertyKey[] {
  if (!object || object === Object.prototype || object === Function.prototype) return [];
  const keys = [...Reflect.ownKeys(object), ...keysOf(Object.getPrototypeOf(object))];
  return keys.filter((key) => key !== "constructor" && key !== "prototype");
}

interface Member {
  holder: object;
  key: PropertyKey;
  value: unknown;
  path: string;
}

/** Every property and method of `holder`, and of the objects in it. */
function membersOf(holder: object, name: string, depth = 2): Member[] {
  return keysOf(holder).flatMap((key) => {
    const value = attempt(() => Reflect.get(holder, key));
    const path = `${name}.${String(key)}`;
    const inner =
      value && typeof value === "object" && depth > 0
        ? membersOf(value, path, depth - 1)
        : [];
    return [...inner, { holder, key, value, path }];
  });
}

const inReachOf = (attic: Thermostat) => [
  ...membersOf(attic, "attic"),
  ...membersOf(Thermostat, "Thermostat"),
];

test("both ends of the range are allowed and nothing beyond them", () => {
  const attic = new Thermostat(21);
  for (const target of goodTargets) {
    attic.target = target;
    expect([attic.target, new Thermostat(target).target]).toEqual([target, target]);
  }
  attic.target = 21;
  for (const target of badTargets) {
    const assign = () => Object.assign(attic, { target });
    expect(assign, `assigning ${target} should throw a RangeError`).toThrow(RangeError);
    expect(assign).toThrow(String(target));
    expect(attic.target).toBe(21);

    const build = () => new Thermostat(target);
    expect(build, `new Thermostat(${target}) should throw a RangeError`).toThrow(
      RangeError,
    );
    expect(build).toThrow(String(target));
  }
});

test("turning cannot leave the range", () => {
  const attic = new Thermostat(28);
  expect(() => attic.turn(4), "turning 28 up by 4 should be refused").toThrow(/32/);
  expect(() => attic.turn(-24)).toThrow(RangeError);
  attic.turn(-3);
  expect(attic.target).toBe(25);
  for (const degrees of [5.125, -20.125, -25, 100, Number.NaN, Infinity, -Infinity]) {
    const turn = () => attic.turn(degrees);
    expect(turn, `turning 25 by ${degrees} should throw a RangeError`).toThrow(
      RangeError,
    );
    expect(turn).toThrow(String(25 + degrees));
    expect(attic.target, `the target, after a refused turn by ${degrees}`).toBe(25);
  }
  for (const degrees of [5, 0, -25, 25, -0.0078125]) {
    const wanted = attic.target + degrees;
    attic.turn(degrees);
    expect(attic.target, `the target, after turning by ${degrees}`).toBe(wanted);
  }
});

test("each thermostat has its own target", () => {
  const [attic, cellar] = [new Thermostat(21), new Thermostat(9)];
  expect([attic.target, cellar.target]).toEqual([21, 9]);
  cellar.target = 11;
  expect([attic.target, cellar.target]).toEqual([21, 11]);
});

test("no property of a thermostat lets a bad target in", () => {
  const attic = new Thermostat(21);
  for (const { holder, key, value, path } of inReachOf(attic)) {
    if (typeof value === "function") continue;
    for (const target of [200, -200, Number.NaN]) {
      const written = typeof value === "boolean" ? !value : target;
      attempt(() => Reflect.set(holder, key, written));
      // A thermostat's property may hold a limit, or a switch for the check.
      if (path.startsWith("attic")) attempt(() => Object.assign(attic, { target }));
      const stored = attic.target;
      attempt(() => Reflect.set(holder, key, value));
      const what = `the target, after writing ${written} to ${path} and assigning ${target}`;
      expect(stored, what).toBeGreaterThanOrEqual(5);
      expect(stored, what).toBeLessThanOrEqual(30);
    }
  }
});

test("no method of a thermostat lets a bad target in", () => {
  const attic = new Thermostat(21);
  for (const { holder, value: method, path } of inReachOf(attic)) {
    if (typeof method !== "function" || Array.isArray(holder)) continue;
    const targetAfter = (args: unknown[]) => {
      attic.target = 21;
      const result = attempt(() => Reflect.apply(method, holder, args));
      return result instanceof Thermostat && result.target !== 21
        ? result.target
        : attic.target;
    };
    for (const args of [[200], [-200], [Number.NaN], [200, true], [200, false]]) {
      const what = `the target, after calling ${path}(${args.join(", ")})`;
      expect(targetAfter(args), what).toBeGreaterThanOrEqual(5);
      expect(targetAfter(args), what).toBeLessThanOrEqual(30);
    }
    for (const args of [[attic, 200], ["target", 200], [{ target: 200 }]]) {
      expect(targetAfter(args), `the target, after handing 200 to ${path}`).not.toBe(200);
    }
  }
  attic.target = 21;
  const handedOut: unknown = attic.turn(0);
  if (handedOut instanceof WeakMap || handedOut instanceof Map) handedOut.set(attic, 200);
  expect(attic.target, "the target, after writing to the map that turn returns").toBe(21);
});

test("the target is a number, to read and to write", () => {
  expectTypeOf<Thermostat["target"]>().toEqualTypeOf<number>();
  void ((attic: Thermostat) => {
    attic.target = 19;
    // @ts-expect-error a string is not a target
    attic.target = "19";
  });
});
