// Not exported, so only this file can reach a target.
const targets = new WeakMap<Thermostat, number>();

function store(thermostat: Thermostat, degrees: number): void {
  if (Number.isNaN(degrees) || degrees < 5 || degrees > 30) {
    throw new RangeError(`${degrees} is out of range`);
  }
  targets.set(thermostat, degrees);
}

export class Thermostat {
  constructor(target: number) {
    store(this, target);
  }

  get target(): number {
    // The constructor has stored one, so this is never `undefined`.
    return Number(targets.get(this));
  }

  set target(degrees: number) {
    store(this, degrees);
  }

  turn(degrees: number): void {
    store(this, this.target + degrees);
  }
}
