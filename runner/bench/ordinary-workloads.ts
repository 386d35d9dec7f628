const ROW = "const row = Array.from({ length: 500 }, (_, i) => i);";

/** Plain JavaScript that takes Node roughly a tenth of a second. */
export const WORKLOADS: Record<string, string> = {
  "row.slice(1)": `${ROW} for (let i = 0; i < 5e5; i++) sum += row.slice(1).length;`,
  "[...row]": `${ROW} for (let i = 0; i < 5e5; i++) sum += [...row].length;`,
  "a[i] = x":
    "for (let i = 0; i < 3e4; i++) { const a = new Array(1000); for (let j = 0; j < 1000; j++) a[j] = j; sum += a[i % 1000]; }",
  "push, map, filter": `${ROW} for (let i = 0; i < 1e4; i++) { const a = []; for (const n of row) a.push(n); sum += a.map((n) => n + 1).filter((n) => n % 2).length; }`,
  "Map and Set":
    "for (let i = 0; i < 3e5; i++) sum += new Set([1, 2, i]).size + [...new Map([[i, 1]]).keys()].length;",
  objects: "for (let i = 0; i < 5e4; i++) sum += Object.keys({ ...{ a: i, b: 2 }, c: 3 }).length;",
  strings:
    'for (let i = 0; i < 3e5; i++) sum += ("a,b," + i).split(",").join("-").length + [..."abc"].length;',
  "regular expressions":
    'for (let i = 0; i < 2e5; i++) sum += "a b c d e".replace(/ /g, "-").split(/-/).length;',
  "sorting with localeCompare":
    'const words = Array.from({ length: 500 }, (_, i) => "w" + ((i * 7919) % 500)); for (let i = 0; i < 300; i++) sum += words.toSorted((a, b) => a.localeCompare(b)).length;',
  "typed arrays":
    "const a = new Float64Array(100); for (let i = 0; i < 2e5; i++) sum += a.slice(1).fill(i).length;",
  "Math and static methods":
    "for (let i = 0; i < 3e7; i++) if (Number.isInteger(i)) sum += Math.floor(Math.abs(i) / 2) & 1;",
  "classes and their methods":
    "class V { constructor(x, y) { this.x = x; this.y = y; } plus(o) { return new V(this.x + o.x, this.y + o.y); } times(k) { return new V(this.x * k, this.y * k); } dot(o) { return this.x * o.x + this.y * o.y; } } for (let i = 0; i < 2e7; i++) sum += new V(i & 7, 1).plus(new V(2, 3)).times(2).dot(new V(1, -1)) & 1;",
  promises: "for (let i = 0; i < 4e5; i++) sum += await Promise.resolve(i).then((n) => n + 1);",
  dates: "for (let i = 0; i < 1e6; i++) sum += new Date(i * 1e7).getUTCDay();",
  structuredClone:
    "for (let i = 0; i < 2e4; i++) sum += structuredClone({ a: [1, 2, { b: i }], m: new Map([[1, 2]]) }).a.length;",
  "URL and TextEncoder":
    'for (let i = 0; i < 4e4; i++) sum += new TextEncoder().encode(new URL("/a?b=" + i, "http://c").href).length;',
  "writing to a typed array":
    "const a = new Uint8Array(1000); for (let i = 0; i < 1e5; i++) { for (let j = 0; j < a.length; j++) a[j] = j; sum += a[5]; }",
  "a[i] = x beside a delete":
    "for (let i = 0; i < 5e4; i++) { const a = new Array(1000); for (let j = 0; j < 1000; j++) a[j] = j; const o = { a }; delete o.a; sum += a[5]; }",
  "copying a Set": `${ROW} const set = new Set(row); for (let i = 0; i < 1e4; i++) sum += new Set(set).size;`,
  "a subclass of Map":
    "class Tally extends Map { bump(key) { this.set(key, (this.get(key) ?? 0) + 1); } } for (let i = 0; i < 3e5; i++) { const t = new Tally(); for (let j = 0; j < 10; j++) t.bump(j & 3); sum += t.size; }",
  "throwing a subclass of Error":
    'class Refusal extends Error { constructor() { super("no"); this.name = "Refusal"; } } for (let i = 0; i < 3e4; i++) try { throw new Refusal(); } catch { sum++; }',
  "Promise.all": `${ROW} for (let i = 0; i < 2e3; i++) sum += (await Promise.all(row.map(async (n) => n))).length;`,
  URLSearchParams: `${ROW} const query = new URLSearchParams(row.map((n) => ["n", n])); for (let i = 0; i < 2e3; i++) for (const [, value] of query) sum += value.length;`,
  events:
    'const target = new EventTarget(); target.addEventListener("a", () => sum++); for (let i = 0; i < 6e5; i++) target.dispatchEvent(new Event("a"));',
};
