import fc from "fast-check";
import {
  CROPS,
  type Lens,
  Orchard,
  Plot,
  SIDES,
  type Side,
  samePlot,
  UNITS,
} from "./given";

const size = fc.nat(15);
// A recipe with no crop makes a plain plot.
const recipes = fc.record({
  width: size,
  depth: size,
  unit: fc.constantFrom(...UNITS),
  crop: fc.constantFrom(undefined, ...CROPS),
});
type Recipe = typeof recipes extends fc.Arbitrary<infer T> ? T : never;

// A new plot for each use, so a `set` that writes to one cannot spoil a comparison.
const build = ({ width, depth, unit, crop }: Recipe): Plot =>
  crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth, unit);

const law = (holds: (recipe: Recipe, side: Side, x: number, y: number) => boolean) =>
  fc.property(recipes, fc.constantFrom(...SIDES), size, size, holds);

export function properties(lens: Lens) {
  const agreesOn = (...keys: string[]) =>
    law((recipe, side, x) => {
      const [actual, wanted] = [
        lens.set(build(recipe), side, x),
        build({ ...recipe, [side]: x }),
      ];
      return keys.every((key) => Reflect.get(actual, key) === Reflect.get(wanted, key));
    });

  return {
    getWhatYouSet: law(
      (recipe, side, x) => lens.get(lens.set(build(recipe), side, x), side) === x,
    ),
    setWhatYouGet: law((recipe, side) => {
      const plot = build(recipe);
      return samePlot(lens.set(plot, side, lens.get(plot, side)), build(recipe));
    }),
    lastSetWins: law((recipe, side, x, y) =>
      samePlot(
        lens.set(lens.set(build(recipe), side, x), side, y),
        lens.set(build(recipe), side, y),
      ),
    ),
    keepsClass: agreesOn("constructor"),
    keepsMetadata: agreesOn("unit", "crop"),
    derivedAreFresh: law((recipe, side, x) => {
      const result = lens.set(build(recipe), side, x);
      const { area, trees } = new Orchard(result.width, result.depth);
      return (
        result.area === area &&
        (result instanceof Orchard ? result.trees === trees : true)
      );
    }),
    leavesOriginal: law((recipe, side, x) => {
      const plot = build(recipe);
      lens.set(plot, side, x);
      return samePlot(plot, build(recipe));
    }),
  };
}
