// Messages about how names, functions, classes and types are declared.
import type { Explanation } from "./message.ts";

const NOT_FOUND = [2304, 2552, 2503, 18004];

export const DECLARATIONS: readonly Explanation[] = [
  {
    codes: NOT_FOUND,
    message: /on purpose|An answer can use/,
    text: "$1 is not among what an answer can use here, so write it another way.",
  },
  {
    codes: NOT_FOUND,
    message: /Did you mean/,
    text: "Nothing named $1 is in scope on this line. The nearest name that is, is $2.",
  },
  {
    codes: NOT_FOUND,
    elsewhere: "^\\s+(const|let)\\s+$1\\b",
    text: "$1 is declared on $L, but a `const` or a `let` exists only inside the braces around it, and this line is outside them.",
  },
  {
    codes: NOT_FOUND,
    line: /^\s*(\w+)\s*=[^=>]/,
    when: ({ lines, line, word }) => (lines[line - 1] ?? "").trim().startsWith(word),
    text: "Assigning to $1 does not create it, as it would in Python or Ruby. A variable is declared with `const` or `let`.",
  },
  {
    codes: NOT_FOUND,
    text: "Nothing named $1 is in scope on this line: it is not declared, imported or listed as a type parameter.",
  },
  {
    codes: [2305, 2459, 2614, 2724],
    message: /given/,
    text: "That module has no such export. `given.ts`, beside your answer, shows what it has.",
  },
  {
    codes: [2550],
    text: "$1 is newer than ES2023, which is all that an answer can use. Write it another way.",
  },
  {
    codes: [1361, 1362],
    elsewhere: "^import\\b.*\\btype\\b.*\\b$1\\b|^\\s*type $1,",
    text: "The `type` in the import on $L brings in only the type of $1, which is erased before the code runs. This line needs the value itself, so import it without `type`.",
  },
  {
    codes: [2693],
    text: "$1 is only a type, and types are erased before the code runs. What has to exist then must be a value, such as an argument or a class.",
  },
  {
    codes: [2749],
    text: "$1 is a value, and a type is needed here. `typeof` before it gives the type of that value.",
  },
  {
    codes: [2315],
    text: "$1 takes no type arguments. Only a type that is declared with parameters does, and a type parameter itself always stands for a finished type.",
  },
  {
    codes: [2314, 2558, 2707],
    text: "The number of type arguments here is not the number that the declaration takes. Each one has to be given, unless its parameter has a default.",
  },
  {
    codes: [2719],
    text: "Two different types share this name, and the nearer declaration hides the other. Rename one to see which is which.",
  },
  {
    codes: [2394],
    text: "The body under the overloads must take every call that they allow, and return something that fits each. Its signature, which callers never see, does not cover this overload.",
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
    codes: [2448, 2449, 2729, 2373, 2372],
    text: "$w is read before the line that gives it a value has run. Declarations, fields and defaults are worked out in the order in which they are written, and fields before the constructor's body.",
  },
  { codes: [2454, 2565], text: "On some path to this line, nothing has been assigned to $1 yet." },
  {
    codes: [2564],
    elsewhere: "\\bthis\\.$1\\s*=[^=]",
    text: "$1 is assigned on $L, but the compiler counts only what the constructor itself assigns on every path. A setter, another method or one branch of an `if` is not enough.",
  },
  {
    codes: [2564],
    elsewhere: "\\bObject\\.(assign|definePropert\\w+)\\(this\\b",
    text: "The compiler does not follow what the call on $L puts into `this`. It counts only a first value, or a plain assignment in the constructor, and $1 has neither.",
  },
  {
    codes: [2564],
    text: "$1 is declared, but has no first value, and the constructor does not assign it by name. So for all that the compiler knows, it is `undefined`.",
  },
  {
    codes: [2540],
    text: "This line assigns to $1, which is read-only in the type of this object. The compiler goes by that type, even while the object is still being built. Only a class's own constructor may set its `readonly` fields.",
  },
  {
    codes: [2542],
    text: "This writes into a $1, which is read-only. Build a new value with the change in it.",
  },
  {
    codes: [2588],
    elsewhere: "\\bconst\\b[^=]*\\b$1\\b",
    isOnTheWay: true,
    text: "$1 is declared with `const` on $L, so it cannot be given another value. One that changes needs `let`.",
  },
  {
    codes: [2588],
    text: "$1 is declared with `const`, so it cannot be given another value. One that changes needs `let`.",
  },
  {
    codes: [2341, 2445, 2446, 2673, 2674, 2675, 18013],
    text: "This is private or protected, so only its own class may use it, or if protected a subclass on its own instances, and this line is neither. The file or the module makes no difference.",
  },
  {
    codes: [2300],
    elsewhere: "\\b[gs]et\\s+$1\\s*\\(",
    text: "$1 is the name of an accessor ($L) and of another member, and a class has one member of each name. The accessor has to keep its value under another one, such as a `#private` field.",
  },
  {
    codes: [2300, 2451, 2440],
    text: "$w is declared twice in one scope, and a name can stand for only one thing there.",
  },
  {
    codes: [2576],
    text: "$1 is static, so it belongs to the class. Unlike in Java or Python, it cannot be reached through an instance.",
  },
  {
    codes: [2416],
    message: /type 'this'/,
    elsewhere: "\\b$1\\(.*\\): this\\b",
    text: "On $L the base class promises that $1 gives `this`, the class of the object itself, even a subclass that does not exist yet. This override names one fixed class, which promises less.",
  },
  {
    codes: [2416],
    message: /\n\s*Type '[<(].* => /,
    text: "A $2 has to be usable wherever a $3 is. So its $1 must take every argument that the base's takes, and give something that fits the base's result, and this one does not.",
  },
  {
    codes: [2416],
    text: "A $2 has to be usable wherever a $3 is. So its $1 must fit the type that the base declares, and this one does not.",
  },
  {
    codes: [2415, 2417, 2420, 2430],
    text: "$1 has to be usable wherever $2 is, and one of its members is missing or does not fit.",
    isGeneral: true,
  },
  {
    codes: [2377, 17009],
    text: "A subclass's constructor has to call `super(…)` itself, and before it touches `this`: until then there is no object. Nothing calls it for you, as Java or C# would.",
  },
  {
    codes: [2511],
    text: "This class is abstract, so it cannot be built itself. Only a subclass that supplies its abstract members can.",
  },
  {
    codes: [2515, 2654],
    text: "$1 is not abstract, so it has to supply every abstract member of its base, and it leaves out what the message names.",
  },
  {
    codes: [7006, 7019, 7031, 7005, 7008, 7034, 2683],
    text: "$1 has no annotation, and the compiler cannot infer its type here, so write one.",
  },
  {
    codes: [7024],
    text: "To infer what this function returns the compiler would need that type itself, since the result refers back to the function. Write the return type yourself.",
  },
  {
    codes: [2502],
    text: "The annotation of $1 refers back to $1 itself, so the compiler cannot work it out.",
  },
  {
    codes: [7022, 7023],
    text: "To infer the type of $1 the compiler would need that type itself, since the definition refers back to it. Write the annotation, or the return type, yourself.",
  },
  {
    codes: [2456, 2313, 2310],
    text: "$1 refers to itself directly. A type may do so only from inside an object, an array or a branch of a conditional type, where working it out can be put off.",
  },
  {
    codes: [2589, 5114, 5115],
    text: "This recursive type does not come to an end soon enough. Check that each step gets nearer to a case that stops, also while its arguments are still unknown.",
    isGeneral: true,
  },
  {
    codes: [2574, 1256, 2370],
    text: "What follows `...` in a tuple or a parameter list must be known to be an array, and this type is not. A type parameter is one only if its constraint says so.",
  },
  {
    codes: [1016, 1014],
    text: "Required parameters come first, then optional ones, and a rest parameter last. Arguments go by position, so one cannot be skipped to reach a later one.",
  },
  {
    codes: [1015, 1047],
    text: "A parameter with a default, like a rest parameter, is optional already and takes no `?`.",
  },
  {
    codes: [1092, 1093],
    text: "A constructor has no type parameters and no return type of its own. They belong to the class, or to a static method.",
  },
  {
    codes: [2409],
    text: "A constructor gives `this` without being told. If it returns another object, that takes the instance's place, and so has to be one.",
  },
  {
    codes: [2408],
    text: "A setter cannot return a value: an assignment always gives its own right side. It refuses a value by throwing.",
  },
  { codes: [1338], text: "`infer` can stand only in the `extends` part of a conditional type." },
  { codes: [2526], text: "The type `this` exists only in the instance members of a class or an interface." },
  {
    codes: [1248],
    text: "`const` declares a variable, and never a member as it can in C# or C++. A field that must not change is `readonly`.",
  },
  { codes: [18010], text: "A name with `#` is private already, and takes no `private`." },
];
