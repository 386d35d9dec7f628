export class Square {
  readonly a: number;
  readonly a2: number;
  readonly label: string;

  constructor(a: number, label: string) {
    if (a < 0) throw new RangeError(`Bad side: ${a}`);
    this.a = a;
    this.a2 = a ** 2;
    this.label = label;
    // readonly binds only the compiler. This stops untyped code too.
    Object.freeze(this);
  }
}

// Omit alone would still let a2 arrive in a variable.
type Changes = Partial<Omit<Square, "a2"> & Record<"a2", never>>;

export const update = (
  old: Square,
  { a = old.a, label = old.label, ...rest }: Changes,
): Square => {
  if (Object.hasOwn(rest, "a2")) throw new TypeError("Cannot set a2");
  return new Square(a, label);
};
