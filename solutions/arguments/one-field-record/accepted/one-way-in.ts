export type Reading = { readonly bar: number };

export function reading({ bar }: Reading): Reading {
  // Every comparison with NaN is false, so saying what is allowed refuses it too.
  if (bar > 0 && bar < Number.POSITIVE_INFINITY) return { bar };
  throw new RangeError("Bar is out of range");
}

export function seaLevel(): Reading {
  return reading({ bar: 1 });
}

export function series(...pressures: readonly number[]): Reading[] {
  const readings: Reading[] = [];
  for (const bar of pressures) readings.push(reading({ bar }));
  return readings;
}
