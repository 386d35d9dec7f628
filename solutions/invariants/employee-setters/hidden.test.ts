import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { Employee } from "./employee-setters";

const hire = () => new Employee(12, "Ola", "Birk");
const blanks = ["", " ", "\t\n", "\r\f\v", "\u00a0\u3000"];

function expectRefusal(write: () => unknown, field: string): void {
  expect(write, `a bad ${field} should throw a RangeError`).toThrow(RangeError);
  expect(write, `the error should name ${field}`).toThrow(new RegExp(`\\b${field}\\b`));
}

function messageOf(write: () => unknown): string {
  try {
    write();
    return "no error";
  } catch (error) {
    return String(error);
  }
}

test("every bad id is refused by name, on both routes", () => {
  for (const id of [
    0,
    -0,
    -3,
    0.5,
    2.5,
    1 + 1e-12,
    2 ** 40 + 0.5,
    Number.NaN,
    Infinity,
    -Infinity,
  ]) {
    const ola = hire();
    expectRefusal(() => new Employee(id, "Ola", "Birk"), "id");
    expectRefusal(() => Object.assign(ola, { id }), "id");
    expect(ola.id).toBe(12);
  }
});

test("a refused name is not stored and its field is named", () => {
  for (const blank of blanks) {
    const ola = hire();
    expectRefusal(() => Object.assign(ola, { firstName: blank }), "firstName");
    expectRefusal(() => Object.assign(ola, { lastName: blank }), "lastName");
    expect([ola.firstName, ola.lastName]).toEqual(["Ola", "Birk"]);
  }
});

test("the constructor and rename say which name is blank", () => {
  for (const blank of blanks) {
    expectRefusal(() => new Employee(3, blank, "Birk"), "firstName");
    expectRefusal(() => new Employee(3, "Ola", blank), "lastName");
    const ola = hire();
    expectRefusal(() => ola.rename(blank, "Lund"), "firstName");
    expect(ola.lastName, "the last name, after a refused rename").toBe("Birk");
    expectRefusal(() => ola.rename("Ola", blank), "lastName");
  }
  const routes = [
    (first: string, last: string) => new Employee(3, first, last),
    (first: string, last: string) => hire().rename(first, last),
    (firstName: string, lastName: string) =>
      Object.assign(hire(), { firstName, lastName }),
  ];
  for (const route of routes) {
    const forFirst = messageOf(() => route("", "Birk"));
    const forLast = messageOf(() => route("Ola", ""));
    expect(forLast, "one message for two different fields").not.toBe(forFirst);
  }
});

test("every route stores a name without the white space at its ends", () => {
  const ola = new Employee(3, " Ola Mae ", "\tBirk ");
  expect([ola.firstName, ola.lastName]).toEqual(["Ola Mae", "Birk"]);
  ola.rename(" Eli ", " af Lund ");
  expect([ola.firstName, ola.lastName]).toEqual(["Eli", "af Lund"]);
  ola.firstName = " A ";
  ola.lastName = " B ";
  ola.nickname = " C ";
  expect([ola.firstName, ola.lastName, ola.nickname]).toEqual(["A", "B", "C"]);
  for (const name of [
    "Mary  Jo",
    "a\tb",
    "0",
    "undefined",
    "李",
    "O'Neil-Ås",
    "n".repeat(300),
  ]) {
    const padded = `\u00a0\r\n  ${name}  \t\u3000`;
    const hired = new Employee(3, padded, padded);
    expect([hired.firstName, hired.lastName], "when constructed").toEqual([name, name]);
    const renamed = hire();
    renamed.rename(padded, padded);
    expect([renamed.firstName, renamed.lastName], "when renamed").toEqual([name, name]);
    const set = Object.assign(hire(), { nickname: padded, lastName: padded });
    expect([set.nickname, set.lastName], "when assigned").toEqual([name, name]);
    set.firstName = padded;
    expect(set.firstName, "when assigned").toBe(name);
  }
});

test("the stand-in follows the first name and a real nickname does not", () => {
  const ola = hire();
  ola.firstName = "Eli";
  expect(ola.nickname, "with no nickname, after a new first name").toBe("Eli");
  ola.nickname = "Eli";
  ola.rename("Una", "Lund");
  expect(ola.nickname, "a chosen nickname, after a rename").toBe("Eli");
  ola.nickname = undefined;
  ola.firstName = "Ida";
  expect(ola.nickname, "after the nickname was taken away").toBe("Ida");
  ola.rename("Liv", "Lund");
  expect(ola.nickname, "with no nickname, after a rename").toBe("Liv");
  ola.nickname = "Liv";
  ola.firstName = "Eva";
  expect(ola.nickname, "a chosen nickname, after a new first name").toBe("Liv");
});

test("a blank nickname is refused and the old one stays", () => {
  for (const nickname of blanks) {
    const ola = hire();
    ola.nickname = "Oz";
    expectRefusal(() => Object.assign(ola, { nickname }), "nickname");
    expect(ola.nickname).toBe("Oz");
  }
});

test("after any writes, an employee holds just the good ones, and nobody else changes", () => {
  const name = fc.constantFrom("Ola", "Eli", "Lund", "");
  const write = fc.oneof(
    fc.record({ id: fc.constantFrom(1, 12, 2 ** 32, Number.MAX_SAFE_INTEGER, 0) }),
    fc.record({ firstName: name }),
    fc.record({ lastName: name }),
    fc.record({ nickname: fc.option(name, { nil: undefined }) }),
    fc.record({ firstName: name, lastName: name }),
  );
  type Details = { id: number; firstName: string; lastName: string; nickname?: string };
  const shown = ({ id, firstName, lastName, nickname }: Details) => [
    id,
    firstName,
    lastName,
    nickname ?? firstName,
  ];
  fc.assert(
    fc.property(fc.array(write, { maxLength: 6 }), (writes) => {
      const ola = hire();
      const other = new Employee(Number.MAX_SAFE_INTEGER, "Kit", "Moss");
      let wanted: Details = { id: 12, firstName: "Ola", lastName: "Birk" };
      for (const changes of writes) {
        const apply = () =>
          "firstName" in changes && "lastName" in changes
            ? ola.rename(changes.firstName, changes.lastName)
            : Object.assign(ola, changes);
        if (Object.values(changes).some((value) => value === "" || value === 0)) {
          expect(apply).toThrow(RangeError);
        } else {
          apply();
          wanted = { ...wanted, ...changes };
        }
        expect(shown(ola)).toEqual(shown(wanted));
      }
      expect(shown(other)).toEqual([Number.MAX_SAFE_INTEGER, "Kit", "Moss", "Kit"]);
    }),
    {
      numRuns: 20,
      examples: [
        [[{ nickname: "" }, { firstName: "Eli" }, { id: 2 ** 32 }, { id: 0 }]],
        [
          [
            { firstName: "Eli", lastName: "" },
            { firstName: "Lund", lastName: "Lund" },
          ],
        ],
        [
          [
            { nickname: "Eli" },
            { firstName: "", lastName: "" },
            { lastName: "Lund" },
            { id: 1 },
          ],
        ],
        [
          [
            { nickname: "Eli" },
            { firstName: "Lund", lastName: "" },
            { firstName: "" },
            { firstName: "Ola" },
          ],
        ],
        [
          [
            { firstName: "Eli" },
            { lastName: "Lund" },
            { firstName: "", lastName: "Ola" },
            { firstName: "Ola", lastName: "" },
          ],
        ],
      ],
    },
  );
});

test("a nickname reads as a string and takes undefined too", () => {
  const ola = hire();
  expectTypeOf(ola.nickname).toEqualTypeOf<string>();
  void (() => {
    ola.nickname = undefined;
    // @ts-expect-error a number is not a nickname
    ola.nickname = 3;
    // @ts-expect-error only undefined takes a nickname away
    ola.nickname = null;
  });
});
