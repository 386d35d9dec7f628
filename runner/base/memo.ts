/** Remembers what `work` gave for the last few lists of arguments. Callers must not change the result. */
export function memoised<Arguments extends readonly (string | number)[], Result>(
  size: number,
  work: (...args: Arguments) => Result,
): (...args: Arguments) => Result {
  let recent: { readonly args: Arguments; readonly result: Result }[] = [];
  return (...args) => {
    const known = recent.find((one) => one.args.every((arg, at) => arg === args[at]));
    const entry = known ?? { args, result: work(...args) };
    recent = [entry, ...recent.filter((one) => one !== entry)].slice(0, size);
    return entry.result;
  };
}
