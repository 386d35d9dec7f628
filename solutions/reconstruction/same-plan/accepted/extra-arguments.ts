import { type Prior, VAGUE } from "./given";

export class Plan {
  readonly groups: number;
  readonly size: number;

  constructor(groups: number, size: number) {
    this.groups = groups;
    this.size = size;
  }

  /** What this class's constructor takes after the two numbers. */
  protected extraArguments(): unknown[] {
    return [];
  }

  resize<Self extends Plan>(this: Self, groups: number, size: number): Self {
    return Reflect.construct(this.constructor, [groups, size, ...this.extraArguments()]);
  }
}

export class BayesianPlan extends Plan {
  readonly #prior: Prior;

  constructor(groups: number, size: number, prior?: Prior) {
    super(groups, size);
    this.#prior = prior ?? VAGUE;
  }

  get prior(): Prior {
    return this.#prior;
  }

  protected override extraArguments(): unknown[] {
    return [this.#prior];
  }
}
