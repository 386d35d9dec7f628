- why: Both sides have one type, so loose equality agrees with strict.
  mutants:
    - [
        'if (values.length === 0) throw new RangeError("a ring cannot be empty");',
        'if (values.length == 0) throw new RangeError("a ring cannot be empty");',
      ]
    - [
        "while (slow !== fast) [slow, fast] = [slow.next, fast.next.next];",
        "while (slow != fast) [slow, fast] = [slow.next, fast.next.next];",
      ]
    - [
        "for (slow = start; slow !== fast; position++) {",
        "for (slow = start; slow != fast; position++) {",
      ]
    - ["} while (slow !== fast);", "} while (slow != fast);"]
- why: A knot is no array, so there is nothing to flatten.
  mutants:
    - [
        "const knots = values.map((value) => new LooseKnot(value));",
        "const knots = values.flatMap((value) => new LooseKnot(value));",
      ]
    - ["const seats: Knot<T>[] = values.map(", "const seats: Knot<T>[] = values.flatMap("]
    - [
        "const knots: Knot<T>[] = values.map((value, position) => ({",
        "const knots: Knot<T>[] = values.flatMap((value, position) => ({",
      ]
- why: The same number is worked out in another way.
  mutants:
    - [
        "loose.next = knots[(position + 1) % knots.length];",
        "loose.next = knots[(1 + position) % knots.length];",
      ]
    - [
        "for (slow = start; slow !== fast; position++) {",
        "for (slow = start; slow !== fast; ++position) {",
      ]
    - [
        "(value, index) => new Seat(value, () => seats[index + 1] ?? seats[0]),",
        "(value, index) => new Seat(value, () => seats[1 + index] ?? seats[0]),",
      ]
    - [
        "return knots[(position + 1) % knots.length];",
        "return knots[(1 + position) % knots.length];",
      ]
- why: The field is still undefined when the constructor sets it.
  mutants:
    - ["this.#value = value;", "this.#value ??= value;"]
    - ["this.#value = value;", "this.#value ||= value;"]
    - ["this.#following = following;", "this.#following ??= following;"]
    - ["this.#following = following;", "this.#following ||= following;"]
- why: A knot is never falsy.
  mutants:
    - [
        "(value, index) => new Seat(value, () => seats[index + 1] ?? seats[0]),",
        "(value, index) => new Seat(value, () => seats[index + 1] || seats[0]),",
      ]
- why: An assignment may throw any error, or none.
  mutants:
    - ['"a knot is read-only"', '""']
    - ["{ refuse(); }", "{}"]
    - [
        'throw new TypeError("a knot is read-only");',
        'throw new Error("a knot is read-only");',
      ]
    - [
        'throw new TypeError("a knot is read-only");',
        'throw new RangeError("a knot is read-only");',
      ]
    - [
        'throw new TypeError("a knot is read-only");',
        'throw new SyntaxError("a knot is read-only");',
      ]
- why: A set holds each knot once.
  mutants:
    - [
        "return `${text}#${[...passed].indexOf(at)}`;",
        "return `${text}#${[...passed].lastIndexOf(at)}`;",
      ]
- why: One more field on a knot changes neither its value nor its next.
  mutants:
    - [
        "const knots: Knot<T>[] = values.map((value, position) => ({",
        "const knots: Knot<T>[] = values.map((value, position) => ({ enumerable: true,",
      ]
    - [
        "const knots: Knot<T>[] = values.map((value, position) => ({",
        "const knots: Knot<T>[] = values.map((value, position) => ({ writable: true,",
      ]
    - [
        "const knots: Knot<T>[] = values.map((value, position) => ({",
        "const knots: Knot<T>[] = values.map((value, position) => ({ configurable: true,",
      ]
