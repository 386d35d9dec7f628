// Messages about doing something with a value that its type does not allow.
import type { Explanation, Message } from "./message.ts";

const NO_MEMBER = [2339, 2551];

/** An answer that tests for both knows that they differ. */
function isNeverComparedWith(value: string): (message: Message) => boolean {
  return ({ names: [name], lines }) =>
    !lines.some((line) => line.replace(/\s*[!=]==?\s*/g, "==").includes(`${name}==${value}`));
}

export const OPERATIONS: readonly Explanation[] = [
  {
    codes: NO_MEMBER,
    message: /on type 'never'/,
    text: "The value has the type `never` here: by its declaration and the tests before this line, the compiler finds nothing that it could still be.",
    isGeneral: true,
  },
  {
    codes: NO_MEMBER,
    message: /^[^']*'#/,
    when: ({ names: [name], lines }) =>
      !lines.some((line) => new RegExp(`^[\\w\\s]*${name}\\b`).test(line) && !/\bin\b/.test(line)),
    text: "A private field has to be declared in the class body before it is used, under exactly this name.",
  },
  {
    codes: NO_MEMBER,
    message: /'(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)' .* type '[Rr]eadonly/,
    text: "$1 changes its collection in place, and this one is a $2, which is read-only. Make a changed copy instead.",
  },
  {
    codes: NO_MEMBER,
    message: /'(push|pop|shift|unshift|splice|sort|reverse|fill)'/,
    elsewhere: "\\btype $2 = ([Rr]eadonly)",
    text: "$1 changes an array in place, but $L makes a $2 read-only, so it has no such method. Make a changed copy instead.",
  },
  { codes: [2551], text: "A $2 has no $1. The nearest name that it has is $3." },
  {
    codes: NO_MEMBER,
    message: /on type '\w*Iterator</,
    text: "This is an iterator, which gives its items one at a time and is not an array, so it has no $1. Spread it into an array first.",
  },
  {
    codes: NO_MEMBER,
    message: /\n.*type '\{ (readonly )?(kind|type|tag): string;/,
    elsewhere: "\\b(kind|type|tag)\\s*:\\s*string\\b",
    text: "The tag on $L is any `string`, so comparing it never tells the members of $2 apart, and the compiler cannot know that this one has $1. Narrowing needs a literal type in each member.",
  },
  {
    codes: NO_MEMBER,
    message: /\n\s*Property .* does not exist on type/,
    text: "This value may be any member of $2, and a $4 has no $1. No test that the compiler can follow rules that one out before this line.",
  },
  {
    codes: NO_MEMBER,
    message: /on type 'typeof [A-Z]/,
    when: ({ lines, names: [, type = ""] }) =>
      !lines.some((line) => line.includes(type.replace("typeof", "enum"))),
    text: "This looks for $1 on the class itself, which has only the static members. In a static method, `this` is the class too, and not an instance.",
  },
  {
    codes: NO_MEMBER,
    message: /on type '[A-Z]'/,
    text: "$2 is a type parameter, and has only what its constraint promises. Unlike a C++ template, the body is checked once for every possible $2, and not all of them have $1.",
  },
  {
    codes: NO_MEMBER,
    text: "This value has the type $2, and that has no member named $1.",
  },
  {
    codes: [2353, 2561],
    text: "An object literal may hold only the keys that its type has, and $2 has no $1.",
  },
  {
    codes: [7053],
    message: /used to index type/,
    text: "Square brackets read a property by its name, and a $3 is not known to have one for every $2.",
  },
  { codes: [2538], text: "By its type this key may be a $1, and that cannot stand in square brackets." },
  {
    codes: [7015],
    text: "Square brackets on this value take a number, and by its type this key is not one.",
  },
  {
    codes: [2862],
    text: "The caller may choose a $1 whose properties are narrower than its constraint says. So it can be read by any key, but not written to.",
  },
  {
    codes: [2536, 7053, 2537],
    text: "Square brackets take only a key that the object's type is known to have, and the type of this key allows others. It has to be tied to the object's, as `keyof` does, unless the object's type takes any key.",
  },
  {
    codes: [2344],
    when: ({ lines, names: [name = ""] }) =>
      /^[A-Z]\w*$/.test(name) &&
      !lines.some((line) => new RegExp(`\\b(class|interface|type|import .*) ${name}\\b`).test(line)),
    text: "A $1 is passed as a type argument where only a $2 is allowed. A type parameter counts as that only if its own `extends` says so.",
  },
  { codes: [2344], text: "A $1 is passed as a type argument where only a $2 is allowed." },
  {
    codes: [2351],
    line: /\bnew\s+\(?\w+\.constructor\b/,
    text: "`constructor` is typed only as `Function`, since a subclass may take any arguments, so the compiler does not know that `new` works on it. It needs a type of the form `new (…) => …`.",
  },
  {
    codes: [2351, 7009],
    text: "`new` needs a class, and by its type this value is not one.",
    isGeneral: true,
  },
  { codes: [6234], text: "$w is a getter, so reading it already gives the value. It takes no brackets." },
  { codes: [2349], text: "This is called, but by its type it is not a function.", isGeneral: true },
  {
    codes: [2774],
    text: "This tests the function itself, which always exists. Naming a function does not call it: that takes brackets.",
  },
  {
    codes: [18047],
    when: isNeverComparedWith("null"),
    elsewhere: "\\b$1\\s*[!=]==\\s*undefined",
    isOnTheWay: true,
    text: "On $L, $1 is compared with `undefined`, but it may be `null`. Those are two different values, and `===` tells them apart, so the test does not rule it out.",
  },
  {
    codes: [18048],
    when: isNeverComparedWith("undefined"),
    elsewhere: "\\b$1\\s*[!=]==\\s*null",
    isOnTheWay: true,
    text: "On $L, $1 is compared with `null`, but it may be `undefined`. Those are two different values, and `===` tells them apart, so the test does not rule it out.",
  },
  {
    codes: [2532, 2531, 2533, 18047, 18048, 18049, 2722],
    text: "By its type this may be `undefined` or `null`, and no test that the compiler can follow rules that out before this line uses it.",
  },
  {
    codes: [18046, 2571],
    text: "Nothing can be done with an `unknown` until a test has narrowed it, such as `typeof`, `instanceof` or `Array.isArray`.",
  },
  {
    codes: [2355, 2378],
    text: "This function promises a value, but has no `return` that gives one. The last expression of a body is not its result, as it would be in Rust, Ruby or Julia.",
    isGeneral: true,
  },
  {
    codes: [2366, 7030],
    text: "This function promises a value, but the compiler sees a path on which it reaches the end without a `return`, and would give `undefined`.",
  },
  {
    codes: [2365],
    message: /'bigint'.*'number'|'number'.*'bigint'/,
    text: "Arithmetic never mixes a `number` with a `bigint`, and neither is promoted to the other. One has to be converted first.",
  },
  {
    codes: [2365],
    message: /'number' and 'boolean'|'boolean' and 'number'/,
    line: /[^+-][+-][^+-]/,
    text: "Python and Julia count `true` as 1, but here a `boolean` is not a number, and $1 does not take one. Turn it into a number first.",
  },
  {
    codes: [2365],
    text: "$1 does not work on a $2 and a $3, and nothing is converted to make it fit.",
    isGeneral: true,
  },
  {
    codes: [2362, 2363, 2356],
    text: "Arithmetic takes only numbers, and by its type this operand may be something else. Nothing is converted for you, and operators cannot be overloaded.",
    isGeneral: true,
  },
  {
    codes: [2352],
    text: "A cast converts nothing: it only tells the compiler what a value already is, and a $1 has too little in common with a $2 for that to be true.",
  },
  {
    codes: [2488, 2461],
    message: /type '(Record<[^']*>|\{[^']*\})'/i,
    text: "A plain object cannot be looped over or spread into a list, as a dictionary can in other languages. `Object.entries` gives its entries.",
  },
  {
    codes: [2488, 2461, 2698],
    text: "By its type, this value is not known to be something that can be spread or looped over.",
    isGeneral: true,
  },
  { codes: [2493], text: "The tuple $1 has no element at that position. Positions start at 0." },
  {
    codes: [2514],
    text: "A negative index counts from the end in Python, but here it names no element. `at` counts from the end.",
  },
  {
    codes: [2783],
    text: "In an object literal later entries win, so the spread after $1 always overwrites it.",
  },
  { codes: [5076], text: "`??` cannot be mixed with `||` or `&&` unless brackets say which goes first." },
  {
    codes: [2869, 2871, 2872, 2873],
    text: "This part of the expression always comes out the same, whatever the values are, so it decides nothing.",
    isGeneral: true,
  },
];
