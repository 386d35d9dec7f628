/** Makes a subclass put its fields on `owner`. */
export class Lodger {
  constructor(owner: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is how `this` becomes another object
    return owner;
  }
}
