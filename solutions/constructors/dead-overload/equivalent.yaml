- why: Both sides have the same type, so loose and strict equality agree.
  mutants:
    - ["if (cells.length === 0) {", "if (cells.length == 0) {"]
    - [
        'if (cells.every((cell) => typeof cell === "number")) return new Greyscale(pixels());',
        'if (cells.every((cell) => typeof cell == "number")) return new Greyscale(pixels());',
      ]
    - [
        'if (cells.every((cell) => typeof cell === "boolean")) return new Stencil(pixels());',
        'if (cells.every((cell) => typeof cell == "boolean")) return new Stencil(pixels());',
      ]
    - [
        'if (others.length > 0 || (kind !== "number" && kind !== "boolean")) return undefined;',
        'if (others.length > 0 || (kind != "number" && kind !== "boolean")) return undefined;',
      ]
    - [
        'if (others.length > 0 || (kind !== "number" && kind !== "boolean")) return undefined;',
        'if (others.length > 0 || (kind !== "number" && kind != "boolean")) return undefined;',
      ]
    - [
        'return new (kind === "number" ? Greyscale : Stencil)(',
        'return new (kind == "number" ? Greyscale : Stencil)(',
      ]
    - [
        'pixels.push(row.map((cell) => (typeof cell === "number" ? cell : cell ? 1 : 0)));',
        'pixels.push(row.map((cell) => (typeof cell == "number" ? cell : cell ? 1 : 0)));',
      ]
- why: The callback never returns an array, so flatMap does what map does.
  mutants:
    - [
        "const pixels = () => rows.map((row) => row.map(Number));",
        "const pixels = () => rows.map((row) => row.flatMap(Number));",
      ]
    - [
        "const [kind, ...others] = new Set(rows.flat().map((cell) => typeof cell));",
        "const [kind, ...others] = new Set(rows.flat().flatMap((cell) => typeof cell));",
      ]
    - ["rows.map((row) => row.map(Number)),", "rows.map((row) => row.flatMap(Number)),"]
    - [
        'pixels.push(row.map((cell) => (typeof cell === "number" ? cell : cell ? 1 : 0)));',
        'pixels.push(row.flatMap((cell) => (typeof cell === "number" ? cell : cell ? 1 : 0)));',
      ]
- why: The tests have no side effects, so their order does not matter.
  mutants:
    - [
        'if (others.length > 0 || (kind !== "number" && kind !== "boolean")) return undefined;',
        'if (kind !== "number" && kind !== "boolean" || (others.length > 0)) return undefined;',
      ]
- why: A length is never negative, so these all ask whether it is above 0.
  mutants:
    - [
        'if (others.length > 0 || (kind !== "number" && kind !== "boolean")) return undefined;',
        'if (others.length !== 0 || (kind !== "number" && kind !== "boolean")) return undefined;',
      ]
    - [
        'if (others.length > 0 || (kind !== "number" && kind !== "boolean")) return undefined;',
        'if (others.length || (kind !== "number" && kind !== "boolean")) return undefined;',
      ]
- why: The statement asks for a RangeError and leaves its wording free.
  mutants:
    - ['"a picture needs at least one cell"', '""']
- why: Falling off the end returns undefined too.
  mutants:
    - ["default: return undefined;", "default:"]
- why: Two or more names of types spell none of the cases, with or without commas.
  mutants:
    - ["switch ([...kinds].join()) {", 'switch ([...kinds].join("")) {']
