import fc from "fast-check";
import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import { type Lens, Orchard, Plot, SIDES, type Side } from "./given";
import { properties } from "./rebuild-laws";

const get: Lens["get"] = (plot, side) => plot[side];

const rebuild: Lens["set"] = (plot, side, value) => {
  const changed = { ...plot, [side]: value };
  const { width, depth, unit } = changed;
  return plot instanceof Orchard
    ? new Orchard(width, depth, unit, plot.crop)
    : new Plot(width, depth, unit);
};

function copy(plot: Plot, changes: object): Plot {
  return Object.assign(Object.create(Object.getPrototypeOf(plot)), plot, changes);
}

/** Patches a copy, or hands back the same plot when nothing changes. */
const patch: Lens["set"] = (plot, side, value) => {
  if (
    ![plot.width, plot.depth, value].every((size) => Number.isInteger(size) && size >= 0)
  )
    throw new RangeError("Sides are whole numbers, 0 or more.");
  if (plot[side] === value) return plot;
  const area = value * plot[side === "width" ? "depth" : "width"];
  const trees = plot instanceof Orchard && { trees: Math.floor(area / 4) };
  return copy(plot, { [side]: value, area, ...trees });
};

const byReflection: Lens["set"] = (plot, side, value) => {
  const sides = side === "width" ? [value, plot.depth] : [plot.width, value];
  return Reflect.construct(plot.constructor, [
    ...sides,
    plot.unit,
    Reflect.get(plot, "crop"),
  ]);
};

const rulesOf = (lens: Lens): Record<string, fc.IRawProperty<unknown>> => ({
  ...properties(lens),
});

const trial = propertyTrial({
  properties: rulesOf,
  right: [{ get, set: patch }],
  runs: 150,
});

/** A trial of the properties with these names alone. */
function trialOf(names: readonly string[], right: Lens, runs: number) {
  return propertyTrial({
    properties: (lens: Lens) =>
      Object.fromEntries(
        Object.entries(rulesOf(lens)).filter(([name]) => names.includes(name)),
      ),
    right: [right],
    runs,
  });
}

const stale: Lens["set"] = (plot, side, value) => copy(plot, { [side]: value });

const LAWS = ["getWhatYouSet", "setWhatYouGet", "lastSetWins"];
const NAMES = [
  ...LAWS,
  "keepsClass",
  "keepsMetadata",
  "derivedAreFresh",
  "leavesOriginal",
];

const across = (side: Side): Side => (side === "width" ? "depth" : "width");

class Paddock extends Plot {}
class Grove extends Orchard {}

/** Faulty setters, each with the rules that it breaks on some fair reading. It obeys the rest. */
const FAULTY: { does: string; breaks: string[]; set: Lens["set"] }[] = [
  { does: "leaves derived fields stale", breaks: ["derivedAreFresh"], set: stale },
  {
    does: "forgets the unit and the crop",
    breaks: ["keepsMetadata", "setWhatYouGet"],
    set: (plot, side, value) =>
      copy(rebuild(plot, side, value), {
        unit: "m",
        ...(plot instanceof Orchard && { crop: "apple" }),
      }),
  },
  {
    does: "returns an instance of a subclass",
    breaks: ["keepsClass", "setWhatYouGet", "derivedAreFresh"],
    set: (plot, side, value) =>
      Object.assign(
        plot instanceof Orchard ? new Grove(0, 0) : new Paddock(0, 0),
        rebuild(plot, side, value),
      ),
  },
  {
    does: "turns an orchard into a plain plot",
    breaks: ["keepsClass", "keepsMetadata", "setWhatYouGet", "derivedAreFresh"],
    set: (plot, side, value) =>
      rebuild(new Plot(plot.width, plot.depth, plot.unit), side, value),
  },
  {
    does: "writes to the plot given as well",
    breaks: ["leavesOriginal"],
    set: (plot, side, value) => {
      const result = rebuild(plot, side, value);
      for (const [key, field] of Object.entries(result)) Reflect.set(plot, key, field);
      return result;
    },
  },
  {
    does: "ignores the new value",
    breaks: ["getWhatYouSet"],
    set: (plot, side) => rebuild(plot, side, plot[side]),
  },
  {
    does: "lengthens the other side at each change",
    breaks: ["lastSetWins"],
    set: (plot, side, value) => {
      const other = across(side);
      const grown = plot[other] + Number(plot[side] !== value);
      return rebuild(rebuild(plot, other, grown), side, value);
    },
  },
];

const misreading: Lens = { get: (plot, side) => plot[side] + 1, set: rebuild };

const crossed: Lens = {
  get: (plot, side) => get(plot, across(side)),
  set: (plot, side, value) => rebuild(plot, across(side), value),
};

function expectOnlyItsOwnRule(name: string): void {
  const expectHolds = (lens: Lens, described: string, runs: number) => {
    try {
      trialOf([name], lens, runs).holds();
    } catch {
      throw new Error(
        `"${name}" says more than its own rule. It breaks on ${described}, which obeys that rule.`,
      );
    }
  };
  for (const { does, set } of FAULTY.filter(({ breaks }) => !breaks.includes(name)))
    expectHolds({ get, set }, `a set that ${does}`, 40);
  if (LAWS.includes(name))
    expectHolds(crossed, "a lens whose get and set both swap the two sides", 20);
  if (name !== "getWhatYouSet" && name !== "setWhatYouGet")
    expectHolds(misreading, "a lens with a right set and a wrong get", 20);
}

/** The calls of `set` in which a fault shows. */
interface Calls {
  readonly are: string;
  readonly include: (plot: Plot, side: Side, value: number) => boolean;
}

const ALL: Calls = { are: "in every call", include: () => true };
const ZERO: Calls = { are: "for a value of 0", include: (_, __, value) => value === 0 };
const NOT_ZERO: Calls = {
  are: "for a value above 0",
  include: (_, __, value) => value > 0,
};
const ORCHARDS: Calls = {
  are: "for an orchard",
  include: (plot) => plot instanceof Orchard,
};
const PLAIN: Calls = {
  are: "for a plain plot",
  include: (plot) => !(plot instanceof Orchard),
};
const EACH_SIDE = SIDES.map(
  (only): Calls => ({
    are: `when it sets the ${only}`,
    include: (_, side) => side === only,
  }),
);

const ORCHARD_SIDES = EACH_SIDE.map(
  ({ are, include }): Calls => ({
    are: `${are} of an orchard`,
    include: (plot, side, value) => plot instanceof Orchard && include(plot, side, value),
  }),
);

/** What a faulty `set` does, once it has worked out the right result. */
interface Fault {
  readonly does: string;
  readonly spoil: (result: Plot, plot: Plot, side: Side) => Plot;
}

const OPPOSITES: Record<string, string> = {
  m: "ft",
  ft: "m",
  apple: "pear",
  pear: "apple",
};

/** One field of `plot`, with another value. */
function altered(plot: Plot, field: string): object {
  const value: string | number = Reflect.get(plot, field);
  return { [field]: typeof value === "number" ? value + 1 : OPPOSITES[value] };
}

const changes = (field: string): Fault => ({
  does: `changes the ${field}`,
  spoil: (result, plot) => copy(result, altered(plot, field)),
});

const misses = (field: string, by: number): Fault => ({
  does: `is out by ${by} in the ${field}`,
  spoil: (result) => copy(result, { [field]: Reflect.get(result, field) + by }),
});

const missesSide = (by: number): Fault => ({
  does: `is out by ${by} in the side that it sets`,
  spoil: (result, _, side) => rebuild(result, side, result[side] + by),
});

const writes = (field: string): Fault => ({
  does: `alters the ${field} of the plot given`,
  spoil: (result, plot) => {
    Object.assign(plot, altered(plot, field));
    return result;
  },
});

const otherSide: Fault = {
  does: "lengthens the other side",
  spoil: (result, _, side) => copy(result, altered(result, across(side))),
};

const subclass: Fault = {
  does: "moves the result to a subclass, or back from one",
  spoil(result, plot) {
    if (plot instanceof Grove || plot instanceof Paddock) return result;
    return Object.assign(
      plot instanceof Orchard ? new Grove(0, 0) : new Paddock(0, 0),
      result,
    );
  },
};

/** The search stops at the first case that shows the fault, so it is seldom long. */
async function breaks(name: string, lens: Lens, numRuns = 2000): Promise<boolean> {
  const limits = { numRuns, maxSkipsPerRun: 9, endOnFailure: true };
  return Boolean((await fc.check(rulesOf(lens)[name], limits)).counterexample);
}

async function expectCaught(
  name: string,
  fault: Fault,
  ...kinds: Calls[]
): Promise<void> {
  for (const { are, include } of kinds) {
    const set: Lens["set"] = (plot, side, value) => {
      const result = rebuild(plot, side, value);
      return include(plot, side, value) ? fault.spoil(result, plot, side) : result;
    };
    if (!(await breaks(name, { get, set })))
      throw new Error(`This fault survived. Clue: It ${fault.does}, ${are}.`);
  }
}

/** For calls that a property need not make. If it makes them, it must notice the fault. */
async function expectCaughtIfTried(
  name: string,
  fault: Fault,
  calls: Calls,
): Promise<void> {
  const set: Lens["set"] = (plot, side, value) => {
    if (calls.include(plot, side, value)) throw new Error("It is tried.");
    return rebuild(plot, side, value);
  };
  if (await breaks(name, { get, set }, 50)) await expectCaught(name, fault, calls);
}

async function expectWholePlotsCompared(name: string): Promise<void> {
  await expectCaught(name, otherSide, ...EACH_SIDE);
  for (const fault of [subclass, changes("unit"), changes("area")])
    await expectCaught(name, fault, ALL);
  for (const fault of [changes("crop"), changes("trees")])
    await expectCaughtIfTried(name, fault, ORCHARDS);
  await expectCaughtIfTried(name, otherSide, PLAIN);
}

async function expectGetUsed(name: string): Promise<void> {
  if (!(await breaks(name, misreading)))
    throw new Error(
      "This fault survived. Clue: Its `set` is right, and its `get` is not.",
    );
}

test("your properties hold on lenses that are built differently", () => {
  trial.holds();
  propertyTrial({
    properties: rulesOf,
    right: [{ get, set: byReflection }],
    runs: 50,
  }).holds();
  const extra = Object.keys(rulesOf({ get, set: patch })).find(
    (name) => !NAMES.includes(name),
  );
  if (extra !== undefined) throw new Error(`"${extra}" is not one of the seven names.`);
});

test("the three laws hold on a lens that only leaves derived fields stale", () => {
  trialOf(LAWS, { get, set: stale }, 50).holds();
});

test("getWhatYouSet catches a set that ignores a value of 0", async () => {
  const set: Lens["set"] = (plot, side, value) =>
    rebuild(plot, side, value || plot[side]);
  const clue = "It treats one value as if none had been given.";
  const by = ["getWhatYouSet"];
  try {
    trial.catches({ get, set }, clue, { by });
  } catch {
    // A plain fc.nat() gives 0 about once in a hundred. Do not leave it to luck.
    const longer = propertyTrial({
      properties: rulesOf,
      right: [{ get, set: patch }],
      runs: 1500,
    });
    longer.catches({ get, set }, clue, { by });
  }
  expectOnlyItsOwnRule("getWhatYouSet");
  await expectCaught("getWhatYouSet", missesSide(1), ...EACH_SIDE);
  await expectCaught("getWhatYouSet", missesSide(-1), NOT_ZERO);
  await expectCaughtIfTried("getWhatYouSet", missesSide(1), ORCHARDS);
  await expectCaughtIfTried("getWhatYouSet", missesSide(1), PLAIN);
  await expectGetUsed("getWhatYouSet");
});

test("setWhatYouGet catches a set that disturbs the other side", async () => {
  const set: Lens["set"] = (plot, side, value) =>
    rebuild(side === "depth" ? rebuild(plot, "width", value) : plot, side, value);
  trial.catches(
    { get, set },
    "Setting `depth` sets `width` too. Compare the whole plot.",
    { by: ["setWhatYouGet"] },
  );
  expectOnlyItsOwnRule("setWhatYouGet");
  await expectWholePlotsCompared("setWhatYouGet");
  await expectGetUsed("setWhatYouGet");
});

test("lastSetWins catches a set that can only enlarge", async () => {
  const set: Lens["set"] = (plot, side, value) =>
    rebuild(plot, side, Math.max(value, plot[side]));
  trial.catches({ get, set }, "Set a large value, and then a smaller one.", {
    by: ["lastSetWins"],
  });
  expectOnlyItsOwnRule("lastSetWins");
  await expectWholePlotsCompared("lastSetWins");
  const strays: Fault = {
    does: "lengthens the other side instead",
    spoil: (_, plot, side) => rebuild(plot, across(side), plot[across(side)] + 1),
  };
  await expectCaught("lastSetWins", strays, ZERO);
});

test("keepsClass catches a set that turns a plot into an orchard", async () => {
  const set: Lens["set"] = (plot, side, value) =>
    rebuild(
      plot instanceof Orchard ? plot : new Orchard(plot.width, plot.depth, plot.unit),
      side,
      value,
    );
  trial.catches({ get, set }, "An orchard is an `instanceof Plot` too.", {
    by: ["keepsClass"],
  });
  expectOnlyItsOwnRule("keepsClass");
  await expectCaught(
    "keepsClass",
    subclass,
    PLAIN,
    ORCHARDS,
    ZERO,
    NOT_ZERO,
    ...EACH_SIDE,
  );
});

test("keepsMetadata catches a set that falls back on the default unit", async () => {
  const set: Lens["set"] = (plot, side, value) =>
    copy(rebuild(plot, side, value), { unit: "m" });
  trial.catches({ get, set }, "It is right for every plot in metres.", {
    by: ["keepsMetadata"],
  });
  await expectCaught(
    "keepsMetadata",
    changes("unit"),
    PLAIN,
    ORCHARDS,
    ZERO,
    NOT_ZERO,
    ...EACH_SIDE,
  );
  await expectCaughtIfTried("keepsMetadata", changes("unit"), {
    are: "for a plot in metres",
    include: (plot) => plot.unit === "m",
  });
});

test("keepsMetadata catches a set that falls back on the default crop", async () => {
  const set: Lens["set"] = (plot, side, value) =>
    rebuild(
      plot instanceof Orchard ? new Orchard(plot.width, plot.depth, plot.unit) : plot,
      side,
      value,
    );
  trial.catches({ get, set }, "It is right for every apple orchard.", {
    by: ["keepsMetadata"],
  });
  expectOnlyItsOwnRule("keepsMetadata");
  await expectCaught("keepsMetadata", changes("crop"), ...ORCHARD_SIDES);
  await expectCaughtIfTried("keepsMetadata", changes("crop"), {
    are: "for an apple orchard",
    include: (plot) => plot instanceof Orchard && plot.crop === "apple",
  });
});

test("derivedAreFresh catches a set that copies the old number of trees", async () => {
  const set: Lens["set"] = (plot, side, value) =>
    copy(
      rebuild(plot, side, value),
      plot instanceof Orchard ? { trees: plot.trees } : {},
    );
  trial.catches({ get, set }, "Its `area` is right.", { by: ["derivedAreFresh"] });
  expectOnlyItsOwnRule("derivedAreFresh");
  await expectCaught("derivedAreFresh", misses("trees", 1), ...ORCHARD_SIDES);
  await expectCaught("derivedAreFresh", misses("trees", -1), ORCHARDS);
  await expectCaught("derivedAreFresh", misses("area", 1), ...EACH_SIDE);
  await expectCaught("derivedAreFresh", misses("area", -1), ALL);
  // So small a slip leaves the number of trees as it was.
  await expectCaught("derivedAreFresh", misses("area", 0.5), ORCHARDS);
  await expectCaughtIfTried("derivedAreFresh", misses("area", 1), PLAIN);
  await expectCaughtIfTried("derivedAreFresh", misses("area", 1), ZERO);
});

test("leavesOriginal catches a set that writes to the plot given", async () => {
  const set: Lens["set"] = (plot, side, value) =>
    Object.assign(plot, rebuild(plot, side, value));
  trial.catches(
    { get, set },
    "Note what the plot holds before the call. A second name for it is no copy.",
    { by: ["leavesOriginal"] },
  );
  expectOnlyItsOwnRule("leavesOriginal");
  for (const field of SIDES)
    await expectCaught("leavesOriginal", writes(field), ...EACH_SIDE);
  for (const field of ["unit", "area", "crop", "trees"])
    await expectCaught("leavesOriginal", writes(field), ORCHARDS);
  await expectCaughtIfTried("leavesOriginal", writes("area"), PLAIN);
});
