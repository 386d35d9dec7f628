/** Remembers what `work` gave for the last few lists of arguments. Callers must not change the result. */
export function memoised<Arguments extends readonly (string | number)[], Result>(
  size: number,
  work: (...args: Arguments) => Result,
): (...args: Arguments) => Result {
  const recent: { readonly args: Arguments; readonly result: Result }[] = [];
  return (...args) => {
    const index = recent.findIndex((known) => known.args.every((arg, at) => arg === args[at]));
    const [entry = { args, result: work(...args) }] = index < 0 ? [] : recent.splice(index, 1);
    recent.unshift(entry);
    recent.splice(size);
    return entry.result;
  };
}
