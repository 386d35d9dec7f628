version: 1
mistakes:
  changes-the-plan:
    - replace: |-
        const Same = this.constructor as new (groups: number, size: number) => this;
        return new Same(groups, size);
      with: return Object.assign(this, { groups, size });
    - replace: |-
        override resize(groups: number, size: number): this {
            const Same = this.constructor as new (
              ...args: ConstructorParameters<typeof BayesianPlan>
            ) => this;
            return new Same(groups, size, this.prior);
          }
        }
      with: "}"
  loses-the-prior:
    - replace: |-
        override resize(groups: number, size: number): this {
            const Same = this.constructor as new (
              ...args: ConstructorParameters<typeof BayesianPlan>
            ) => this;
            return new Same(groups, size, this.prior);
          }
        }
      with: "}"
  loses-the-prior.2:
    - replace: |-
        const Same = this.constructor as new (groups: number, size: number) => this;
        return new Same(groups, size);
      with: return new Plan(groups, size) as this;
    - replace: |-
        override resize(groups: number, size: number): this {
            const Same = this.constructor as new (
              ...args: ConstructorParameters<typeof BayesianPlan>
            ) => this;
            return new Same(groups, size, this.prior);
          }
        }
      with: "}"
  names-the-class:
    - replace: |-
        const Same = this.constructor as new (
          ...args: ConstructorParameters<typeof BayesianPlan>
        ) => this;
        return new Same(groups, size, this.prior);
      with: return new BayesianPlan(groups, size, this.prior) as this;
  skips-the-constructor:
    - replace: |-
        const Same = this.constructor as new (groups: number, size: number) => this;
        return new Same(groups, size);
      with: |-
        const copy = Object.create(Object.getPrototypeOf(this));
        return Object.assign(copy, this, { groups, size });
    - replace: |-
        override resize(groups: number, size: number): this {
            const Same = this.constructor as new (
              ...args: ConstructorParameters<typeof BayesianPlan>
            ) => this;
            return new Same(groups, size, this.prior);
          }
        }
      with: "}"
  skips-the-constructor.2:
    - replace: |-
        override resize(groups: number, size: number): this {
          const Same = this.constructor as new (
            ...args: ConstructorParameters<typeof BayesianPlan>
          ) => this;
          return new Same(groups, size, this.prior);
      with: |-
        override resize(g: number, s: number): this {
          return Object.assign(super.resize(g, s), { prior: this.prior });
  typed-as-the-parent:
    - replace: |-
        resize(groups: number, size: number): this {
          const Same = this.constructor as new (groups: number, size: number) => this;
      with: |-
        resize(groups: number, size: number): Plan {
          const Same = this.constructor as new (groups: number, size: number) => this;
    - replace: "override resize(groups: number, size: number): this {"
      with: "override resize(groups: number, size: number): BayesianPlan {"
