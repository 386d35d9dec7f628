interface Details {
  id: number;
  firstName: string;
  lastName: string;
  nickname?: string;
}

/** Checks a whole record, and gives a copy with its names trimmed. */
function tidy(details: Details): Details {
  const next = { ...details };
  if (!(next.id > 0 && next.id % 1 === 0)) throw new RangeError("Bad id.");
  for (const key of ["firstName", "lastName", "nickname"] as const) {
    const name = next[key]?.trim();
    if (name === "") throw new RangeError(`Bad ${key}.`);
    if (name) next[key] = name;
  }
  return next;
}

export class Employee {
  private details: Details;

  constructor(id: number, firstName: string, lastName: string) {
    this.details = tidy({ id, firstName, lastName });
  }

  /** If `tidy` throws, the assignment never happens, however many fields were to change. */
  private change(changes: Partial<Details>): void {
    this.details = tidy({ ...this.details, ...changes });
  }

  get id(): number {
    return this.details.id;
  }
  set id(id: number) {
    this.change({ id });
  }

  get firstName(): string {
    return this.details.firstName;
  }
  set firstName(firstName: string) {
    this.change({ firstName });
  }

  get lastName(): string {
    return this.details.lastName;
  }
  set lastName(lastName: string) {
    this.change({ lastName });
  }

  get nickname(): string {
    return this.details.nickname || this.firstName;
  }
  set nickname(nickname: string | undefined) {
    this.change({ nickname });
  }

  rename(firstName: string, lastName: string): void {
    this.change({ firstName, lastName });
  }
}
