import { type Prior, VAGUE } from "./given";

export class Plan {
  constructor(
    readonly groups: number,
    readonly size: number,
  ) {}

  resize(groups: number, size: number): this {
    const extra = "prior" in this ? [this.prior] : [];
    return Reflect.construct(this.constructor, [groups, size, ...extra]);
  }
}

export class BayesianPlan extends Plan {
  constructor(
    groups: number,
    size: number,
    readonly prior: Prior = VAGUE,
  ) {
    super(groups, size);
  }
}
