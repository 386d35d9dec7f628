// What each of the built-ins that learners confuse does, with the trait that sets it apart.

const MEANINGS = `
  some: is content with one item that passes, and is false for an empty list
  every: is true only when all the items pass, and is true for an empty list
  find: gives the first item that passes, and only that one
  findLast: gives the last item that passes
  filter: gives a new array of the items that pass, which is truthy even when it is empty
  findIndex: gives the position of the first match, or -1
  findLastIndex: gives the position of the last match, or -1
  indexOf: gives the position of the first match, or -1, and never finds \`NaN\`
  lastIndexOf: gives the position of the last match, or -1
  includes: only says whether there is a match, anywhere, and counts \`NaN\` as matching itself
  map: gives exactly one result for each item, so results that are lists stay nested
  flatMap: spreads each result that is an array into the whole
  flat: takes apart every item that is itself an array
  forEach: throws away what its callback returns, and gives \`undefined\`
  reduce: works from the first item to the last
  reduceRight: works from the last item to the first
  push: adds at the end, changes the array itself, and gives the new length
  unshift: adds at the front, so later items end up before earlier ones
  pop: takes the last item, so the newest comes out first
  shift: takes the first item, so the oldest comes out first
  slice: copies a part, and leaves the original as it was
  splice: cuts the items out of the array itself, and its second argument is a count
  substring: treats a negative position as 0, and swaps bounds that are out of order
  concat: gives a new array, leaves the old one as it was, and takes apart an argument that is an array
  sort: reorders the array itself, so whoever else holds it sees the change
  reverse: turns the array itself round, so whoever else holds it sees the change
  toSorted toReversed toSpliced: gives a changed copy, and leaves the array as it was
  keys: gives only the keys, without their values; on a plain object, only its own enumerable string keys
  values: gives only the values, without their keys
  entries: gives \`[key, value]\` pairs
  getOwnPropertyNames: includes keys that are not enumerable, and leaves out symbols
  ownKeys: includes symbols, and keys that are not enumerable
  has: only says whether the key is there
  get: gives the stored value, which may be falsy or \`undefined\` although the key is there
  set: belongs to a \`Map\`, and takes a key and a value
  add: belongs to a \`Set\`, and takes one value
  length: counts the items of an array or string; a \`Map\`, a \`Set\` or a plain object has none
  size: belongs to a \`Map\` or a \`Set\`; on an array or a string it is \`undefined\`
  byteLength: counts bytes, and not items
  startsWith: looks only at the start
  endsWith: looks only at the end
  trim: strips white space from both ends
  trimStart: strips white space only from the start
  trimEnd: strips white space only from the end
  toUpperCase: turns every letter into a capital
  toLowerCase: turns every letter into a small one
  replace: changes only the first match, unless its pattern has the \`g\` flag
  replaceAll: changes every match
  padStart: pads on the left
  padEnd: pads on the right
  min: gives the smallest
  max: gives the largest
  floor: rounds down, which takes a negative number away from zero
  ceil: rounds up
  round: rounds to the nearest whole number, and a half always upwards
  trunc: cuts the fraction off, which takes a negative number up
  abs: drops the sign, and keeps any fraction
  isInteger: is true for every whole number, even one too large to be exact, and for no fraction
  isSafeInteger: is false for fractions, and for whole numbers from 2 ** 53 up
  isFinite: is true for fractions as well as whole numbers
  isNaN: picks out only \`NaN\`, and neither \`Infinity\` nor a fraction
  freeze: makes that very object unchangeable for all who hold it, and only at its top level
  seal: stops new keys, but lets the existing ones be assigned
  preventExtensions: stops new keys, but lets the existing ones be assigned and deleted
  call: passes its arguments one by one, so a list arrives as one argument
  apply: takes the arguments as one list
  bind: makes a new function, and does not call it
  from: takes one list, and copies its items
  of: makes each argument one item, so a list becomes a single item
  test: only says whether there is a match
  exec: gives the match, or \`null\`
  charAt: gives an empty string for a position out of range or below zero
  at: counts from the end when its position is negative
  Number: turns \`""\`, blanks and \`null\` into 0, accepts forms such as \`"1e3"\`, and rounds a large bigint
  String: turns any value into text, so different values can become the same
  Boolean: turns 0, \`""\` and \`NaN\` into \`false\`
  BigInt: throws on a fraction, and its result does not mix with numbers
  parseInt: reads leading digits and ignores the rest, so \`"2.5"\` and \`"2x"\` both give 2
  parseFloat: reads a leading number and ignores the rest
  structuredClone: copies all the way down, so nothing inside keeps its identity or its class
  Map: holds a value for each key
  Set: holds each value once, and nothing beside it
  WeakMap WeakSet: takes only objects as keys, and cannot be listed
  null: is a value of its own, and is not \`undefined\`
  undefined: is not the same value as \`null\`
  constant: draws the same value every time
  uniqueArray: never draws the same item twice
  array: may draw the same item twice
  minLength: sets the least length
  maxLength: sets the greatest length
  Pick: keeps only the keys that it names
  Omit: drops the keys that it names
  Extract: keeps the members that match
  Exclude: drops the members that match
  Partial: makes every key optional
  Required: makes every key required
  Readonly: forbids assignment, but leaves each key as optional or required as it was
  ReturnType: is what a function returns
  Parameters: is the list of a function's parameters, and does not apply to a class
  ConstructorParameters: is the list of a constructor's parameters
  InstanceType: is what a class builds`;

const BY_NAME = new Map(
  MEANINGS.trim()
    .split("\n")
    .flatMap((row) => {
      const [, names = "", meaning = ""] = /^\s*(.*?): (.*)$/.exec(row) ?? [];
      return names.split(" ").map((name) => [name, meaning] as const);
    }),
);

/** A clause to follow the name, such as "takes the last item". */
export function meaningOf(name: string): string | undefined {
  return BY_NAME.get(name);
}
