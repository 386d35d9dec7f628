- why: Both sides have one type, so loose and strict equality agree.
  mutants:
    - [
        "return size === 0 ? zero : succ(natOf(size - 1));",
        "return size == 0 ? zero : succ(natOf(size - 1));",
      ]
    - ["if (size === 0) return [empty];", "if (size == 0) return [empty];"]
    - [
        "return size === 0 ? [zero] : [zero, ...naturalsUpTo(size - 1).map(succ)];",
        "return size == 0 ? [zero] : [zero, ...naturalsUpTo(size - 1).map(succ)];",
      ]
    - [
        "if (size === 0) return fc.constant(empty);",
        "if (size == 0) return fc.constant(empty);",
      ]
- why: The sizes still run from 0 to past 20, and stay within 200.
  mutants:
    - [
        "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);",
        "export const naturals: fc.Arbitrary<Nat> = fc.nat(25).map(natOf);",
      ]
    - [
        "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);",
        "export const naturals: fc.Arbitrary<Nat> = fc.nat(23).map(natOf);",
      ]
    - [
        '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })',
        '.array(fc.constantFrom(...LETTERS), { maxLength: 25, size: "max" })',
      ]
    - [
        '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })',
        '.array(fc.constantFrom(...LETTERS), { maxLength: 23, size: "max" })',
      ]
    - [
        "export const texts = fc.nat(25).chain(textsOfSize);",
        "export const texts = fc.nat(26).chain(textsOfSize);",
      ]
    - [
        "export const texts = fc.nat(25).chain(textsOfSize);",
        "export const texts = fc.nat(24).chain(textsOfSize);",
      ]
    - [
        '.array(fc.constant(succ), { maxLength: 25, size: "max" })',
        '.array(fc.constant(succ), { maxLength: 26, size: "max" })',
      ]
    - [
        '.array(fc.constant(succ), { maxLength: 25, size: "max" })',
        '.array(fc.constant(succ), { maxLength: 24, size: "max" })',
      ]
    - [
        'const odds = { maxDepth: 60, depthSize: "max", withCrossShrink: true } as const;',
        'const odds = { maxDepth: 61, depthSize: "max", withCrossShrink: true } as const;',
      ]
    - [
        'const odds = { maxDepth: 60, depthSize: "max", withCrossShrink: true } as const;',
        'const odds = { maxDepth: 59, depthSize: "max", withCrossShrink: true } as const;',
      ]
    - ["weight: 12,", "weight: 13,"]
    - ["weight: 12,", "weight: 11,"]
- why: The steps are all drawn alike, so either end will do to start from.
  mutants:
    - [
        ".map((letters) => letters.reduceRight<Text>((rest, first) => cons(first, rest), empty));",
        ".map((letters) => letters.reduce<Text>((rest, first) => cons(first, rest), empty));",
      ]
    - [
        ".map((steps) => steps.reduce((nat, step) => step(nat), zero));",
        ".map((steps) => steps.reduceRight((nat, step) => step(nat), zero));",
      ]
- why: The callback returns no array, so flatMap is map.
  mutants:
    - [
        "return size === 0 ? [zero] : [zero, ...naturalsUpTo(size - 1).map(succ)];",
        "return size === 0 ? [zero] : [zero, ...naturalsUpTo(size - 1).flatMap(succ)];",
      ]
    - [
        "return [empty, ...rests.flatMap((rest) => LETTERS.map((first) => cons(first, rest)))];",
        "return [empty, ...rests.flatMap((rest) => LETTERS.flatMap((first) => cons(first, rest)))];",
      ]
    - [
        "layer = LETTERS.flatMap((letter) => layer.map((rest) => cons(letter, rest)));",
        "layer = LETTERS.flatMap((letter) => layer.flatMap((rest) => cons(letter, rest)));",
      ]
- why: The loop runs the same number of times.
  mutants:
    - [
        "for (let done = 0; done < size; done++) {",
        "for (let done = 0; done !== size; done++) {",
      ]
    - [
        "for (let done = 0; done < size; done++) {",
        "for (let done = 0; done < size; ++done) {",
      ]
- why: A choice among one value is that constant.
  mutants:
    - [
        "if (size === 0) return fc.constant(empty);",
        "if (size === 0) return fc.constantFrom(empty);",
      ]
    - [
        '.array(fc.constant(succ), { maxLength: 25, size: "max" })',
        '.array(fc.constantFrom(succ), { maxLength: 25, size: "max" })',
      ]
    - [
        "naturals: fc.oneof(odds, fc.constant(zero), {",
        "naturals: fc.oneof(odds, fc.constantFrom(zero), {",
      ]
    - [
        "texts: fc.oneof(odds, fc.constant(empty), {",
        "texts: fc.oneof(odds, fc.constantFrom(empty), {",
      ]
