version: 1
mistakes:
  copies-the-priors:
    - replace: this.#table = table;
      with: this.#table = structuredClone(table);
  forms-unite:
    - replace: |-
        export function means(list: readonly Distribution<"univariate">[]): number[];
        export function means(
          list: readonly Distribution<"multivariate">[],
        ): (readonly number[])[];
        export function means(list: readonly Distribution[]): Variates[Form][] {
      with: "export function means<F extends Form>(list: readonly Distribution<F>[]): Variates[F][] {"
  old-type-lingers:
    - replace: |-
        type Replaced<Table, Name extends string, Prior> = Omit<Table, Name> &
          Record<Name, Prior>;
      with: type Replaced<Table, Name extends string, Prior> = Table & Record<Name, Prior>;
  one-type-for-all:
    - replace: |-
        export function means(list: readonly Distribution<"univariate">[]): number[];
        export function means(
          list: readonly Distribution<"multivariate">[],
        ): (readonly number[])[];
      with: ""
  one-union-for-all-names:
    - replace: "get<Name extends keyof Table>(name: Name): Table[Name] {"
      with: "get(name: keyof Table): Table[keyof Table] {"
  shared-table:
    - replace: "const table = { ...this.#table, [name]: prior } as Replaced<Table, Name, Prior>;"
      with: |-
        const table = Object.assign(this.#table, { [name]: prior }) as Replaced<
          Table,
          Name,
          Prior
        >;
  trusts-the-types:
    - replace: |-
        const stray = list.find(({ form }) => form !== list[0].form);
        if (stray) {
          throw new TypeError(`cannot mix ${list[0].form} with ${stray.form} distributions`);
        }
      with: ""
