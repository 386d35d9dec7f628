// Messages about a value whose type does not fit the place where it is used.
import type { Explanation, Message } from "./message.ts";

const MISMATCH = [2322, 2345, 1360];
const LACKS = [2739, 2740, 2741];

/** Whether the wanted type is a conditional type or a look-up. */
function isComputed({ names: [, type = ""], lines }: Message): boolean {
  const name = /^\w+(?=<)/.exec(type)?.[0];
  const definition = name && new RegExp(`\\btype ${name}<[^;]*?>\\s*=([^;{]*)`).exec(lines.join("\n"))?.[1];
  if (/^[{([]|\[\]$/.test(type)) return false;
  return /\bextends\b[\s\S]*\?|[\w)\]]\[[A-Z]/.test(definition || type);
}

/** Whether a member that the message misses is one that the answer writes with brackets, as a method or a getter. */
function lacksMethod({ text, lines }: Message): boolean {
  const [, one, several] = /Property '(\w+)' is missing|': ([\w, ]+)$/m.exec(text) ?? [];
  const names = (one ?? several ?? "").split(", ");
  return names.some((name) => name && new RegExp(`\\b${name}[<(]`).test(lines.join("\n")));
}

export const MISMATCHES: readonly Explanation[] = [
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
    text: "$2 is worked out from the type parameters, which are still unknown inside the body. So the compiler cannot tell that this value fits it, and tests on the values do not help. Put the exact type in an overload signature, and give the body under it a plainer one.",
  },
  {
    codes: MISMATCH,
    message: /could be instantiated with/,
    text: "The caller chooses what a type parameter stands for, and may choose something narrower than what this line supplies, or unrelated to it. So a $1 cannot pass as a $2. Either the value has to come from the caller, or the signature must promise only what this code really gives.",
  },
  {
    codes: [...MISMATCH, 2769],
    message: /=> void' is not assignable[\s\S]*Type 'void' is not assignable to type 'boolean/,
    text: "This function ends without returning anything, but whatever calls it needs `true` or `false` back. Reaching the end does not count as success: it gives `undefined`, which is taken as no. It needs a `return`.",
  },
  {
    codes: [...MISMATCH, 2769],
    message: /[Tt]ype 'void(\[\])?' is not assignable/,
    line: /^(?!.*\.forEach\()/,
    text: "The function whose result is used here returns nothing. A body in `{ }` gives a value only through `return`: its last expression does not count, as it would in Rust, Ruby or Julia.",
    isGeneral: true,
  },
  {
    codes: [...MISMATCH, 2532, 18048, 2769],
    when: ({ text }) => /undefined/.test(text),
    line: /([\w$]+)\.get\(([^()]*)(?!.*\)!)/,
    elsewhere: "\\b%1\\.has\\(%2",
    isOnTheWay: true,
    text: "A `Map`'s `get` may always give `undefined`, as far as its type says. The compiler does not connect it with the `has` on $L, so that test narrows nothing. Keep what `get` gives, and test that.",
  },
  {
    codes: MISMATCH,
    message: /^[^']*'(undefined|null)' is not assignable/,
    text: "Unlike in Java or C#, a type here does not include $1 unless it says so, and $2 does not.",
  },
  {
    codes: MISMATCH,
    message: /^[^']*'(\w+ \| )+\(\(\) => /,
    text: "One of the values that can get here is a function, and not its result. Naming a function does not call it: that takes brackets.",
  },
  {
    codes: MISMATCH,
    message: /^[^']*'[^']*\| undefined' is not.*\n\s*Type 'undefined' is not assignable/,
    when: ({ word, lines }) =>
      !lines.some((line) => new RegExp(`\\b${word}\\s*[!=]==?\\s*"?undefined`).test(line)),
    elsewhere: "(?<![\\w.])$w\\s*[!=]==\\s*null",
    isOnTheWay: true,
    text: "On $L, $w is compared with `null`, but it may be `undefined`. Those are two different values, and `===` tells them apart, so the test does not rule it out.",
  },
  {
    codes: MISMATCH,
    message: /[Tt]ype '(undefined|null)' is not assignable/,
    when: ({ names: [type = ""] }) => /\| (undefined|null)$/.test(type) && !/^\(.*\) => [^)]*$/.test(type),
    text: "This value may be missing, as `undefined` or `null`, and a $2 may not. No test that the compiler can follow rules that out.",
  },
  {
    codes: MISMATCH,
    message: /^.*\n\s*Types of property '.*\n.*\n\s*Type '(undefined|null)' is not assignable/,
    line: /^(?:.*\breturn (\w+))?/,
    elsewhere: "\\b(%1|$w)\\.$3\\s*(\\?\\?|\\|\\|)?=[^=]",
    isOnTheWay: true,
    text: "Assigning to $3, as $L does, narrows only later reads of that one property. The object as a whole keeps the type $1, in which $3 may be missing, and in a $2 it may not. An object that is built from the finished values gets its type from them.",
  },
  {
    codes: MISMATCH,
    message: /Types of property '.*\n.*\n\s*Type '(undefined|null)' is not assignable/,
    when: ({ text }) => !text.includes("Types of parameters"),
    text: "A property of this value may be missing, as `undefined` or `null`, and in a $2 it may not.",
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
    when: ({ text }) => !text.includes("Types of parameters"),
    text: "Only certain strings will do here, and what the compiler has is `string`, which may be any.",
  },
  {
    codes: [4104, ...MISMATCH],
    message: /is 'readonly' and cannot be assigned/,
    text: "A read-only array is given where a changeable one is declared, through which it could then be written to. Either the receiving type is `readonly` too, or it gets a copy.",
  },
  {
    codes: LACKS,
    message: /^(?=.*#\w).*[Tt]ype '\{/,
    text: "Only the class's own constructor can give an object its private members, so a literal or a spread is no instance of it, however alike. Build this one with `new`.",
  },
  {
    codes: LACKS,
    line: /\{\s*\.\.\./,
    when: lacksMethod,
    text: "A spread copies an object's own fields, and neither the methods nor the getters of its class. So this object lacks the members that the message names.",
  },
  {
    codes: LACKS,
    message: /^.*(from|required in) type 'Record</,
    text: "A `Record` requires an entry for every one of its keys, and this value lacks some. If those are left out on purpose, it is the `Record` that asks too much.",
  },
  {
    codes: LACKS,
    text: "This value lacks members that the wanted type requires. The message names them.",
    isGeneral: true,
  },
  { codes: [2322, 1360], text: "This is a $1, but this place takes a $2.", isGeneral: true },
  {
    codes: [2345],
    text: "This argument is a $1, but the parameter in its position takes a $2.",
    isGeneral: true,
  },
  {
    codes: [2769],
    text: "The call fits none of the function's overloads. Each is tried alone.",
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
];
