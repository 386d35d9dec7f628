version: 1
mistakes:
  loose-types:
    - replace: import { type Matrix, zeros } from "./given";
      with: import { zeros } from "./given";
    - replace: |-
        readonly goals: Matrix = zeros(TEAMS, TEAMS),
        readonly fouls: Matrix = zeros(TEAMS, TEAMS),
      with: |-
        readonly goals: unknown[][] = zeros(TEAMS, TEAMS),
        readonly fouls: unknown[][] = zeros(TEAMS, TEAMS),
  made-once:
    - replace: const TEAMS = 5;
      with: |-
        const NO_GOALS = zeros(5, 5);
        const NO_FOULS = zeros(5, 5);
    - replace: |-
        readonly goals: Matrix = zeros(TEAMS, TEAMS),
        readonly fouls: Matrix = zeros(TEAMS, TEAMS),
      with: |-
        readonly goals: Matrix = NO_GOALS,
        readonly fouls: Matrix = NO_FOULS,
  made-once.2:
    - replace: "const TEAMS = 5;"
      with: |-
        const TEAMS = 5;
        const NO_FOULS = zeros(TEAMS, TEAMS);
    - replace: "readonly fouls: Matrix = zeros(TEAMS, TEAMS),"
      with: "readonly fouls: Matrix = arguments.length === 0 ? zeros(TEAMS, TEAMS) : NO_FOULS,"
