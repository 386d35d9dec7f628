// Why the compiler cannot read a line: it is written as in another language, or holds a character that is not code.
import type { Explanation } from "./message.ts";

const MODIFIERS = "(?:(?:export|public|private|protected|static|final|readonly|abstract|override)\\s+)*";
const TYPE =
  "(?:int|long|double|float|bool|boolean|char|void|auto|number|string|[A-Z]\\w*(?:<[^()=]*>)?)(?:\\[\\])*";

/** Syntax from other languages. No pattern here matches valid TypeScript. */
export const FOREIGN_SYNTAX: readonly Explanation[] = [
  {
    line: /([“”‘’„])/,
    text: "%1 is a curly quotation mark, as a word processor or a web page makes them. Only straight quotes start and end a string, so type them again.",
  },
  {
    codes: [1127],
    line: /([^\s -~\p{L}])/u,
    text: "%1 is not a character of the language, though it may look like one. Type it again in plain characters.",
  },
  {
    line: /(?:^|\s)#(?:\s|$)/,
    text: "`#` starts a comment in Python, Ruby and Julia, but here it marks a private name. A comment starts with `//`.",
  },
  {
    line: /(\btype \w.*|\w<[^()]*|^\s*[?:]\s*(?=[A-Z]\b))\b[A-Z]\w*(\[""\])?\s*[-+*/]\s*(\d|[A-Z])/,
    text: 'Types have no arithmetic: `N - 1` means nothing in a type. To count, carry a tuple that grows by one element at each step, and compare its `["length"]` with the number.',
  },
  {
    line: /[[({].*\S\s+for\s+.+\s+in\s/,
    text: "This is a comprehension, as in Python or Julia, and TypeScript has none. Build the list with `map`, `filter` or `Array.from`.",
  },
  {
    line: /[\w)\]"]\s+if\s.+\selse\s+[^{]/,
    when: ({ lines, line }) => !/\bif\s*\(.*\)\s*(\{|return|throw)/.test(lines[line - 1] ?? ""),
    text: "`a if test else b` is Python's conditional expression. Here the test comes first: `test ? a : b`.",
  },
  {
    line: /(?:=|\breturn)\s*(if|match|when|switch)\b\s*[\w(]/,
    text: "%1 gives a value in Rust, Kotlin or C#, but here there is no such expression. Choose a value with `test ? a : b`, or `return` from each branch of a statement.",
  },
  {
    line: /[\w)\]]\s+(is(?:\s+not)?|isa)\s+\w/,
    when: ({ lines, line }) => !/\)\s*(:|=>)\s*(asserts\s+)?\w+ is /.test(lines[line - 1] ?? ""),
    text: "%1 is another language's operator. Here `===` and `!==` compare values, `instanceof` tests for a class, and `typeof` for a primitive.",
  },
  {
    line: /[\w)\]"]\s+not\s+in\s/,
    text: "`not in` is Python. Here `!` negates, and membership is asked with `includes` on an array, or `has` on a `Map` or a `Set`.",
  },
  {
    line: /(?<=[\w)\]"]\s+)(and|or)(?=\s+[\w(!"]|\s*$)/,
    text: "%1 is a word for a logical operator in Python and Ruby, but here it is only a name. The operators are `&&`, `||` and `!`.",
  },
  {
    line: /(?<![.\w])not\s+[\w(]/,
    text: "`not` negates in Python and Ruby, but here it is only a name. The operator is `!`.",
  },
  {
    line: /\b(elif|elsif|elseif)\b/,
    text: "%1 is another language's keyword. Here it is two words, `else if`.",
  },
  {
    line: /\b(def|fn|func|fun)\s+(?!(?:as|of|in|instanceof)\b)[\w<(]/,
    text: "%1 starts a function in another language. Here that is `function`, and a method in a class has no keyword at all.",
  },
  {
    line: /\blambda\b.*:|\(\s*\|[\w\s,]*\|/,
    text: "This is another language's way to write a small function. Here it is an arrow: `(x) => …`.",
  },
  {
    line: /\braise\s/,
    text: "`raise` is Python's and Ruby's word. Here an error is thrown with `throw new …`.",
  },
  {
    line: /\)\s*throws\s/,
    text: "`throws` is Java's. A signature here does not say what it may throw, so there is no such clause.",
  },
  {
    line: /->/,
    text: "`->` is another language's arrow. Here a function's arrow is `=>`, a return type follows `:`, and a member follows `.`.",
  },
  {
    line: /\w::\w/,
    text: "`::` is another language's. Here a static member follows `.`, a type follows one `:`, and a method is passed as an arrow function.",
  },
  {
    line: /\s(\.[-+*/^])\s|\w(\.\()/,
    text: "A dot before an operator or a call applies it to every item in Julia. Here that takes `map`.",
  },
  { line: /:=/, text: "`:=` declares a variable in Go. Here that takes `const` or `let`, and a plain `=`." },
  {
    line: /\b(let\s+mut|val|final)\s+(?!(?:as|of|in|instanceof)\b)\w/,
    text: "%1 is another language's. A variable here is `const` or `let`, and a field that must not change is `readonly`.",
  },
  {
    line: /\boperator\s*(?:[-+*/<>=!]+|\[\])\s*\(/,
    text: "Operators cannot be overloaded here, as they can in C++ or C#. Write a method with a name, and call that.",
  },
  {
    line: /\bfor\s*\([^;]*\w\s*:\s*[^;=]*\)\s*(\{|\w|$)|\bforeach\s*\(/,
    when: ({ lines, line }) => !/\bof\b/.test(lines[line - 1] ?? ""),
    text: "This loop is written as in Java, C++ or C#. Here a loop over items is `for (const item of items)`.",
  },
  {
    line: /^\s*(?:\}\s*else\s+)?(if|while|for)\s+[^\s(]/,
    text: "Unlike in Python, Go or Rust, what follows %1 must stand in round brackets.",
  },
  {
    line: /[\w)\]]\[[^[\]?]*:[^[\]?]*\]/,
    text: "`[from:to]` is a slice in Python, Go or Julia, but brackets here take one index. A part of an array comes from `slice(from, to)`.",
  },
  {
    line: /[\w)](?:\.\.[=<]?[\w(])/,
    text: "`a..b` is a range in Rust, Ruby or Kotlin, and TypeScript has no ranges. Count with a `for` loop, or compare with each end.",
  },
  {
    line: /[\w\])]\.\.\./,
    text: "In Java, Julia and Go the `...` comes after a name or a type. Here it comes before the name: `...items`.",
  },
  {
    line: /[(,{[]\s*(\*\*?\w+)/,
    text: "%1 gathers or spreads in Python and Ruby. Here both are done with `...`.",
  },
  {
    line: /(?<![\w.])[fs$]""/,
    text: "A letter before the quotes fills in a string in Python or C#. Here that takes backticks, with each value inside `$` and braces.",
  },
  {
    line: /\bconstructor\s*\(.*\)\s*:\s*\w+\s*\(/,
    text: "A constructor has no list after a colon, as it has in C++, C# or Kotlin. Assign the fields, or call `super(…)`, inside its body.",
  },
  {
    line: /\bclass\s+\w+(?:<.*>)?\s*[(:]/,
    text: "This class is headed as in Python, Kotlin or C#. Here a base class follows `extends`, and parameters belong to a `constructor` in the body.",
  },
  {
    line: /\{\s*get\s*;/,
    text: "`{ get; set; }` is a C# property. Here it is a plain field, `readonly` if it has no setter, or a `get` and a `set` method.",
  },
  {
    line: /<\s*\?|\bwhere\s+[A-Z]\w*\s*<?:|<[A-Z]\w*\s*<?:/,
    text: "This bound is written as in another language. Here a type parameter has a name, and its constraint follows `extends`.",
  },
  {
    line: /\bnew\s+\w+<>/,
    text: "`<>` is Java's way to have type arguments inferred. Here they are inferred when the angle brackets are left out.",
  },
  { line: /[\w)\]]\s\?:\s/, text: "`?:` is Kotlin's operator for a default. Here it is `??`." },
  {
    line: new RegExp(`(?:=|return|[(,])\\s*(\\(${TYPE}\\))\\s*[\\w"]`),
    text: "%1 is a cast in Java or C#. Here a type is asserted with `as` after the value, which converts nothing.",
  },
  {
    line: new RegExp(
      `(?:^\\s*${MODIFIERS}|[(,]\\s*)(${TYPE})\\s+(?!extends|in|of|as|instanceof|is)([a-z_]\\w*)\\s*[=;(,)]`,
    ),
    text: "The type %1 stands before the name %2, as in Java, C# or C++. Here the name comes first and the type follows a colon, and a variable starts with `const` or `let`.",
  },
  {
    codes: [1005],
    message: /','/,
    line: /(?<!\bconstructor|\bfunction\s+\w+)\(\s*(?:[^(){}?:]*,\s*)?(\w+):\s*[^\s]/,
    when: ({ lines, line }) => /(=|return|new|\.)\s*\w+\([^{?]*:/.test(lines[line - 1] ?? ""),
    text: "This names the argument %1, as C# or Ruby allows. Arguments here go by position alone. To pass values by name, a function takes one object.",
  },
  {
    codes: [1068, 1434, 1248, 1440],
    line: /^\s+(?:(?:public|private|static)\s+)*(function|const|let|var)\s/,
    text: "Directly inside a class, a member is declared without %1: a method by its name and parameters, a field by its name.",
  },
];

export const BROKEN_SYNTAX: readonly Explanation[] = [
  {
    codes: [1002, 1160],
    text: "A string starts here and is never closed. Only one in backticks may run over several lines.",
  },
  {
    codes: [1005],
    message: /'\}' expected/,
    when: ({ lines, line }) => lines.slice(line).every((rest) => rest.trim() === ""),
    text: "The file ends while a `{` is still open. Look for the block above whose indentation never comes back.",
    isGeneral: true,
  },
  {
    text: "The compiler cannot read the code from here on, so no check has run. Look on this line and the one before for a bracket, quote or comma that is missing or left over.",
    isGeneral: true,
  },
];
