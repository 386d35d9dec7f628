/** A name that is taken gets a number: "adds (2)". */
export function unusedName(name: string, taken: { has(name: string): boolean }): string {
  let unused = name;
  for (let number = 2; taken.has(unused); number++) unused = `${name} (${number})`;
  return unused;
}
