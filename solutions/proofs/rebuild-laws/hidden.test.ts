import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import { type Lens, Orchard, Plot } from "./given";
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

const trial = propertyTrial({
  properties,
  right: [{ get, set: patch }],
  runs: 250,
});

/** A trial of the properties with these names alone. */
function trialOf(names: readonly string[], set: Lens["set"], runs: number) {
  return propertyTrial({
    properties: (lens: Lens) =>
      Object.fromEntries(
        Object.entries(properties(lens)).filter(([name]) => names.includes(name)),
      ),
    right: [{ get, set }],
    runs,
  });
}

const stale: Lens["set"] = (plot, side, value) => copy(plot, { [side]: value });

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
    breaks: ["getWhatYouSet", "derivedAreFresh"],
    set: (plot, side) => rebuild(plot, side, plot[side]),
  },
  {
    does: "lengthens the other side at each change",
    breaks: ["lastSetWins", "derivedAreFresh"],
    set: (plot, side, value) => {
      const other = side === "width" ? "depth" : "width";
      const grown = plot[other] + Number(plot[side] !== value);
      return rebuild(rebuild(plot, other, grown), side, value);
    },
  },
];

function expectOnlyItsOwnRule(name: string): void {
  for (const { does, set } of FAULTY.filter(({ breaks }) => !breaks.includes(name))) {
    try {
      trialOf([name], set, 40).holds();
    } catch {
      throw new Error(
        `"${name}" says more than its own rule. It breaks on a set that ${does}, which obeys that rule.`,
      );
    }
  }
}

test("your properties hold on lenses that are built differently", () => {
  trial.holds();
  propertyTrial({ properties, right: [{ get, set: byReflection }], runs: 50 }).holds();
});

test("the three laws hold on a lens that only leaves derived fields stale", () => {
  const laws = ["getWhatYouSet", "setWhatYouGet", "lastSetWins"];
  trialOf(laws, stale, 100).holds();
});

test("getWhatYouSet catches a set that ignores a value of 0", () => {
  const set: Lens["set"] = (plot, side, value) =>
    rebuild(plot, side, value || plot[side]);
  const clue = "It treats one value as if none had been given.";
  const by = ["getWhatYouSet"];
  try {
    trial.catches({ get, set }, clue, { by });
  } catch {
    // A plain fc.nat() gives 0 about once in a hundred. Do not leave it to luck.
    const longer = propertyTrial({
      properties,
      right: [{ get, set: patch }],
      runs: 1500,
    });
    longer.catches({ get, set }, clue, { by });
  }
  expectOnlyItsOwnRule("getWhatYouSet");
});

test("setWhatYouGet catches a set that disturbs the other side", () => {
  const set: Lens["set"] = (plot, side, value) =>
    rebuild(side === "depth" ? rebuild(plot, "width", value) : plot, side, value);
  trial.catches(
    { get, set },
    "Setting `depth` sets `width` too. Compare the whole plot.",
    { by: ["setWhatYouGet"] },
  );
  expectOnlyItsOwnRule("setWhatYouGet");
});

test("lastSetWins catches a set that can only enlarge", () => {
  const set: Lens["set"] = (plot, side, value) =>
    rebuild(plot, side, Math.max(value, plot[side]));
  trial.catches({ get, set }, "Set a large value, and then a smaller one.", {
    by: ["lastSetWins"],
  });
  expectOnlyItsOwnRule("lastSetWins");
});

test("keepsClass catches a set that turns a plot into an orchard", () => {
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
});

test("keepsMetadata catches a set that falls back on the default unit", () => {
  const set: Lens["set"] = (plot, side, value) =>
    copy(rebuild(plot, side, value), { unit: "m" });
  trial.catches({ get, set }, "It is right for every plot in metres.", {
    by: ["keepsMetadata"],
  });
});

test("keepsMetadata catches a set that falls back on the default crop", () => {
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
});

test("derivedAreFresh catches a set that copies the old number of trees", () => {
  const set: Lens["set"] = (plot, side, value) =>
    copy(
      rebuild(plot, side, value),
      plot instanceof Orchard ? { trees: plot.trees } : {},
    );
  trial.catches({ get, set }, "Its `area` is right.", { by: ["derivedAreFresh"] });
  expectOnlyItsOwnRule("derivedAreFresh");
});

test("leavesOriginal catches a set that writes to the plot given", () => {
  const set: Lens["set"] = (plot, side, value) =>
    Object.assign(plot, rebuild(plot, side, value));
  trial.catches(
    { get, set },
    "Note what the plot holds before the call. A second name for it is no copy.",
    { by: ["leavesOriginal"] },
  );
  expectOnlyItsOwnRule("leavesOriginal");
});
