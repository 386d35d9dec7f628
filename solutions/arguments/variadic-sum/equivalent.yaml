- why: The order in which numbers are added is free.
  mutants:
    - [
        "return numbers.reduce((total, n) => total + n, 0);",
        "return numbers.reduceRight((total, n) => total + n, 0);",
      ]
    - [
        "return numbers.reduce((total, n) => total + n, 0);",
        "return numbers.reduce((total, n) => n + total, 0);",
      ]
    - ["return (total) => chain(total + n);", "return (total) => chain(n + total);"]
    - [
        "export const add = (n: number) => (total: number) => chain(total + n);",
        "export const add = (n: number) => (total: number) => chain(n + total);",
      ]
    - [
        "numbers.reduce((soFar, n) => soFar(add(n)), start)(stop);",
        "numbers.reduceRight((soFar, n) => soFar(add(n)), start)(stop);",
      ]
