version: 1
mistakes:
  beyond-its-rule:
    - replace: result.constructor === plot.constructor
      with: result.constructor === plot.constructor && result.unit === plot.unit
  compares-identity:
    - replace: |-
        setWhatYouGet: fc.property(plots, sides, (plot, side) =>
          samePlot(set(plot, side, get(plot, side)), plot),
      with: |-
        setWhatYouGet: fc.property(
          plots,
          sides,
          (plot, side) => set(plot, side, get(plot, side)) === plot,
  compares-one-side:
    - replace: |-
        setWhatYouGet: fc.property(plots, sides, (plot, side) =>
          samePlot(set(plot, side, get(plot, side)), plot),
      with: |-
        setWhatYouGet: fc.property(
          plots,
          sides,
          (plot, side) => get(set(plot, side, get(plot, side)), side) === get(plot, side),
  default-crop:
    - replace: const crops = fc.constantFrom(...CROPS);
      with: const crops = fc.constant(CROPS[0]);
  default-unit:
    - replace: const units = fc.constantFrom(...UNITS);
      with: const units = fc.constant(UNITS[0]);
  demands-a-new-object:
    - replace: |-
        set(plot, side, value);
        return JSON.stringify(plot) === before;
      with: return set(plot, side, value) !== plot && JSON.stringify(plot) === before;
  forgets-trees:
    - replace: |-
        return (
          plot.area === fresh.area && (!(plot instanceof Orchard) || plot.trees === fresh.trees)
        );
      with: return plot.area === fresh.area;
  fresh-by-the-request:
    - replace: "derivedAreFresh: afterAnySet(isFresh),"
      with: |-
        derivedAreFresh: fc.property(plots, sides, sizes, (plot, side, value) => {
          const result = set(plot, side, value);
          const other = side === "width" ? plot.depth : plot.width;
          return isFresh(result) && result.area === value * other;
        }),
  instanceof:
    - replace: "keepsClass: afterAnySet((result, plot) => result.constructor === plot.constructor),"
      with: "keepsClass: afterAnySet((result, plot) => result instanceof plot.constructor),"
  law-says-more:
    - replace: (plot, side, value) => get(set(plot, side, value), side) === value,
      with: |-
        (plot, side, value) =>
          get(set(plot, side, value), side) === value && isFresh(set(plot, side, value)),
  laws-are-not-enough:
    - replace: |-
        function isFresh(plot: Plot): boolean {
          // The constructor says what is right, so its formulas are not repeated here.
          const fresh = new Orchard(plot.width, plot.depth);
          return (
            plot.area === fresh.area && (!(plot instanceof Orchard) || plot.trees === fresh.trees)
          );
        }
      with: ""
    - replace: "derivedAreFresh: afterAnySet(isFresh),"
      with: ""
  never-zero:
    - replace: const sizes = fc.nat(9);
      with: "const sizes = fc.integer({ min: 1, max: 9 });"
  same-value-twice:
    - replace: |-
        lastSetWins: fc.property(plots, sides, sizes, sizes, (plot, side, first, last) =>
          samePlot(set(set(plot, side, first), side, last), set(plot, side, last)),
      with: |-
        lastSetWins: fc.property(plots, sides, sizes, (plot, side, last) =>
          samePlot(set(set(plot, side, last), side, last), set(plot, side, last)),
  snapshot-is-an-alias:
    - replace: const before = JSON.stringify(plot);
      with: const before = plot;
    - replace: return JSON.stringify(plot) === before;
      with: return samePlot(plot, before);
  snapshot-loses-the-class:
    - replace: const before = JSON.stringify(plot);
      with: const before = { ...plot };
    - replace: return JSON.stringify(plot) === before;
      with: return samePlot(plot, before);
