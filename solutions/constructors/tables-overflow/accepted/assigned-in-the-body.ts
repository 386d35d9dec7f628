import { type Matrix, zeros } from "./given";

const TEAMS = 5;

/** A copy, so that the caller's later writes do not reach the season. */
function ownTable(given: Matrix | undefined): Matrix {
  return given ? structuredClone(given) : zeros(TEAMS, TEAMS);
}

export class Tables {
  readonly goals: Matrix;
  readonly fouls: Matrix;

  constructor(goals?: Matrix, fouls?: Matrix) {
    this.goals = ownTable(goals);
    this.fouls = ownTable(fouls);
  }
}
