export type Reading = { bar: number };

export const reading = (fields: Reading) => {
  if (fields.bar > 0 && fields.bar < Number.POSITIVE_INFINITY) return { ...fields };
  throw new RangeError("Bar is out of range");
};

export function seaLevel() {
  return reading({ bar: 1 });
}

export function series(...pressures: readonly number[]) {
  const readings: Reading[] = [];
  for (const bar of Array.of(...pressures)) readings.push(reading({ bar }));
  return readings;
}
