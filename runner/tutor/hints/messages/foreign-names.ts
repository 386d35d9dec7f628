// Names and members that other languages have, and what stands in their place here.
import type { Explanation, Message } from "./message.ts";

const NOT_FOUND = [2304, 2552, 2503, 2693, 2583, 2584];
const NO_MEMBER = [2339, 2551];

/** The names, where they come from, and what to use. */
const NAMES: readonly [string, string, string][] = [
  [
    "self|cls",
    "Python's, Ruby's or Rust's name for the object itself",
    "A method reaches its object through `this`, which is never listed as a parameter.",
  ],
  ["Self", "Rust's name for the type being defined", "Use the class's name, or the type `this`."],
  [
    "None|nil|nothing|NULL|nullptr|Nothing",
    "another language's empty value",
    "Here there are two: `undefined` for what was left out, and `null`.",
  ],
  ["True|False", "Python's spelling", "Here they are `true` and `false`."],
  [
    "len|length|size|isempty",
    "a function in Python, Go or Julia",
    "An array or a string has a `length` property, and a `Map` or a `Set` has `size`.",
  ],
  [
    "range|enumerate|zip|eachindex",
    "a built-in of Python or Julia",
    "Count with a `for` loop, or use `Array.from`, `entries` or the index that `map` passes.",
  ],
  [
    "isinstance|isa|type",
    "another language's test of a type",
    "Use `instanceof` for a class, `typeof` for a primitive, and `Array.isArray` for an array.",
  ],
  [
    "int|float|double|long|Int|Integer|Double|Float|Long|Float64|Int64|i32|i64|f64|usize",
    "another language's type of number",
    "There is one type, `number`. `Number(…)` converts, `Math.trunc` cuts off a fraction, and `Number.isInteger` tests for one.",
  ],
  ["str|char", "another language's name for text", "The type is `string`, and `String(…)` converts."],
  ["bool|Bool", "another language's spelling", "The type is `boolean`."],
  [
    "min|max|abs|floor|ceil|round|sqrt|pow",
    "a global function in other languages",
    "Here it belongs to `Math`.",
  ],
  [
    "sum|sorted|reversed|any|all|map|filter|reduce|append|push",
    "a global function in other languages",
    "Here such work is done by an array's own methods, such as `reduce`, `toSorted`, `some`, `every` and `push`.",
  ],
  [
    "list|List|ArrayList|Vec|Vector|tuple|listOf|mutableListOf|Arrays|Collections",
    "another language's list",
    "Here that is an array: the type is `T[]`, and `[...items]` makes one.",
  ],
  [
    "dict|Dict|HashMap|Dictionary|mapOf|mutableMapOf|defaultdict|HashSet|set",
    "another language's collection",
    "Here there are `Map` and `Set`, built with `new`.",
  ],
  [
    "copy|deepcopy|clone",
    "another language's way to copy",
    "A spread copies one level of an array or an object.",
  ],
  ["print|println|puts|System|Console|fmt", "another language's way to print", "Here it is `console.log`."],
  [
    "(?:Value|Key|Index|Argument|Runtime|Assertion)Error|\\w*Exception|panic|error",
    "another language's error",
    "The built-in ones are `Error`, `RangeError` and `TypeError`, thrown with `throw new`.",
  ],
  [
    "Optional|Option|Some|Nullable",
    "another language's wrapper for a value that may be missing",
    "Here the type is a union with `undefined`, and the value is not wrapped.",
  ],
  ["Override", "Java's annotation", "Here `override` is a keyword before the method's name."],
  ["Objects", "a class of Java's", "Compare with `===`, and supply a default with `??`."],
  ["not", "Python's and Ruby's word for negation", "The operator is `!`."],
  [
    "assert",
    "a built-in of other languages",
    "Test the condition with `if`, and `throw`. A property may also just return `false`.",
  ],
  ["pass", "Python's empty statement", "An empty block needs nothing in it."],
  ["base", "C#'s name for the base class", "Here it is `super`."],
  ["it", "Kotlin's name for a lambda's only parameter", "An arrow function has to name its parameters."],
];

/** Unless it is called, such a word is more likely a name that was never declared or imported. */
const ORDINARY =
  /^(length|size|type|sum|min|max|list|map|set|all|error|copy|clone|range|base|filter|sorted|reversed|floor|round|Vector|Int|Float)$/;

// A plain name counts only if the answer declares it as an alias of an array.
const ARRAY = "(?:[A-Z][a-z]\\w*|.*\\[\\]|(?:readonly )?\\[.*\\]|\\w*Array(?:<.*>)?)";
const MAP = "(?:Readonly)?Map<.*>";
const SET = "(?:Readonly)?Set<.*>";

/** The members, the types that lack them, and what those have instead. */
const MEMBERS: readonly [string, string, string][] = [
  [
    "size|len|count|Count|Length|isEmpty|is_empty|empty",
    `${ARRAY}|string`,
    "An array or a string has a `length` property.",
  ],
  [
    "length|len|count|Count|isEmpty|is_empty|empty",
    `${MAP}|${SET}`,
    "Its `size` property says how many entries it has.",
  ],
  [
    "append|add|Add|push_back|extend|addAll|insert",
    ARRAY,
    "An array grows with `push`, or with `splice` in the middle.",
  ],
  ["contains|Contains|include", `${ARRAY}|string`, "Ask with `includes`."],
  ["contains|containsKey|ContainsKey|contains_key|includes|has_key", `${MAP}|${SET}`, "Ask with `has`."],
  [
    "get|set|first|last|getOrNull",
    ARRAY,
    "An item is reached with an index in square brackets, or with `at`.",
  ],
  ["remove|removeAt|clear|index", ARRAY, "`indexOf` finds an item, and `splice` takes items out."],
  [
    "copy|clone|dup|toList|to_vec|collect|stream|iter",
    ARRAY,
    "`map` and `filter` work on the array itself and give a new one, and `[...items]` copies it.",
  ],
  [
    "put|insert|add|putAll|update|remove",
    MAP,
    "Entries go in one at a time with `set`, and out with `delete`.",
  ],
  [
    "getOrDefault|setdefault|computeIfAbsent|putIfAbsent|getOrPut|entry|fetch",
    MAP,
    "`get` gives `undefined` for a missing key, and `set` stores a value.",
  ],
  ["items|entrySet|keySet", MAP, "It has `entries`, `keys` and `values`."],
  [
    "items|keys|values|entries|forEach|get|has",
    "Record<.*>|\\{.*\\}",
    "A plain object is not a dictionary with methods. `Object.entries`, `Object.keys` and square brackets reach what it holds.",
  ],
  [
    "all|any|sum|each|select|Select|Where|fold",
    ARRAY,
    "An array has `every`, `some`, `reduce`, `forEach`, `map` and `filter`.",
  ],
  ["join", 'string|".*"', "Here `join` belongs to the array, and takes the separator."],
  ["isdigit|isalpha|isnumeric|matches", "string", "A regular expression's `test` can ask that."],
  [
    "strip|upper|lower|isBlank|format",
    "string",
    "A string has `trim`, `toUpperCase` and `toLowerCase`, and backticks fill values in.",
  ],
  [
    "equals|Equals|compareTo|hashCode",
    ".*",
    "`===` compares strings and numbers by value, and objects by identity.",
  ],
  [
    "getClass|GetType|__class__|class",
    ".*",
    "An object's class is its `constructor`, and `typeof` names a primitive's kind.",
  ],
  [
    "copy|clone|dup",
    ".*",
    "Objects have no built-in way to copy themselves. Build the copy with `new`, or with a spread for a plain object.",
  ],
];

function isOfKind({ lines, line, names: [member = "", type = ""] }: Message): boolean {
  // An object may well be meant to have a field of such a name.
  if (/^\{.*\}$/.test(type)) return (lines[line - 1] ?? "").includes(`.${member}(`);
  if (!/^[A-Z]\w*$/.test(type) || type.endsWith("Array")) return true;
  return lines.some((one) => new RegExp(`\\btype ${type} = (\\w*Array<|.*\\];?\\s*$)`).test(one));
}

export const FOREIGN_NAMES: readonly Explanation[] = [
  {
    codes: [2304, 2552],
    when: ({ lines, line, names: [name] }) =>
      [
        ...`${lines[line - 2]?.slice(-1) ?? ""}${lines[line - 1]}`.matchAll(
          /(?:[\w>]\(|,|^\()\s*(\w+)\s*=(?![=>])[^;]*?[,)]/g,
        ),
      ].some(([, given]) => given === name),
    text: "This passes $1 by name, as Python or Kotlin allows. Here `name = value` in a call is an assignment to a variable, and there is none of that name. Arguments go by position, or together in one object.",
  },
  ...NAMES.map(
    ([names, what, instead]): Explanation => ({
      codes: NOT_FOUND,
      message: new RegExp(`^TS\\d+: (?:Cannot find name(?:space)? )?'(?:${names})'`),
      // What the answer declares somewhere is only out of scope.
      when: ({ lines, line, names: [name = ""] }) =>
        !lines.some((one) =>
          new RegExp(`\\b(const|let|function|class|interface|type) ${name}\\b|[(,]\\s*${name}\\??:`).test(
            one,
          ),
        ) &&
        (!ORDINARY.test(name) ||
          new RegExp(`\\b${name}[(.<]`).test((lines[line - 1] ?? "").replace(/(?<!\bbase)\./g, " "))),
      text: `$1 is ${what}, and does not exist here. ${instead}`,
    }),
  ),
  ...MEMBERS.map(
    ([members, types, instead]): Explanation => ({
      codes: NO_MEMBER,
      message: new RegExp(`^TS\\d+: Property '(?:${members})' does not exist on type '(?:${types})'`),
      when: (message) => types === ".*" || isOfKind(message),
      text: `$1 is what another language would call it, but a $2 has no such member. ${instead}`,
    }),
  ),
];
