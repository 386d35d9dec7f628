import fc from "fast-check";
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

const lawsOf = (promote: Promote): Record<string, fc.IRawProperty<unknown>> => ({
  ...properties(promote),
});

/** A trial of the property called `law` alone, or of nothing if there is none. */
function trialOf(law: string, right: readonly Promote[], runs: number) {
  return propertyTrial({
    properties: (promote: Promote) =>
      Object.fromEntries(
        Object.entries(lawsOf(promote)).filter(([name]) => name === law),
      ),
    right,
    runs,
  });
}

/** The search stops at the first case that shows the fault, so it is seldom long. */
async function expectCaught(law: string, faulty: Promote, clue: string): Promise<void> {
  const limits = { numRuns: 5000, maxSkipsPerRun: 9, endOnFailure: true };
  if (!(await fc.check(lawsOf(faulty)[law], limits)).counterexample)
    throw new Error(`This fault survived. Clue: ${clue}`);
}

/** `byWidth`, except for one cell. */
function withCell(row: Kind, column: Kind, result: Kind): Promote {
  return (a, b) => (a === row && b === column ? result : byWidth(a, b));
}

/** A table in which grouping matters for these three kinds, in this order, and no others. */
function ungroupedAt(x: Kind, y: Kind, z: Kind): Promote {
  const [inner, outer, usual] = KINDS.filter((kind) => ![x, y, z].includes(kind));
  return (a, b) => {
    if (a === x && b === y) return inner;
    return a === inner && b === z ? outer : usual;
  };
}

/** Tries two tables that keep `lost` in `keeper`: as the first kind, and as the second. */
async function expectLossCaught(lost: Kind, keeper: Kind, clue: string): Promise<void> {
  const loss = `It keeps \`${lost}\` values in \`${keeper}\`, when theirs is the`;
  await expectCaught(
    "exact",
    withCell(lost, keeper, keeper),
    `${loss} first kind. ${clue}`,
  );
  await expectCaught(
    "exact",
    withCell(keeper, lost, keeper),
    `${loss} second kind. ${clue}`,
  );
}

const trial = propertyTrial({
  properties: lawsOf,
  right: [byWidth, cautious],
  runs: 100,
});
const exact = trialOf("exact", [byWidth], 1000);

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
  for (const law of Object.keys(lawsOf(byWidth))) {
    const tables = obeying[law];
    if (!tables) throw new Error(`"${law}" is not one of the four names.`);
    try {
      trialOf(law, tables, 60).holds();
    } catch {
      throw new Error(`"${law}" does not hold on a table that obeys that law.`);
    }
  }
});

test("commutative catches a fault in any one cell", async () => {
  const faulty = withCell("float32", "int8", "float32");
  const clue = "Only one cell of the 36 is wrong.";
  trialOf("commutative", [byWidth], 300).catches(faulty, clue);
  for (const [at, x] of KINDS.entries()) {
    for (const y of KINDS.slice(at + 1)) {
      const first: Promote = (a, b) =>
        (a === x && b === y) || (a === y && b === x) ? a : byWidth(a, b);
      await expectCaught("commutative", first, `Order matters only for ${x} with ${y}.`);
    }
  }
});

test("associative catches a table in which grouping matters", async () => {
  const difference: Promote = (a, b) =>
    KINDS[Math.abs(KINDS.indexOf(a) - KINDS.indexOf(b))];
  trial.catches(difference, "Many rows of three kinds show it.", { by: ["associative"] });
  const clue = "It takes three different kinds to see it.";
  await expectCaught("associative", except("int8", "uint8", "int32"), clue);
  // Each kind stands in each place, and each two places hold one kind.
  const rows: [Kind, Kind, Kind][] = [
    ["int8", "float64", "int16"],
    ["uint8", "uint8", "float64"],
    ["int16", "int8", "int8"],
    ["int32", "int16", "int32"],
    ["float32", "float32", "float32"],
    ["float64", "int32", "uint8"],
  ];
  for (const row of rows) {
    const only = `Grouping matters only for ${row.join(", ")}.`;
    await expectCaught("associative", ungroupedAt(...row), only);
  }
});

test("idempotent catches a table that widens one kind for no reason", async () => {
  const faulty = except("float32", "float32", "float64");
  trial.catches(faulty, "Five of the six kinds are fine.", { by: ["idempotent"] });
  for (const kind of KINDS) {
    for (const other of KINDS.filter((one) => one !== kind)) {
      const clue = `It turns ${kind} with itself into ${other}.`;
      await expectCaught("idempotent", withCell(kind, kind, other), clue);
    }
  }
});

test("exact catches a table that takes the second kind", () => {
  exact.catches((_, b) => b, "A value of the first kind may not fit.");
});

test("exact catches a table that loses a sign", async () => {
  const faulty: Promote = (a, b) =>
    byWidth(a, b) === "int16" && [a, b].includes("uint8") ? "uint8" : byWidth(a, b);
  exact.catches(faulty, "It keeps signed integers in a `uint8`.");
  await expectLossCaught("int8", "uint8", "Only a negative one shows it.");
  for (const a of KINDS) {
    for (const b of KINDS.filter((kind) => a !== "uint8" || kind !== "uint8")) {
      const clue = `Its one fault is to keep ${a} with ${b} in a \`uint8\`.`;
      await expectCaught("exact", withCell(a, b, "uint8"), clue);
    }
  }
});

test("exact catches a table that loses a fraction", async () => {
  exact.catches(
    (a, b) => (a.startsWith("float") || b.startsWith("float") ? "int32" : byWidth(a, b)),
    "It keeps floats in an `int32`.",
  );
  await expectLossCaught("float32", "int32", "Any fraction shows it.");
  await expectLossCaught("float64", "int32", "Any fraction shows it.");
});

test("exact catches a table that rounds a large integer", async () => {
  const clue = "A `float32` has only 24 bits for digits.";
  exact.catches(except("int32", "float32", "float32"), clue);
  await expectLossCaught("int32", "float32", clue);
  await expectLossCaught("float64", "float32", clue);
});
