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

const trial = propertyTrial({
  properties,
  right: [{ get, set: rebuild }],
  runs: 150,
});

test("your properties hold on a right lens", () => {
  trial.holds();
});

test("derivedAreFresh catches a set that copies the old area", () => {
  const set: Lens["set"] = (plot, side, value) =>
    copy(rebuild(plot, side, value), { area: plot.area });
  trial.catches({ get, set }, "Does the area still fit the sides?", {
    by: ["derivedAreFresh"],
  });
});

test("keepsClass catches a set that turns an orchard into a plot", () => {
  const set: Lens["set"] = (plot, side, value) =>
    rebuild(new Plot(plot.width, plot.depth, plot.unit), side, value);
  trial.catches({ get, set }, "It is right for every plain plot.", {
    by: ["keepsClass"],
  });
});
