/** A subclass of this puts its fields on `owner`, and not on a new object. */
export class FieldsOn {
  constructor(owner: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is how `this` becomes another object
    return owner;
  }
}
