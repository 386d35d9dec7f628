// A URL has a twin of Node's own class in the host, which parses it. Its parameters are a list that is kept here.
import { lockDeeply } from "../../v8/lock.ts";
import { INSPECT, shownAs } from "./console.ts";
import { asText, viaHost, wellFormed } from "./host.ts";

const FIELDS = "href origin protocol username password host hostname port pathname search hash";

type Pair = readonly [name: string, value: string];

/** The pairs of a URLSearchParams, which its URL also reads and writes. */
interface Query {
  pairs: Pair[];
  /** They have changed since the twin of the URL was told. */
  isAhead: boolean;
}

let queryOf: (parameters: URLSearchParams) => Query;

function pairsIn(init: unknown): Pair[] {
  if (Object(init) !== init) {
    const text = `${init ?? ""}`;
    return text === "" ? [] : JSON.parse(viaHost((host) => host.parseQuery(text)));
  }
  const pairs: Pair[] = [];
  for (const pair of Symbol.iterator in Object(init) ? Object(init) : Object.entries(Object(init))) {
    const parts = typeof pair === "object" && pair !== null ? [...pair] : [];
    if (parts.length !== 2) throw new TypeError("Each query pair must be an iterable [name, value] tuple");
    pairs.push([wellFormed(parts[0]), wellFormed(parts[1])]);
  }
  return pairs;
}

function encoded(text: string): string {
  if (/^[\w*.-]*$/.test(text)) return text;
  return encodeURIComponent(text).replace(/%20|[!'()~]/g, (found) =>
    found === "%20" ? "+" : `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

function textOf({ pairs }: Query): string {
  return pairs.map(([name, value]) => `${encoded(name)}=${encoded(value)}`).join("&");
}

function matching(name: unknown, value?: unknown): (pair: Pair) => boolean {
  const wanted = wellFormed(name);
  const wantedValue = value === undefined ? undefined : wellFormed(value);
  return (pair) => pair[0] === wanted && (wantedValue === undefined || pair[1] === wantedValue);
}

/** Like Node's, it sees changes that are made on the way, and goes on after a loop has left it. */
class PairIterator<Item> {
  readonly #query: Query;
  readonly #itemOf: (pair: Pair) => Item;
  #index = 0;

  static {
    Object.defineProperty(PairIterator.prototype, Symbol.toStringTag, { value: "URLSearchParams Iterator" });
    lockDeeply([PairIterator]);
  }

  constructor(query: Query, itemOf: (pair: Pair) => Item) {
    this.#query = query;
    this.#itemOf = itemOf;
  }

  next(): IteratorResult<Item> {
    const pair = this.#query.pairs[this.#index];
    if (!pair) return { value: undefined, done: true };
    this.#index++;
    return { value: this.#itemOf(pair), done: false };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export class URLSearchParams {
  readonly #query: Query;

  static {
    queryOf = (parameters) => parameters.#query;
  }

  constructor(init: unknown = "") {
    this.#query = { pairs: pairsIn(init), isAhead: false };
  }

  [INSPECT](_depth: number, _options: object, inspect: (value: unknown) => string): string {
    const pairs = this.#query.pairs.map(([name, value]) => `${inspect(name)} => ${inspect(value)}`);
    return pairs.length > 0 ? `URLSearchParams { ${pairs.join(", ")} }` : "URLSearchParams {}";
  }

  get size(): number {
    return this.#query.pairs.length;
  }

  get(name: unknown): string | null {
    const matches = matching(name);
    return this.#query.pairs.find(matches)?.[1] ?? null;
  }

  getAll(name: unknown): string[] {
    const matches = matching(name);
    return this.#query.pairs.filter(matches).map(([, value]) => value);
  }

  has(name: unknown, value?: unknown): boolean {
    const matches = matching(name, value);
    return this.#query.pairs.some(matches);
  }

  append(name: unknown, value: unknown): void {
    const pair: Pair = [wellFormed(name), wellFormed(value)];
    this.#change().pairs.push(pair);
  }

  delete(name: unknown, value?: unknown): void {
    const matches = matching(name, value);
    this.#change().pairs = this.#query.pairs.filter((pair) => !matches(pair));
  }

  set(name: unknown, value: unknown): void {
    const pair: Pair = [wellFormed(name), wellFormed(value)];
    const query = this.#change();
    const first = query.pairs.findIndex(([other]) => other === pair[0]);
    if (first >= 0) query.pairs = query.pairs.filter(([other], index) => index <= first || other !== pair[0]);
    query.pairs[first >= 0 ? first : query.pairs.length] = pair;
  }

  sort(): void {
    this.#change().pairs.sort(([a], [b]) => Number(a > b) - Number(a < b));
  }

  toString(): string {
    return textOf(this.#query);
  }

  entries(): PairIterator<Pair> {
    return new PairIterator(this.#query, (pair) => [pair[0], pair[1]]);
  }

  keys(): PairIterator<string> {
    return new PairIterator(this.#query, (pair) => pair[0]);
  }

  values(): PairIterator<string> {
    return new PairIterator(this.#query, (pair) => pair[1]);
  }

  [Symbol.iterator](): PairIterator<Pair> {
    return this.entries();
  }

  forEach(visit: (value: string, name: string, owner: this) => void, self?: unknown): void {
    for (const [name, value] of this.entries()) visit.call(self, value, name, this);
  }

  #change(): Query {
    this.#query.isAhead = true;
    return this.#query;
  }
}

export class URL {
  #searchParams: URLSearchParams | undefined;
  /** What the twin has said since it last changed. */
  #fields: Record<string, unknown> = {};

  static {
    for (const name of FIELDS.split(" ")) {
      function get(this: URL): unknown {
        return this.#read(name);
      }
      function set(this: URL, value: unknown): void {
        const text = `${value}`;
        this.#catchUp();
        this.#write(name, text);
        if (this.#searchParams && (name === "search" || name === "href"))
          queryOf(this.#searchParams).pairs = pairsIn(this.#read("search"));
      }
      Object.defineProperty(URL.prototype, name, { get, set, enumerable: true });
    }
  }

  constructor(input: unknown, base?: unknown) {
    const text = `${input}`;
    const baseText = asText(base);
    viaHost((host) => host.makeUrl(this, text, baseText));
  }

  static canParse(input: unknown, base?: unknown): boolean {
    const text = `${input}`;
    const baseText = asText(base);
    return viaHost((host) => host.canParse(text, baseText));
  }

  [INSPECT](): object {
    return shownAs("URL", this, `${FIELDS} searchParams`);
  }

  get searchParams(): URLSearchParams {
    this.#searchParams ??= new URLSearchParams(this.#read("search"));
    return this.#searchParams;
  }

  toString(): unknown {
    return this.#read("href");
  }

  toJSON(): unknown {
    return this.#read("href");
  }

  #read(name: string): unknown {
    this.#catchUp();
    this.#fields[name] ??= viaHost((host) => host.get(this, name));
    return this.#fields[name];
  }

  #write(name: string, text: string): void {
    this.#fields = {};
    viaHost((host) => host.set(this, name, text));
  }

  #catchUp(): void {
    const query = this.#searchParams && queryOf(this.#searchParams);
    if (!query?.isAhead) return;
    query.isAhead = false;
    this.#write("search", textOf(query));
  }
}
