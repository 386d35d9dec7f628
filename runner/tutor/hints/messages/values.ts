// Messages about a value whose type does not fit the place where it is used.
import type { Explanation, Message } from "./message.ts";

const MISMATCH = [2322, 2345, 1360];
const LACKS = [2739, 2740, 2741];
const NO_MEMBER = [2339, 2551];

/** Whether the wanted type is a conditional type or a look-up. */
function isComputed({ names: [, type = ""], lines }: Message): boolean {
  const name = /^\w+(?=<)/.exec(type)?.[0];
  const definition = name && new RegExp(`\\btype ${name}<[^;]*?>\\s*=([^;{]*)`).exec(lines.join("\n"))?.[1];
  return /\bextends\b[\s\S]*\?|[\w)\]]\[[A-Z]/.test(definition || type);
}

export const VALUES: readonly Explanation[] = [
  {
    codes: [2678],
    message: /to type '(true|false)'/,
    text: "`switch (true)` runs the first case whose value is `true`, and $1 never can be. Write this case as a comparison, like the others.",
  },
  {
    codes: [2678],
    message: /Type 'boolean'/,
    text: "A `case` is compared with the switched value by `===`. This one is a condition, so it is `true` or `false` and can never equal a $2. Conditions belong in an `if`, or under `switch (true)`.",
  },
  {
    codes: [2678],
    text: "A `case` is compared with the switched value by `===`, and a $1 can never equal a $2, so this case never runs.",
  },
  {
    codes: [2845],
    line: /\bNaN\b/,
    text: "`NaN` equals nothing, not even itself, so this comparison always comes out the same. Ask `Number.isNaN` instead.",
  },
  {
    codes: [2367],
    text: "By this line one side can only be a $1 and the other a $2. Those are never equal, so the comparison always comes out the same.",
  },
  {
    codes: [2322],
    message: /to type 'this'/,
    text: "The type `this` means the class of the object itself, even a subclass that does not exist yet. A $1 is not always that, so it cannot be promised.",
  },
  {
    codes: [2322],
    line: /\breturn\b/,
    when: isComputed,
    text: "$2 is worked out from the type parameters, which are still unknown inside the body. So the compiler accepts no value for it there, and tests on the values do not help. Put the exact type in an overload signature, and give the body under it a plainer one.",
  },
  {
    codes: MISMATCH,
    message: /could be instantiated with/,
    text: "The caller chooses what a type parameter stands for, and may choose something narrower than what this line supplies, or unrelated to it. So a $1 cannot pass as a $2. Either the value has to come from the caller, or the signature must promise only what this code really gives.",
  },
  {
    codes: [...MISMATCH, 2769],
    message: /Type 'void' is not assignable to type 'boolean/,
    text: "This function ends without returning anything, but whatever calls it needs `true` or `false` back. Reaching the end does not count as success: it gives `undefined`, which is taken as no. It needs a `return`.",
  },
  {
    codes: [...MISMATCH, 2769],
    message: /[Tt]ype 'void(\[\])?' is not assignable/,
    text: "The function whose result is used here returns nothing. A body in `{ }` gives a value only through `return`: its last expression does not count, as it would in Rust, Ruby or Julia.",
  },
  {
    codes: MISMATCH,
    message: /[Tt]ype '(undefined|null)' is not assignable/,
    text: "This value may be missing, as `undefined` or `null`, and a $2 may not. Nothing before this line rules that out or supplies a default.",
  },
  {
    codes: MISMATCH,
    message: /^[^']*'\(.*\) => [^']*' is not assignable to [^']*'(number|string|boolean)'/,
    text: "This is a function, $1, where a $2 is needed. Naming a function does not call it: that takes brackets.",
  },
  {
    codes: MISMATCH,
    message: /to (parameter of )?type 'never(\[\])?'/,
    text: "The type wanted here has come out as `never`, which no value fits.",
    isGeneral: true,
  },
  {
    codes: MISMATCH,
    message: /^[^']*'unknown(\[\])?'/,
    text: "Nothing is known about an `unknown`, so it cannot pass as a $2. Keep its type with a type parameter, or narrow it with a test first.",
  },
  {
    codes: MISMATCH,
    message: /Type 'string' is not assignable to type '"|^[^']*'string' is not assignable to [^']*'"/,
    text: "To the compiler this may be any `string`, but only certain ones will do. A literal keeps its exact type only in a `const`, or where an annotation asks for it.",
  },
  {
    codes: [4104, ...MISMATCH],
    message: /is 'readonly' and cannot be assigned/,
    text: "A read-only array is given where a changeable one is declared, through which it could then be written to. Either the receiving type is `readonly` too, or it gets a copy.",
  },
  {
    codes: LACKS,
    message: /#\w/,
    text: "Only the class's own constructor can give an object its private members, so a literal or a spread is no instance of it, however alike. Build this one with `new`.",
  },
  {
    codes: LACKS,
    line: /\{\s*\.\.\./,
    text: "A spread copies an object's own fields, and neither the methods nor the getters of its class. So this object lacks the members that the message names.",
  },
  {
    codes: LACKS,
    text: "This value lacks members that the wanted type requires. The message names them.",
    isGeneral: true,
  },
  { codes: [2322, 1360], text: "This is a $1, but the type declared for this place is $2.", isGeneral: true },
  {
    codes: [2345],
    text: "This argument is a $1, but the parameter in its position takes a $2.",
    isGeneral: true,
  },
  {
    codes: [2769],
    text: "The call fits none of the function's overloads. Each is tried alone, and the signature of the body does not count.",
    isGeneral: true,
  },
  {
    codes: [2554, 2555, 2575],
    text: "Arguments are matched to parameters by position, and this call has another number of them than the function declares.",
    isGeneral: true,
  },
  {
    codes: [2556],
    text: "The compiler does not know how long this array is, so it cannot be spread over fixed parameters. It needs a tuple type, or the function a rest parameter.",
  },
  {
    codes: NO_MEMBER,
    message: /on type 'never'/,
    text: "The value has the type `never` here: by its declaration and the tests before this line, the compiler finds nothing that it could still be.",
    isGeneral: true,
  },
  {
    codes: NO_MEMBER,
    message: /^[^']*'#/,
    text: "A private field has to be declared in the class body before it is used, under exactly this name.",
  },
  {
    codes: NO_MEMBER,
    message: /'(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)' .* type '[Rr]eadonly/,
    text: "$1 changes its collection in place, and this one is a $2, which is read-only. Make a changed copy instead.",
  },
  { codes: [2551], text: "A $2 has no $1. The nearest name that it has is $3." },
  {
    codes: NO_MEMBER,
    message: /\n\s*Property .* does not exist on type/,
    text: "This value may be any member of $2, and a $4 has no $1. Nothing before this line rules that one out.",
  },
  {
    codes: NO_MEMBER,
    message: /on type 'typeof /,
    text: "This looks for $1 on the class itself, which has only the static members. In a static method, `this` is the class too, and not an instance.",
  },
  {
    codes: NO_MEMBER,
    message: /on type '[A-Z]'/,
    text: "$2 is a type parameter, and has only what its constraint promises. Unlike a C++ template, the body is checked once for every possible $2, and not all of them have $1.",
  },
  {
    codes: NO_MEMBER,
    text: "The compiler goes by the declared type, $2, and that has no $1.",
    isGeneral: true,
  },
  {
    codes: [2353, 2561],
    text: "An object literal may hold only the keys that its type has, and $2 has no $1.",
  },
  {
    codes: [2536, 2538, 2862, 7053, 7015, 2537],
    text: "Square brackets take only a key that the object's type is known to have, and the type of this key allows others. It has to be tied to the object's, as `keyof` does, unless the object's type takes any key.",
  },
  {
    codes: [2344],
    text: "A $1 is passed as a type argument where only a $2 is allowed. A type parameter counts as that only if its own `extends` says so.",
  },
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
  },
  {
    codes: [2366, 7030],
    text: "This function promises a value, but when none of its tests holds it reaches the end without a `return`, and gives `undefined`.",
  },
  {
    codes: [2365],
    message: /'bigint'.*'number'|'number'.*'bigint'/,
    text: "Arithmetic never mixes a `number` with a `bigint`, and neither is promoted to the other. One has to be converted first.",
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
    message: /type '(Record<|\{)/i,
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
