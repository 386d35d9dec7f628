import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import { KINDS, type Kind, type Promote } from "./given";
import { properties } from "./promotion-laws";

const cautious: Promote = (a, b) => (a === b ? a : "float64");

/** Integers widen among themselves, and any other mixture is a float64. */
const byWidth: Promote = (a, b) => {
  if (a === b) return a;
  if (a.startsWith("float") || b.startsWith("float")) return "float64";
  return a === "int32" || b === "int32" ? "int32" : "int16";
};

/** `byWidth`, except for one pair of kinds, in either order. */
function except(one: Kind, other: Kind, result: Kind): Promote {
  return (a, b) =>
    (a === one && b === other) || (a === other && b === one) ? result : byWidth(a, b);
}

/** A table written out in rows, in which a digit is a position in `KINDS`. */
function written(...rows: string[]): Promote {
  return (a, b) => KINDS[Number(rows[KINDS.indexOf(a)][KINDS.indexOf(b)])];
}

// Each of these obeys one law, and breaks the other three in many cells.
const onlyCommutative = written(
  "341502",
  "420351",
  "105243",
  "532014",
  "054130",
  "213404",
);
const onlyIdempotent = written(
  "035124",
  "410532",
  "542013",
  "204351",
  "351240",
  "123405",
);
const onlyExact = written("235345", "434555", "523355", "533555", "545555", "555555");
/** The six ways to shuffle three things, done one after the other. */
const onlyAssociative = written(
  "012345",
  "104523",
  "230154",
  "325401",
  "451032",
  "543210",
);

/** A trial of the property called `law` alone, or of nothing if there is none. */
function trialOf(law: string, right: readonly Promote[], runs: number) {
  return propertyTrial({
    properties: (promote: Promote) =>
      Object.fromEntries(
        Object.entries(properties(promote)).filter(([name]) => name === law),
      ),
    right,
    runs,
  });
}

const trial = propertyTrial({ properties, right: [byWidth, cautious], runs: 150 });
const exact = trialOf("exact", [byWidth], 1500);

test("your laws hold on other right tables", () => {
  trial.holds();
  exact.holds();
});

test("each law holds on tables that break only other laws", () => {
  const first: Promote = (a) => a;
  const second: Promote = (_, b) => b;
  const alwaysInt8: Promote = () => "int8";
  const alwaysFloat64: Promote = () => "float64";
  const ungrouped = except("int8", "uint8", "int32");
  const lopsided: Promote = (a, b) => (a < b ? "float64" : byWidth(a, b));
  const obeying: Record<string, Promote[]> = {
    commutative: [onlyCommutative, alwaysInt8, ungrouped],
    associative: [onlyAssociative, alwaysInt8, first, second],
    idempotent: [onlyIdempotent, first, ungrouped],
    exact: [onlyExact, alwaysFloat64, lopsided],
  };
  for (const law of Object.keys(properties(byWidth))) {
    const tables = obeying[law];
    if (!tables) throw new Error(`"${law}" is not one of the four names.`);
    try {
      trialOf(law, tables, 100).holds();
    } catch {
      throw new Error(`"${law}" does not hold on a table that obeys that law.`);
    }
  }
});

test("associative catches a table in which grouping matters", () => {
  const faulty = except("int8", "uint8", "int32");
  trialOf("associative", [byWidth], 750).catches(
    faulty,
    "It takes three different kinds to see it.",
  );
});

test("idempotent catches a table that widens one kind for no reason", () => {
  const faulty = except("float32", "float32", "float64");
  trial.catches(faulty, "Five of the six kinds are fine.", { by: ["idempotent"] });
});

test("exact catches a table that takes the second kind", () => {
  exact.catches((_, b) => b, "A value of the first kind may not fit.");
});

test("exact catches a table that loses a sign", () => {
  const faulty: Promote = (a, b) =>
    byWidth(a, b) === "int16" && [a, b].includes("uint8") ? "uint8" : byWidth(a, b);
  exact.catches(faulty, "It keeps signed integers in a `uint8`.");
});

test("exact catches a table that loses a fraction", () => {
  exact.catches(
    except("int32", "float32", "int32"),
    "It keeps a `float32` in an `int32`.",
  );
});

test("exact catches a table that rounds a large integer", () => {
  exact.catches(
    except("int32", "float32", "float32"),
    "A `float32` has only 24 bits for digits.",
  );
});
