export class Shoe {
  constructor(
    readonly name: string,
    readonly size: number,
  ) {}
}

export class Person {
  readonly #shoe: Shoe;

  constructor(
    readonly name = "Nobody",
    readonly age = 0,
    shoeSize = 20,
  ) {
    if (age < 0) throw new RangeError("Age cannot be below zero");
    this.#shoe = new Shoe(name, shoeSize);
  }

  get shoe(): Shoe {
    return this.#shoe;
  }
}

export const defaultPerson = (): Person => new Person();
