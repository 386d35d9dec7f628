- why: The plots and values still reach every kind that the steps name.
  mutants:
    - [
        "fc.tuple(sizes, sizes, units).map((parts) => new Plot(...parts)), fc.tuple(sizes, sizes, units, crops).map((parts) => new Orchard(...parts)),",
        "fc.tuple(sizes, sizes, units, crops).map((parts) => new Orchard(...parts)), fc.tuple(sizes, sizes, units).map((parts) => new Plot(...parts)),",
      ]
    - ["const sizes = fc.nat(9);", "const sizes = fc.nat(10);"]
    - ["const sizes = fc.nat(9);", "const sizes = fc.nat(8);"]
    - ["const size = fc.nat(15);", "const size = fc.nat(16);"]
    - ["const size = fc.nat(15);", "const size = fc.nat(14);"]
    - [
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth, unit);",
        "crop ? new Orchard(depth, width, unit, crop) : new Plot(width, depth, unit);",
      ]
    - [
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth, unit);",
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(depth, width, unit);",
      ]
    - [
        "crop: fc.constantFrom(undefined, ...CROPS),",
        "crop: fc.constantFrom(...CROPS, undefined),",
      ]
    - [
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth, unit);",
        "crop ? new Orchard(depth, depth, unit, crop) : new Plot(width, depth, unit);",
      ]
    - [
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth, unit);",
        "crop ? new Orchard(width, width, unit, crop) : new Plot(width, depth, unit);",
      ]
    - [
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth, unit);",
        "crop ? new Orchard(width, depth + 1, unit, crop) : new Plot(width, depth, unit);",
      ]
    - [
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth, unit);",
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(depth, depth, unit);",
      ]
    - [
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth, unit);",
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, width, unit);",
      ]
    - [
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth, unit);",
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth + 1, unit);",
      ]
    - [
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth, unit);",
        "crop ? new Orchard(width, depth, unit, crop) : new Plot(width, depth, crop);",
      ]
    - [
        "crop: fc.constantFrom(undefined, ...CROPS),",
        "crop: fc.constantFrom(null, ...CROPS),",
      ]
- why: Area and trees are the same with the sides swapped.
  mutants:
    - [
        "const fresh = new Orchard(plot.width, plot.depth);",
        "const fresh = new Orchard(plot.depth, plot.width);",
      ]
    - [
        "const { area, trees } = new Orchard(result.width, result.depth);",
        "const { area, trees } = new Orchard(result.depth, result.width);",
      ]
- why: Both sides have one type, so loose and strict equality agree.
  mutants:
    - [
        "plot.area === fresh.area && (!(plot instanceof Orchard) || plot.trees === fresh.trees)",
        "plot.area == fresh.area && (!(plot instanceof Orchard) || plot.trees === fresh.trees)",
      ]
    - [
        "plot.area === fresh.area && (!(plot instanceof Orchard) || plot.trees === fresh.trees)",
        "plot.area === fresh.area && (!(plot instanceof Orchard) || plot.trees == fresh.trees)",
      ]
    - [
        "(plot, side, value) => get(set(plot, side, value), side) === value,",
        "(plot, side, value) => get(set(plot, side, value), side) == value,",
      ]
    - [
        "keepsClass: afterAnySet((result, plot) => result.constructor === plot.constructor),",
        "keepsClass: afterAnySet((result, plot) => result.constructor == plot.constructor),",
      ]
    - [
        "(result, plot) => result.unit === plot.unit && cropOf(result) === cropOf(plot),",
        "(result, plot) => result.unit == plot.unit && cropOf(result) === cropOf(plot),",
      ]
    - [
        "(result, plot) => result.unit === plot.unit && cropOf(result) === cropOf(plot),",
        "(result, plot) => result.unit === plot.unit && cropOf(result) == cropOf(plot),",
      ]
    - [
        "return JSON.stringify(plot) === before;",
        "return JSON.stringify(plot) == before;",
      ]
    - [
        "(recipe, side, x) => lens.get(lens.set(build(recipe), side, x), side) === x,",
        "(recipe, side, x) => lens.get(lens.set(build(recipe), side, x), side) == x,",
      ]
    - ["result.area === area &&", "result.area == area &&"]
    - [
        "return keys.every((key) => Reflect.get(actual, key) === Reflect.get(wanted, key));",
        "return keys.every((key) => Reflect.get(actual, key) == Reflect.get(wanted, key));",
      ]
    - [
        "(result instanceof Orchard ? result.trees === trees : true)",
        "(result instanceof Orchard ? result.trees == trees : true)",
      ]
- why: The same things are compared, in the other order.
  mutants:
    - [
        "samePlot(set(plot, side, get(plot, side)), plot),",
        "samePlot(plot, set(plot, side, get(plot, side))),",
      ]
    - [
        "samePlot(set(set(plot, side, first), side, last), set(plot, side, last)),",
        "samePlot(set(plot, side, last), set(set(plot, side, first), side, last)),",
      ]
    - [
        'keepsMetadata: agreesOn("unit", "crop"),',
        'keepsMetadata: agreesOn("crop", "unit"),',
      ]
    - [
        "lens.set(lens.set(build(recipe), side, x), side, y), lens.set(build(recipe), side, y),",
        "lens.set(build(recipe), side, y), lens.set(lens.set(build(recipe), side, x), side, y),",
      ]
    - [
        "return samePlot(lens.set(plot, side, lens.get(plot, side)), build(recipe));",
        "return samePlot(build(recipe), lens.set(plot, side, lens.get(plot, side)));",
      ]
    - ["return samePlot(plot, build(recipe));", "return samePlot(build(recipe), plot);"]
    - ["const [actual, wanted] = [", "const [wanted, actual] = ["]
    - [
        "lens.set(build(recipe), side, x), build({ ...recipe, [side]: x }),",
        "build({ ...recipe, [side]: x }), lens.set(build(recipe), side, x),",
      ]
- why: The class, unit and crop that are wanted do not depend on the sides.
  mutants:
    - ["build({ ...recipe, [side]: x }),", "build({ [side]: x, ...recipe }),"]
    - ["build({ ...recipe, [side]: x }),", "build({ ...recipe, [x]: x }),"]
    - ["build({ ...recipe, [side]: x }),", "build({ ...recipe, [side]: side }),"]
