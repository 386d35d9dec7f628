- why: A Map holds the same targets, and differs only in when memory is freed.
  mutants:
    - [
        "const targets = new WeakMap<Thermostat, number>();",
        "const targets = new Map<Thermostat, number>();",
      ]
- why: The tests have no side effects, so their order does not matter.
  mutants:
    - [
        "if (Number.isNaN(degrees) || degrees < 5 || degrees > 30) {",
        "if (degrees > 30 || Number.isNaN(degrees) || degrees < 5) {",
      ]
    - [
        "if (Number.isNaN(degrees) || degrees < 5 || degrees > 30) {",
        "if (degrees < 5 || Number.isNaN(degrees) || degrees > 30) {",
      ]
- why: Adding two numbers gives the same sum in either order.
  mutants:
    - ["store(this, this.target + degrees);", "store(this, degrees + this.target);"]
- why: What is returned is `undefined`.
  mutants:
    - [
        "store(this, this.target + degrees);",
        "return store(this, this.target + degrees);",
      ]
