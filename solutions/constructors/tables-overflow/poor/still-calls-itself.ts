import { type Matrix, zeros } from "./given";

export class Tables {
  readonly goals: Matrix;
  readonly fouls: Matrix;

  constructor(goals?: Matrix, fouls?: Matrix) {
    const full =
      goals && fouls
        ? { goals, fouls }
        : new Tables(goals ?? zeros(5, 5), fouls ?? zeros(5, 5));
    this.goals = full.goals;
    this.fouls = full.fouls;
  }
}
