- why: Loose and strict comparison agree on these types, and a sum has no order.
  mutants:
    - [
        "if (repeated !== undefined) throw new Error(`the name ${repeated} is repeated`);",
        "if (repeated != undefined) throw new Error(`the name ${repeated} is repeated`);",
      ]
    - [
        "const repeated = names.find((name, at) => names.indexOf(name) !== at);",
        "const repeated = names.find((name, at) => names.indexOf(name) != at);",
      ]
    - ["if (names.includes(name, at + 1))", "if (names.includes(name, 1 + at))"]
- why: Any one repeated name may be the one that is named.
  mutants:
    - [
        "const repeated = names.find((name, at) => names.indexOf(name) !== at);",
        "const repeated = names.findLast((name, at) => names.indexOf(name) !== at);",
      ]
    - [
        "const repeated = names.find((name, at) => names.indexOf(name) !== at);",
        "const repeated = names.find((name, at) => names.lastIndexOf(name) !== at);",
      ]
- why: Any kind of Error will do.
  mutants:
    - [
        "if (repeated !== undefined) throw new Error(`the name ${repeated} is repeated`);",
        "if (repeated !== undefined) throw new TypeError(`the name ${repeated} is repeated`);",
      ]
    - [
        "if (repeated !== undefined) throw new Error(`the name ${repeated} is repeated`);",
        "if (repeated !== undefined) throw new RangeError(`the name ${repeated} is repeated`);",
      ]
    - [
        "if (repeated !== undefined) throw new Error(`the name ${repeated} is repeated`);",
        "if (repeated !== undefined) throw new SyntaxError(`the name ${repeated} is repeated`);",
      ]
    - [
        "throw new Error(`two parameters are called ${name}`);",
        "throw new TypeError(`two parameters are called ${name}`);",
      ]
    - [
        "throw new Error(`two parameters are called ${name}`);",
        "throw new RangeError(`two parameters are called ${name}`);",
      ]
    - [
        "throw new Error(`two parameters are called ${name}`);",
        "throw new SyntaxError(`two parameters are called ${name}`);",
      ]
    - [
        "if (seen.has(name)) throw new TypeError(`Duplicate: ${name}`);",
        "if (seen.has(name)) throw new Error(`Duplicate: ${name}`);",
      ]
    - [
        "if (seen.has(name)) throw new TypeError(`Duplicate: ${name}`);",
        "if (seen.has(name)) throw new RangeError(`Duplicate: ${name}`);",
      ]
    - [
        "if (seen.has(name)) throw new TypeError(`Duplicate: ${name}`);",
        "if (seen.has(name)) throw new SyntaxError(`Duplicate: ${name}`);",
      ]
- why: Only an unknown field in a literal must be refused, and it still is.
  mutants:
    - [
        "fields: Exactly<Given, Named<Params, Names>>,",
        "fields: Exactly<Named<Params, Names>, Given>,",
      ]
    - [
        "fields: Exactly<Given, Named<Params, Names>>,",
        "fields: Exactly<Given, Named<Names, Names>>,",
      ]
- why: The message still holds the repeated name, and may hold the others too.
  mutants:
    - [
        "throw new Error(`two parameters are called ${name}`);",
        "throw new Error(`two parameters are called ${names}`);",
      ]
    - [
        "if (seen.has(name)) throw new TypeError(`Duplicate: ${name}`);",
        "if (seen.has(name)) throw new TypeError(`Duplicate: ${names}`);",
      ]
