// What the compiler's messages mean. The first entry that fits is used, so narrow ones come first.
import { code } from "./wording.ts";

interface Explanation {
  readonly codes: readonly number[];
  /** What the message must hold, and what the line of the answer must. */
  readonly message?: RegExp;
  readonly line?: RegExp;
  /** Only where the wanted type is a conditional type or a look-up. */
  readonly isComputed?: true;
  /** `$1`, `$2` and `$3` are what the message has in quotes. */
  readonly text: string;
}

const SYNTAX = [
  1002, 1003, 1005, 1109, 1110, 1128, 1131, 1135, 1136, 1138, 1144, 1068, 1160, 1161, 1434, 1435, 1472,
];
const MISMATCH = [2322, 2345, 2719, 1360];

const EXPLANATIONS: readonly Explanation[] = [
  {
    codes: [2392],
    text: "A class has exactly one constructor body, unlike in Java or C#. Keep one, and let it cover every way of calling with optional or default parameters. Further signatures, without bodies, may stand above it, and a static method can offer another way in.",
  },
  {
    codes: [2393],
    text: "A function has exactly one body, and a second with the same name does not overload it. Overloads are signatures without bodies, followed by one body that handles them all.",
  },
  {
    codes: [2394],
    text: "The body under the overloads must take every call that they allow, and return something that fits each. Widen the last signature, which callers never see, until it covers this one.",
  },
  {
    codes: [2389, 2390, 2391],
    text: "A signature without a body is an overload, and must be followed at once by the next overload or by the body, under the same name.",
  },
  {
    codes: [2383, 2384, 2385],
    text: "The overloads of a function and its body must all be exported, or private, alike.",
  },
  {
    codes: [...SYNTAX, 2314],
    line: /(\btype\b.*|[<[,]\s*)\b[A-Z]\w*(\["length"\])?\s*[-+*/]\s*(\d|[A-Z])|^\s*[?:].*\b[A-Z]\w*\s*[-+*/]\s*\d/,
    text: 'Types have no arithmetic: `N - 1` means nothing in a type. To count, carry a tuple that grows by one element at each step, and compare its `["length"]` with the number.',
  },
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
    text: "`NaN` equals nothing, not even itself, so this comparison always comes out the same. Ask `Number.isNaN` instead.",
  },
  {
    codes: [2839],
    text: "`===` compares objects and arrays by identity, and a literal is always a new one. Compare what they hold.",
  },
  {
    codes: [2367],
    text: "A $1 can never equal a $2, so this comparison always comes out the same. Either a value is misspelt, or an earlier test has already ruled it out.",
  },
  {
    codes: [1361, 1362],
    text: "`import type` brings in only the type of $1, which is erased before the code runs. `new`, `instanceof` and `extends` need the class itself, so import it without `type`.",
  },
  {
    codes: [2693],
    text: "$1 is only a type, and types are erased before the code runs. It cannot be called, built with `new` or tested with `instanceof`. What has to exist at run time must be a value, such as an argument or a class.",
  },
  {
    codes: [2749],
    text: "$1 is a value, and a type is needed here. `typeof` before it gives the type of that value.",
  },
  {
    codes: [2315],
    text: "$1 takes no type arguments. A type parameter always stands for a finished type, never for a generic that still waits for its own arguments, so it cannot be applied to another type.",
  },
  {
    codes: [2314, 2558, 2707],
    text: "The number of type arguments in the angle brackets is not the number that the declaration takes. Give each one, or give the parameter a default with `=` where it is declared.",
  },
  {
    codes: [2719],
    text: "Two things share this name, and the nearer one hides the other: a type parameter hides a class or type of the same name. Rename the type parameter to see which is which.",
  },
  {
    codes: [2322],
    message: /to type 'this'/,
    text: "The type `this` means the class of the object itself, even a subclass that does not exist yet. A $1 is not always that, so it cannot be promised.",
  },
  {
    codes: MISMATCH,
    message: /could be instantiated with/,
    text: "The caller chooses what a type parameter stands for, and may choose something narrower than what this line supplies, or unrelated to it. So a $1 cannot pass as a $2. Either the value has to come from the caller, or the signature must promise only what this code really gives.",
  },
  {
    codes: [2322],
    line: /\breturn\b/,
    isComputed: true,
    text: "$2 is worked out from the type parameters, which are still unknown inside the body. So the compiler accepts no value for it there, and tests on the values do not help. Put the exact type in an overload signature, and give the body under it a plainer one.",
  },
  {
    codes: MISMATCH,
    message: /Type 'undefined' is not assignable/,
    text: "This value may be `undefined`, and a $2 may not. Decide what happens when it is missing: give it a default, or test for it first.",
  },
  {
    codes: MISMATCH,
    message: /^[^']*'\(.*\) => [^']*' is not assignable to [^']*'(?!\()/,
    text: "This is a function, $1, where a $2 is needed. If its result was meant, call it.",
  },
  {
    codes: MISMATCH,
    message: /type 'never(\[\])?'/,
    text: "Nothing fits `never`. An empty `[]` with no annotation can be taken for a `never[]`, and so can an intersection of types that exclude each other. Say what the type is meant to hold where the value is made.",
  },
  {
    codes: MISMATCH,
    message: /^[^']*'unknown(\[\])?'/,
    text: "Nothing is known about an `unknown`, so it cannot pass as a $2. Keep its type with a type parameter, or narrow it with a test first.",
  },
  {
    codes: MISMATCH,
    message: /^[^']*'string' is not assignable to [^']*'"/,
    text: "The compiler has widened this to any `string`, but only $2 will do. Annotate it where it is made, or write `as const` there.",
  },
  {
    codes: [4104],
    text: "A read-only array cannot go where a changeable one is promised. Make the receiving type `readonly` too, or hand over a copy.",
  },
  {
    codes: [2739, 2740, 2741],
    message: /#\w/,
    text: "Only the class's own constructor can give an object its private members, so a literal or a spread is no instance of it, however alike. Build this one with `new`.",
  },
  {
    codes: [2739, 2740, 2741],
    text: "This value lacks members that the wanted type has; the message names them. A literal or a spread has no methods of a class, so an instance has to be built with `new`.",
  },
  {
    codes: [2322, 1360],
    text: "This is a $1, but the declared type here is $2. One of the two is not what you mean: follow the value back to where it is made, and the type to where it is declared.",
  },
  {
    codes: [2345],
    text: "This argument is a $1, but the parameter takes a $2. Check the order of the arguments, and whether the value needs narrowing first.",
  },
  {
    codes: [2769],
    text: "The call fits none of the function's overloads. The signature of the body does not count, and a union fits no overload that takes only one of its members.",
  },
  {
    codes: [2554, 2555, 2575],
    text: "The call has another number of arguments than the function takes. Compare it with the declaration, parameter by parameter.",
  },
  {
    codes: [2556],
    text: "An array of unknown length cannot be spread over fixed parameters. It needs a tuple type, or the function a rest parameter.",
  },
  {
    codes: [2304, 2552, 2503],
    message: /\b(groupBy|process|require|fetch|window|document)\b|left out on purpose/,
    text: "That name is not among what an answer can use here, so write it another way.",
  },
  {
    codes: [2662, 2663],
    text: "$1 is a member, and members are never in scope by their bare names. Reach it through `this.`, or through the class if it is static.",
  },
  {
    codes: [2304, 2552, 2503, 18004],
    text: "Nothing named $1 is in scope on this line. Check its spelling, and that it is declared, imported or listed as a type parameter.",
  },
  {
    codes: [2305, 2459, 2614, 2724],
    text: "That module has no such export. `given.ts`, beside your answer, shows what it has.",
  },
  {
    codes: [2550],
    text: "That member is newer than ES2023, which is all that an answer can use. Write it another way.",
  },
  {
    codes: [2339, 2551],
    message: /on type 'never'/,
    text: "The tests before this line have ruled out every type that the value could have, so the compiler thinks that it cannot be reached. Check their order and their conditions.",
  },
  {
    codes: [2339, 2551],
    message: /^[^']*'#/,
    text: "A private field has to be declared in the class body before it is used, under exactly this name.",
  },
  {
    codes: [2339, 2551],
    text: "As far as the compiler knows, a $2 has no $1. Check the spelling. If only some members of a union have it, narrow first; a type parameter has only what its `extends` promises.",
  },
  {
    codes: [2353, 2561],
    text: "An object literal may hold only the keys that its type has. Check the spelling of $1, or add it to the type.",
  },
  {
    codes: [2536, 2538, 2862, 7053, 7015, 2537],
    text: "The compiler cannot see that this key belongs to this type. Tie them together, as with `K extends keyof T`, or use a type that takes any key, such as a `Record` or a `Map`.",
  },
  {
    codes: [2344],
    text: "A $1 is passed as a type argument where only a $2 is allowed. Give it that constraint where it is introduced, with `extends`, after `infer` too.",
  },
  {
    codes: [2448, 2449, 2729, 2373, 2372],
    text: "$1 is read before the line that gives it a value has run. Declarations, fields and defaults are worked out in the order in which they are written, and nothing can use itself while it is being made, except inside a function that runs later.",
  },
  { codes: [2454, 2565], text: "On some path $1 is read before anything has been assigned to it." },
  {
    codes: [2564],
    text: "The constructor can end without assigning $1. Assignments made through a setter or another method do not count, so assign it directly, or give the field a first value.",
  },
  {
    codes: [2540, 2542],
    text: "This writes to something that is `readonly`. A field like that can be set only in its own constructor; anywhere else, build a new value with the change in it.",
  },
  {
    codes: [2588],
    text: "$1 is a `const`, so it cannot be given another value. Declare it with `let`, or use a new name.",
  },
  {
    codes: [2341, 2445, 2446, 2673, 2674, 2675, 18013],
    text: "This is private or protected, so only code inside its class may use it. Go through something that the class offers, or move this code into it.",
  },
  {
    codes: [2300, 2451, 2440],
    text: "$1 is declared twice in one scope. A field and an accessor cannot share a name either: keep the value under another one, such as a `#private` field.",
  },
  {
    codes: [2416, 2415, 2417, 2420, 2430],
    text: "A subclass has to be usable wherever its base is, so a member that it overrides must take at least the same arguments, and return something that fits the base's result. If the base promises `this`, no single class fits.",
  },
  {
    codes: [2377, 17009],
    text: "A subclass's constructor has to call `super(…)`, and before it touches `this`: until then there is no object.",
  },
  {
    codes: [2511, 2515, 2654],
    text: "An abstract class cannot be built itself, and each class that can must supply all of its abstract members.",
  },
  {
    codes: [2348],
    text: "A class is built with `new`, and cannot be called like a function. Nor can one constructor call another.",
  },
  {
    codes: [2351],
    text: "The compiler does not know this value to be a class. `this.constructor`, for one, is typed only as `Function`. It needs a type of the form `new (…) => …`.",
  },
  {
    codes: [2349, 6234],
    text: "This is called, but it is no function that the compiler can call with these arguments. A getter is read without brackets, and `this(…)` does not reach another constructor.",
  },
  {
    codes: [2774],
    text: "This tests the function itself, which always exists. If its result was meant, call it.",
  },
  {
    codes: [2532, 2531, 2533, 18047, 18048, 18049, 2722],
    text: "This may be `undefined` or `null` here. Test for that first, or supply a default with `??`.",
  },
  {
    codes: [18046, 2571],
    text: "Nothing can be done with an `unknown` until a test has narrowed it, such as `typeof`, `instanceof` or `Array.isArray`.",
  },
  {
    codes: [2355, 2366, 2378, 7030],
    text: "Some path through this function ends without a `return`, although it promises a value. An arrow with `{ }` needs a `return` too.",
  },
  {
    codes: [2362, 2363, 2365, 2356],
    text: "The operator does not work on these types. A `number` and a `bigint` never mix, and a union has to be narrowed first.",
  },
  {
    codes: [2352],
    text: "The two types have too little in common for a cast, so the value is probably not what the cast claims. Mend the value or its type instead.",
  },
  {
    codes: [7006, 7019, 7031, 7005, 7008, 7034, 2683],
    text: "The compiler has nothing from which to infer this type, and will not guess. Write an annotation.",
  },
  {
    codes: [7022, 7023, 7024, 2502],
    text: "To infer this type the compiler would need the type itself, since the definition refers back to it. Write the annotation, or the return type, yourself.",
  },
  {
    codes: [2456, 2313, 2310],
    text: "A type may refer to itself only from inside an object, an array or a branch of a conditional type, where working it out can be put off.",
  },
  {
    codes: [2589, 2321, 2590, 5114, 5115],
    text: "This recursive type does not come to an end soon enough. Check that each step gets nearer to a case that stops, also while its arguments are still unknown.",
  },
  {
    codes: [2488, 2461, 2698],
    text: "The compiler does not know this value to be something that can be spread or looped over. A plain object needs `Object.entries`, and a type parameter a constraint.",
  },
  {
    codes: [2574, 1256, 1265, 1266, 2370],
    text: "What follows `...` in a tuple or a parameter list must be known to be an array. Give it the constraint `extends readonly unknown[]`.",
  },
  { codes: [2493], text: "The tuple has no element at that position. Positions start at 0." },
  {
    codes: [1016, 1015, 1047, 1014],
    text: "Required parameters come first, then optional ones, and a rest parameter last. A parameter with a default is optional already, and takes no `?`.",
  },
  {
    codes: [1092, 1093],
    text: "A constructor has no type parameters and no return type of its own. They belong to the class, or to a static method.",
  },
  {
    codes: [2409],
    text: "A constructor gives `this` without being told. If it returns another object, that takes the instance's place.",
  },
  { codes: [1338], text: "`infer` can stand only in the `extends` part of a conditional type." },
  {
    codes: [2302],
    text: "A static member belongs to no instance, so it cannot use the class's type parameters. Give it its own.",
  },
  { codes: [2526], text: "The type `this` exists only in the instance members of a class or an interface." },
  {
    codes: [2783],
    text: "In an object literal later entries win, so the spread after $1 always overwrites it. Check their order.",
  },
  { codes: [5076], text: "`??` cannot be mixed with `||` or `&&` unless brackets say which goes first." },
  {
    codes: [2869, 2871, 2872, 2873],
    text: "This part of the condition always comes out the same, so the rest of it has no say. Check the brackets.",
  },
];

const OF_SYNTAX =
  "The compiler cannot read the code from here on, so no check has run. Look on this line and the one before for a bracket, quote or comma that is missing or left over.";
const OF_ANY =
  "What this line does and what its types declare do not agree. In a long message the last line is the most exact. Compare the types of the names on this line with what it asks of them.";

function isComputed(type: string, answer: string): boolean {
  const name = /^\w+(?=<)/.exec(type)?.[0];
  const definition = name && new RegExp(`\\btype ${name}<[^;]*?>\\s*=([^;{]*)`).exec(answer)?.[1];
  return /\bextends\b[\s\S]*\?|[\w)\]]\[[A-Z]/.test(definition || type);
}

/** `line` counts from 1. */
export function explanationOf(message: string, answer: string, line: number): string {
  const quoted = [...message.matchAll(/(?<!\w)'(.+?)'(?!\w)/g)].map(([, text = ""]) => text);
  const source = answer.split("\n")[line - 1] ?? "";
  const number = Number(/^TS(\d+)/.exec(message)?.[1]);
  const found = EXPLANATIONS.find(
    (entry) =>
      entry.codes.includes(number) &&
      (entry.message?.test(message) ?? true) &&
      (entry.line?.test(source) ?? true) &&
      (!entry.isComputed || isComputed(quoted[1] ?? "", answer)),
  );
  if (!found) return SYNTAX.includes(number) || Number.isNaN(number) ? OF_SYNTAX : OF_ANY;
  return found.text.replace(/\$(\d)/g, (_, position) => code(quoted[Number(position) - 1] ?? "…"));
}
