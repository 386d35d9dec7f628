// Verdicts and probes print values in different styles, and both cut them short. This reads either, to compare them.

export interface Printed {
  readonly text: string;
  /** Absent for a primitive. An array's keys are its indexes. */
  readonly members?: ReadonlyMap<string, Printed>;
  readonly isList?: boolean;
  /** Some of it was left out. */
  readonly isCut?: boolean;
}

const TOKEN = /"(?:[^"\\]|\\.)*"?|=>|<\d+ [\w ,]*>|[[\]{},:]|[^\s[\]{},:"]+/g;
/** A function as a verdict prints it, or else a string, in which nothing is to be replaced. */
const FUNCTION = /"(?:[^"\\]|\\.)*"|\[Function(?: anonymous)?( \w+|)\]/g;
const CLOSING = /^[\]}]$/;
const DEEPEST = 12;

export function readPrinted(printed: string): Printed {
  const text = printed.replace(FUNCTION, (whole, name) =>
    whole.startsWith('"') ? whole : `function${name}`,
  );
  const tokens = [...text.matchAll(TOKEN)];
  let next = 0;
  const peek = (): string => tokens[next]?.[0] ?? "]";

  function readMembers(isList: boolean, depth: number): Omit<Printed, "text"> {
    const members = new Map<string, Printed>();
    let isCut = false;
    while (!CLOSING.test(peek())) {
      const first = read(depth + 1);
      const hasKey = peek() === ":" || peek() === "=>";
      if (hasKey) next++;
      if (hasKey) members.set(first.text.replace(/^["#]|"$/g, ""), read(depth + 1));
      else if (/^[…<]/.test(first.text)) isCut = true;
      else if (first.text) members.set(String(members.size), first);
      if (peek() === ",") next++;
    }
    const isClosed = next++ < tokens.length;
    return { members, isList, isCut: isCut || !isClosed };
  }

  function read(depth: number): Printed {
    const start = tokens[next]?.index ?? text.length;
    while (!/^([[\]{},:]|=>)$/.test(peek())) next++;
    const opens = /^[[{]$/.test(peek());
    if (opens && depth > DEEPEST) next = tokens.length;
    const inside = opens && depth <= DEEPEST ? readMembers(tokens[next++]?.[0] === "[", depth) : {};
    const own = text.slice(start, tokens[next]?.index).trim();
    return {
      isCut: own.includes("…") || /^\[(Object|Array)\]$|^\(getter\)$/.test(own),
      text: own,
      ...inside,
    };
  }

  const value = read(0);
  return next < tokens.length ? { text } : value;
}

/** False only where they can be seen to differ. Classes are not compared. */
export function mayEqual(a: Printed, b: Printed): boolean {
  const [own, other] = [a.members, b.members];
  if (!own || !other) return a.text === b.text || Boolean((a.isCut && !own) || (b.isCut && !other));
  if (a.isList !== b.isList) return false;
  if ((own.size < other.size && !a.isCut) || (other.size < own.size && !b.isCut)) return false;
  return [...own].every(([key, value]) => {
    const counterpart = other.get(key);
    return counterpart ? mayEqual(value, counterpart) : b.isCut;
  });
}

/** Like `mayEqual`, but false when either value was cut so short that nothing is left to compare. */
export function isSame(a: Printed, b: Printed): boolean {
  const isBlank = ({ isCut, members }: Printed): boolean => Boolean(isCut) && !members?.size;
  return !isBlank(a) && !isBlank(b) && mayEqual(a, b);
}

/** The keys that lead from `whole` to the nearest place that holds `part`. */
export function pathTo(part: Printed, whole: Printed, lastKey?: string): string[] | undefined {
  const places = [{ value: whole, path: [] as string[] }];
  for (const { value, path } of places) {
    if (isSame(value, part) && (lastKey === undefined || path.at(-1) === lastKey)) return path;
    for (const [key, member] of value.members ?? []) places.push({ value: member, path: [...path, key] });
  }
  return undefined;
}

/** The smallest part in which a result is wrong. */
export interface Difference {
  readonly got: Printed;
  readonly wanted: Printed;
  /** The field that holds it, unless it is an item of a list or the whole result. */
  readonly key: string | undefined;
  /** For a collection: an item or a field that it lacks, one that it should not have, or just another order. */
  readonly missing?: Printed | undefined;
  readonly extra?: Printed | undefined;
  readonly isReordered?: boolean;
  /** The `serial` of the call that gave it, where that is known. */
  readonly serial?: number;
}

function without(items: readonly Printed[], others: readonly Printed[]): Printed[] {
  const left = [...others];
  return items.filter((item) => {
    const index = left.findIndex((other) => mayEqual(item, other));
    return index < 0 || !left.splice(index, 1);
  });
}

/** The first item of a list that is out of place, and the later one that belongs there. */
export function swappedIn(got: Printed, wanted: Printed): [Printed, Printed] | undefined {
  const [own = [], right = []] = [got, wanted].map(({ members }) => [...(members?.values() ?? [])]);
  const index = own.findIndex((item, at) => right[at] && !mayEqual(item, right[at]));
  const [early, late] = [own[index], right[index]];
  // An item that was cut short may equal many others.
  const comesLater = (item: Printed, list: readonly Printed[]): boolean =>
    list
      .slice(index + 1)
      .some((other) => isSame(item, other) && item.text.includes("…") === other.text.includes("…"));
  return early && late && comesLater(early, right) && comesLater(late, own) ? [early, late] : undefined;
}

export function differenceOf(got: Printed, wanted: Printed, key?: string): Difference | undefined {
  if (mayEqual(got, wanted)) return undefined;
  const [own, right] = [got.members, wanted.members];
  if (!own || !right || got.isList !== wanted.isList) return { got, wanted, key };
  const [ownItems, rightItems] = [[...own.values()], [...right.values()]];
  const [[missing], [extra]] = [without(rightItems, ownItems), without(ownItems, rightItems)];
  // What seems to be missing from a list that was cut short may stand beyond the cut.
  const isReordered = got.isCut || wanted.isCut ? swappedIn(got, wanted) : !missing && !extra;
  if (got.isList && isReordered) return { got, wanted, key, isReordered: true };
  // A check may ask for only some of an object's fields.
  const isAligned =
    [...right.keys()].every((name) => own.has(name)) && (!got.isList || own.size === right.size);
  const inner = [...(isAligned ? own : [])]
    .map(([name, value]) =>
      differenceOf(value, right.get(name) ?? value, /^\d+$/.test(name) ? undefined : name),
    )
    .find((difference) => difference !== undefined);
  return inner ?? { got, wanted, key, missing, extra };
}

export function holdsPart(whole: { readonly text: string } | undefined, part: Printed): boolean {
  return whole !== undefined && pathTo(part, readPrinted(whole.text)) !== undefined;
}
