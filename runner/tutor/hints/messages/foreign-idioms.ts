// Code that TypeScript can read, but that means something else than in the language from which it comes.
import type { Explanation, Message } from "./message.ts";

const OF_OPERATORS = [2362, 2363, 2365, 2367];
const NO_CONSTRUCTOR = [2564, 2554, 2540, 2339];

const ARRAY = /^[^|]*\[\]$|^(readonly )?\[.*\]$/;

/** An array may go by a name, as a type parameter or an alias does. */
function addsArrays({ names: [, ...sides], lines }: Message): boolean {
  const isArray = (type: string): boolean =>
    ARRAY.test(type) ||
    (/^[A-Z]\w*$/.test(type) &&
      lines.some((line) => new RegExp(`\\b${type} (extends|=) (readonly )?(\\w+\\[\\]|\\[)`).test(line)));
  return sides.every(isArray);
}

export const FOREIGN_IDIOMS: readonly Explanation[] = [
  {
    codes: [2392],
    text: "A class has exactly one constructor body, unlike in Java or C#, and one constructor cannot hand over to another. Let the one cover every way of calling, with optional or default parameters. A static method can offer another way in.",
  },
  {
    codes: [2393],
    text: "This has several bodies under one name, as overloading does in Java, C++ or Julia. Here nothing chooses between them when the code runs, so there is exactly one body. Overloads are signatures without bodies above it, and the one body has to tell the cases apart.",
  },
  {
    codes: [2349],
    line: /(?<![\w.])this\s*\(/,
    text: "`this(…)` calls another constructor in Java or C#. Here a class has one constructor, and `this` is the object, which cannot be called. Default parameters do that job.",
  },
  {
    codes: NO_CONSTRUCTOR,
    elsewhere: "^\\s*(public\\s+)?(__init__|initialize)\\s*\\(",
    when: ({ lines }) =>
      !lines.some((line) => /\.(__init__|initialize)\(/.test(line) && !/\bsuper\b/.test(line)),
    text: "On $L the constructor is named as in Python or Ruby. Here that is an ordinary method, which `new` never calls, so nothing sets the fields. The method that `new` runs is named `constructor`.",
  },
  {
    codes: NO_CONSTRUCTOR,
    elsewhere: "^\\s*((public|private)\\s+)?[A-Z]\\w*\\s*\\(.*\\{\\s*$",
    when: ({ lines }) =>
      [...lines.join("\n").matchAll(/\bclass (\w+)/g)].some(([, name]) =>
        lines.some((line) => new RegExp(`^\\s*((public|private)\\s+)?${name}\\s*\\(.*\\{`).test(line)),
      ),
    text: "On $L the constructor is named after its class, as in Java, C# or C++. Here that is an ordinary method, which `new` never calls, so nothing sets the fields. The method that `new` runs is named `constructor`.",
  },
  {
    codes: [7006],
    message: /'(self|cls)'/,
    text: "Python lists $1 as a method's first parameter. Here that would be an ordinary parameter, and take the first argument. A method reaches its object through `this`.",
  },
  {
    codes: [2564],
    elsewhere: "^\\s*$1\\s*=[^=]",
    text: "On $L, $1 without `this.` is the parameter or a variable, and not the field as it could be in Java or C#. So the field is never assigned.",
  },
  {
    codes: [2304, 2552],
    message: /name 'value'/,
    elsewhere: "^\\s*set\\s+\\w+\\((?!value)",
    when: ({ lines, line }) => lines.slice(Math.max(0, line - 4), line).some((one) => /^\s*set\s/.test(one)),
    text: "A setter in C# gets `value` without asking. Here it has only the parameter that it declares on $L.",
  },
  {
    codes: [2662, 2663],
    text: "$1 is a member of the class. In Java, C# or C++ its bare name would do, but here members are never in scope by themselves: reach it as $2.",
  },
  {
    codes: OF_OPERATORS,
    message: /'boolean'/,
    line: /([\w.]+\s*[<>]=?\s*[\w.]+(?:\s*[-+]\s*[\w.]+)?)\s*[<>]=?\s*[\w.]+/,
    text: "Comparisons do not chain here as they do in Python or Julia. %1 is worked out first and gives `true` or `false`, and that is then compared with the next value. Make each comparison by itself, and join them with `&&`.",
  },
  {
    codes: OF_OPERATORS,
    message: /'boolean'/,
    line: /([\w.]+\s*[!=]==?\s*[\w.]+)\s*[!=]==?\s*[\w.]+/,
    text: "Comparisons do not chain here as they do in Python. %1 gives `true` or `false`, and that is then compared with the next value. Make each comparison by itself.",
  },
  {
    codes: [2362, 2363],
    line: /(?:(?:^|[=(,]|return)\s*\[.*\]|""|\))\s*\*\s*[\w(]/,
    when: ({ lines, line }) => /(?:(?:^|[=(,[]|return)\s*\[.*\]|"")\s*\*/.test(lines[line - 1] ?? ""),
    text: "`*` repeats a list or a string in Python, but here it only multiplies numbers. A string has `repeat`, and `Array.from` builds an array of a given length.",
  },
  {
    codes: [2365],
    message: /Operator '\+=?' /,
    when: addsArrays,
    text: "`+` joins lists in Python, Ruby or Kotlin, but here it only adds numbers and joins strings. Arrays are joined by spreading them into a new one, or with `concat`.",
  },
  {
    codes: [2362, 2363],
    line: /[\w\]]\s*<<\s*[\w[{(]/,
    text: "`<<` appends in Ruby, but here it only shifts the bits of a number. An array grows with `push`.",
  },
  {
    codes: [2365],
    message: /types '[A-Z]\w+(<.*>)?' and/,
    when: ({ lines, names: [, type = ""] }) =>
      type.includes("<") || lines.some((line) => line.includes(`class ${type} `)),
    text: "Operators cannot be overloaded here, as they can in Python, C++ or Julia, so $1 does not work on a $2. Apply it to the numbers inside, or call a method.",
  },
  {
    codes: [7052, 7053, 7015],
    message: /type '(Readonly)?Map</,
    text: "Square brackets reach a dictionary's entries in Python or C#. On a `Map` they reach properties of the object instead, which its entries never see. Entries are read with `get` and written with `set`.",
  },
  {
    codes: [2349, 6234],
    line: /\.(length|size)\s*\(\s*\)/,
    when: ({ word }) => /^(length|size)$/.test(word),
    text: "%1 is a method in Java or C++, but here it is a property that already holds the number. Read it without brackets.",
  },
  {
    codes: [2554],
    message: /Expected 1 arguments, but got 2/,
    line: /\.get\([^()]*,/,
    text: "A dictionary's `get` takes a default in Python. A `Map`'s takes only the key, and gives `undefined` when it is missing, which `??` can replace.",
  },
  {
    codes: [2349],
    line: /\.(items|keys|values|entries|get)\(/,
    message: /Type '(string|number)'|No constituent/,
    when: ({ word }) => /^(items|keys|values|entries|get)$/.test(word),
    text: "A dictionary has %1 as a method in Python, but a plain object has none: this reads an entry of that name, and tries to call it. `Object.entries` and `Object.keys` list what an object holds.",
  },
  {
    codes: [2377, 17011],
    elsewhere: "\\bsuper(\\(\\))?\\.(constructor|__init__|init)\\(",
    text: "On $L the base's constructor is called as a method, as in Python. Here the only way to it is `super(…)` itself, and until that has run there is no object.",
  },
  {
    codes: [2348],
    text: "$w is a class, and is called here without `new`, as it would be in Python, Kotlin or Julia. Here only `new` builds an instance.",
  },
  {
    codes: [2339],
    message: /Property 'new' .* 'typeof /,
    text: "`.new(…)` is Ruby's and Rust's way to build an object. Here `new` is an operator that stands before the class's name.",
  },
  {
    codes: [2693],
    elsewhere:
      "((class|function|static)\\s+\\w+|[=:]\\s*|^\\s*\\w+(?=<[^(]*>\\())<([^(<>]*,)?\\s*(const )?$1\\b",
    isOnTheWay: true,
    text: "$1 is a type parameter ($L). C#, C++ and Julia keep those when the code runs, but here they are erased, so there is no $1 to build, call or test against. Whatever has to be known then must come from a value, such as an argument.",
  },
  {
    codes: [2693],
    line: /\binstanceof\s+(string|number|boolean|bigint)\b/,
    text: "`instanceof` tests for a class, and %1 is only a type, which is erased before the code runs. A primitive is tested with `typeof`.",
  },
  {
    codes: [2693],
    line: /\binstanceof\b/,
    text: "$1 is only a type. Java and C# can test for an interface, but here types are erased before the code runs, so `instanceof` needs a class. Test for something that the value itself holds.",
  },
  {
    codes: [2302],
    text: "$w belongs to each instance's type, and a static member belongs to no instance. Unlike in C# or C++ there is only one class for all type arguments, so a static method needs a type parameter of its own.",
  },
  {
    codes: [2351, 2693, 7053, 1011],
    line: /\bnew\s+(\w+\[[^\]]*\])/,
    text: "%1 makes an array in Java or C#. Here it looks up a property of the class, and tries to build that. `Array.from` makes an array of a given length.",
  },
  {
    codes: [2695],
    text: "Round brackets with a comma make a tuple in Python, Rust or Julia. Here the comma is an operator that throws its left side away. A tuple is written in square brackets, and each index has brackets of its own.",
  },
  {
    codes: [2491],
    text: "`for … in` gives the names of an object's properties, as strings, and not its items as in Python. Items and entries come from `for … of`.",
  },
  {
    codes: [2322, 2345, 2362, 2363, 2365, 2367, 2339, 7015, 7053, 2769],
    // Where a key is wanted, the loop is meant to give names.
    when: ({ text, number }) =>
      (/'string(\[\])?'/.test(text) && !/keyof|type '"/.test(text)) || [2362, 2363, 7015].includes(number),
    isOnTheWay: true,
    elsewhere: "\\bfor\\s*\\((const|let|var)\\s+$w\\s+in\\b",
    text: "On $L, `for … in` gives $w the names of the properties, which for an array are its indexes as strings. It does not give the items, as it would in Python. That is what `for … of` does.",
  },
  {
    codes: [2367],
    line: /\btypeof\b/,
    message: /"symbol".*and '"|'"\w+"' and '"bigint/,
    text: '`typeof` gives one of eight fixed words, and this is not one of them. Every number is a `"number"`, and `null`, arrays and instances are all an `"object"`.',
  },
  {
    codes: [2839],
    text: "Python compares lists by what they hold, but `===` asks whether two are the very same object, and a literal is always a new one. So this always comes out the same. Compare the length or the items.",
  },
  {
    codes: [17019, 17020],
    text: "A `?` on a type makes it nullable in Kotlin or C#. Here that is a union with `undefined` or `null`, and `?` goes after the name of an optional parameter or property.",
  },
  {
    codes: [2339],
    message: /on type '(?!typeof|never)[A-Z]/,
    line: /\bthis\.(#?\w+)\s*=[^=]/,
    when: ({ lines, line, word }) => (lines[line - 1] ?? "").includes(`this.${word} =`),
    text: "Assigning to `this` creates a field in Python or plain JavaScript. Here a class has only the fields that it declares, and $2 declares no $1.",
  },
];
