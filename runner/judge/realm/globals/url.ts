// Each object here has a twin of Node's own class in the host, which does the work.
import { INSPECT, shownAs } from "./console.ts";
import { asText, viaHost } from "./host.ts";

const URL_FIELDS = "href origin protocol username password host hostname port pathname search hash";

type Pair = [name: string, value: string];

function call(owner: object, method: string, values: readonly unknown[]): unknown {
  const first = asText(values[0]);
  const second = asText(values[1]);
  return viaHost((host) => host.call(owner, method, Math.min(values.length, 2), first, second));
}

function pairsOf(owner: object): Pair[] {
  return JSON.parse(viaHost((host) => host.pairs(owner)));
}

/** Gives a class the members of its twin. */
function mirror(prototype: object, fields: string, methods: string): void {
  for (const name of fields.split(" ")) {
    Object.defineProperty(prototype, name, {
      get(this: object) {
        return viaHost((host) => host.get(this, name));
      },
      set(this: object, value: unknown) {
        const text = `${value}`;
        viaHost((host) => host.set(this, name, text));
      },
      enumerable: true,
    });
  }
  for (const name of methods.split(" ")) {
    function value(this: object, ...values: unknown[]): unknown {
      return call(this, name, values);
    }
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}

export class URLSearchParams {
  constructor(init: unknown = "") {
    const isText = Object(init) !== init;
    const query = isText ? `${init ?? ""}` : "";
    viaHost((host) => host.make(this, "URLSearchParams", query, undefined));
    if (isText) return;
    const pairs: Iterable<Iterable<unknown>> =
      Symbol.iterator in Object(init) ? Object(init) : Object.entries(Object(init));
    for (const pair of pairs) {
      const parts = typeof pair === "object" ? [...pair] : [];
      if (parts.length !== 2) throw new TypeError("Each query pair must be an iterable [name, value] tuple");
      call(this, "append", parts);
    }
  }

  [INSPECT](_depth: number, _options: object, inspect: (value: unknown) => string): string {
    const pairs = pairsOf(this).map(([name, value]) => `${inspect(name)} => ${inspect(value)}`);
    return pairs.length > 0 ? `URLSearchParams { ${pairs.join(", ")} }` : "URLSearchParams {}";
  }

  getAll(name: unknown): string[] {
    const wanted = `${name}`;
    return pairsOf(this).flatMap(([other, value]) => (other === wanted ? [value] : []));
  }

  /** Like Node's, it sees changes that are made on the way. */
  *entries(): Generator<Pair> {
    for (let index = 0; ; index++) {
      const pair: Pair | null = JSON.parse(viaHost((host) => host.pairs(this, index)));
      if (!pair) return;
      yield pair;
    }
  }

  *keys(): Generator<string> {
    for (const [name] of this.entries()) yield name;
  }

  *values(): Generator<string> {
    for (const [, value] of this.entries()) yield value;
  }

  [Symbol.iterator](): Generator<Pair> {
    return this.entries();
  }

  forEach(visit: (value: string, name: string, owner: this) => void, self?: unknown): void {
    for (const [name, value] of this.entries()) visit.call(self, value, name, this);
  }
}

export class URL {
  #searchParams: URLSearchParams | undefined;

  constructor(input: unknown, base?: unknown) {
    const text = `${input}`;
    const baseText = asText(base);
    viaHost((host) => host.make(this, "URL", text, baseText));
  }

  static canParse(input: unknown, base?: unknown): boolean {
    const text = `${input}`;
    const baseText = asText(base);
    return viaHost((host) => host.canParse(text, baseText));
  }

  [INSPECT](): object {
    return shownAs("URL", this, `${URL_FIELDS} searchParams`);
  }

  get searchParams(): URLSearchParams {
    if (this.#searchParams) return this.#searchParams;
    const searchParams = new URLSearchParams();
    viaHost((host) => host.shareSearchParams(this, searchParams));
    this.#searchParams = searchParams;
    return searchParams;
  }
}

mirror(URLSearchParams.prototype, "size", "append delete get has set sort toString");
mirror(URL.prototype, URL_FIELDS, "toString toJSON");
