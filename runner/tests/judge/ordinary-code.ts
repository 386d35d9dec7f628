// Function bodies whose result must be the same in the judge as in plain Node. `fails` gives what was thrown.

/** These must also compile. */
export const WITH_GLOBALS = [
  'const c = structuredClone(new RangeError("a", { cause: { n: -0 } })); return [c instanceof RangeError, c.message, c.cause];',
  "const a = [1, , -0]; a.length = 5; return structuredClone(Object.assign(a, { extra: 1n }));",
  "const o = { s: new Set<unknown>(), d: new Date(5), r: /a/gi, b: Object(1) }; o.s.add(o); const c = structuredClone(o); return [c.s.has(c), c.d, c.r, c.b];",
  "const b = new ArrayBuffer(8); const [x, y] = structuredClone([new Int16Array(b, 2, 2), new DataView(b)]); return [x, x.byteOffset, x.buffer === y.buffer, x.buffer === b];",
  "const b = new ArrayBuffer(8); return [structuredClone(b, { transfer: [b] }).byteLength, b.byteLength];",
  "class P { x = 1; get y() { return 2; } } return [structuredClone(new P()), structuredClone({ get z() { return 3; }, [Symbol()]: 1 }), structuredClone(JSON.parse('{\"__proto__\":1}'))];",
  'class Mine extends TypeError { name = "Mine"; own = 1; } const c = structuredClone(new Mine("m")); return [c.name, c.own, c instanceof TypeError];',
  "return [() => 1, Symbol(), new WeakMap(), Promise.resolve(), new Proxy({}, {}), [1].values(), new WeakRef(Math)].map((v) => fails(() => structuredClone({ v })));",
  'const bytes = new TextEncoder().encode("é😀\\ud800"); return [bytes, bytes instanceof Uint8Array, new TextDecoder().decode(bytes.subarray(2))];',
  'const into = new Uint8Array(3); return [new TextEncoder().encodeInto("aé😀", into), into];',
  'const d = new TextDecoder(); return [d.decode(Uint8Array.of(195), { stream: true }), d.decode(Uint8Array.of(169)), new TextDecoder("utf-16le").decode(Uint8Array.of(65, 0).buffer)];',
  'return [fails(() => new TextDecoder("none")), fails(() => new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.of(255)))];',
  'return [btoa("é"), atob("YQ"), fails(() => btoa("😀")), fails(() => atob("*"))];',
  'const u = new URL("../é?a=1#h", "HTTP://u:p@Bücher.example:80/x/y"); u.port = "81"; u.searchParams.append("a", "b c"); return [u.href, u.origin, String(u), JSON.stringify(u), u.searchParams.getAll("a")];',
  'return [fails(() => new URL("nope")), URL.canParse("a:b"), URL.name, String(new (class extends URL {})("a:b")), Object.prototype.toString.call(new URL("a:b"))];',
  'const p = new URLSearchParams({ b: "2", a: "1" }); p.sort(); p.set("c", "&"); p.delete("b"); return [[...p], p.size, p.get("z"), p.has("a"), String(new URLSearchParams([["k", "v"]])), Object.fromEntries(p)];',
  'const c = new AbortController(); const seen: unknown[] = []; c.signal.addEventListener("abort", (e) => seen.push(e.type, e.target === c.signal), { once: true }); c.signal.onabort = () => seen.push(2); c.abort(); c.abort(); return [seen, c.signal.reason instanceof DOMException, c.signal.reason.message, fails(() => c.signal.throwIfAborted())];',
  'const s = AbortSignal.timeout(1); await new Promise((done) => setTimeout(done, 20)); return [s.reason.name, AbortSignal.any([s]).aborted, AbortSignal.abort("why").reason];',
  'const t = new EventTarget(); t.addEventListener("a", { handleEvent: (e) => e.preventDefault() }); return [t.dispatchEvent(new Event("a", { cancelable: true })), Event.name, DOMException.name];',
];

export const PLAIN = [
  "const list: any = [1]; list[Symbol.iterator] = () => [7, 7, -0].values(); return [[...new Set(list)], [...new Set([, NaN, NaN])], [...new Set('aba')], new Set(null).size, [...new Map([[1, 2], [1, 3], [], { 0: 4, 1: 5 }] as any)], [...new Map(new Map([[1, 2]]))]];",
  "return [() => (Set as any)(), () => (Map as any)([]), () => new Set(1 as any), () => new Map([1] as any), () => new Map(['ab'] as any), () => new Map([null] as any)].map((make) => { try { return make(); } catch (error) { return String(error); } });",
  "class Odd extends Set { add(n: number) { return n % 2 ? super.add(n) : this; } } class Twice extends Map { set(k: any, v: number) { return super.set(k, v * 2); } } return [[...new Odd([1, 2, 3])], [...new Twice([[1, 2]])], new Odd() instanceof Set, (Odd as any)[Symbol.species] === Odd, new Map().constructor === Map, Map.name, Set.length, Object.keys(Set)];",
  "class V extends Array {} V.from = () => 1; V.of = 2; return [V.from(), V.of, Array.from([3])];",
  "class P extends Promise {} P.resolve = 1; class D extends Date {} D.now = 2; class O extends Object {} O.keys = 3; return [P.resolve, D.now, O.keys, new D(5) instanceof D];",
  'const r = /a/; r.exec = () => null; r.test = r.test.bind(r); const s = new String("a"); s.trim = 1; return [r.test("a"), s.trim];',
  "function* g() { yield 1; } const it = g(); it.next = () => ({ done: true }); it.return = 1; return [[...it], it.return];",
  'const m = new Map(); m.get = () => 1; m[Symbol.iterator] = () => [2].values(); const f = () => 0; f.call = 3; const e = new Error(); e.name = "N"; return [m.get(), [...m], f.call, String(e)];',
  "const o = Object.assign({}, { toString: 1, constructor: 2, hasOwnProperty: 3 }); return [o, Object.getOwnPropertyDescriptor(o, 'toString')];",
  "class L {} for (const k of ['map', 'push']) Object.defineProperty(L.prototype, k, Object.getOwnPropertyDescriptor(Array.prototype, k)); const l = new L(); l.push(1); return [l.length, typeof Object.getOwnPropertyDescriptors(Math).abs.value];",
  "const [m, c, j] = [Math, console, JSON].map((o) => Object.create(o)); m.floor = 1; c.log = 2; j.parse = 3; return [m.floor, c.log, j.parse, Reflect.set(Object.freeze({}), 'toString', 1), fails(() => { Object.freeze([]).map = 1; })];",
  "return [new AbortController().signal, new TextEncoder(), new Event('a')].map((o) => Object.prototype.toString.call(o));",
  "globalThis.mine = 1; const seen = mine; delete globalThis.mine; return [seen, typeof mine];",
  "const limit = Error.stackTraceLimit; Error.stackTraceLimit = 0; const { stack } = new Error('a'); Error.stackTraceLimit = limit; return stack;",
  "const o = { a: 1, b: 2 }; delete o.a; Reflect.deleteProperty(o, 'b'); return [o, JSON.parse('[1,2]', (k, v) => (v === 1 ? undefined : v))];",
  "return [Date.name, Date.length, new Date(0).constructor === Date, typeof Date(), +new Date(2020, 1), +new Date(undefined), Date.UTC(2000), Object.prototype.toString.call(new Date())];",
  "const keys = []; for (const k in Object.create([1])) keys.push(k); return [keys, Object.getPrototypeOf([]) === Array.prototype, [].constructor === Array, Array.prototype.slice.call('ab')];",
  "const order = []; setTimeout(() => order.push(1), 2); const id = setTimeout(() => order.push(0), 1); clearTimeout(id); queueMicrotask(() => order.push(2)); await null; order.push(3); await new Promise((done) => setTimeout(done, 30)); return order;",
  "async function* g() { yield 1; yield 2; } const all = []; for await (const n of g()) all.push(n); return [all, await Promise.allSettled([Promise.reject(1)]), await Promise.any([2])];",
  "class A { static #n = 1; static { A.m = A.#n; } #p = 2; static has(o) { return #p in o; } } return [A.m, A.has(new A()), A.has({}), fails(() => A())];",
  "enum E { A, B } class P { constructor(public x = E.B) {} } return [E, new P()];",
  "const p = new Proxy({}, { get: (_, k) => k, has: () => true }); return [p.a, 'b' in p, Reflect.ownKeys(class { static a() {} }), Reflect.construct(Map, [], Set) instanceof Set];",
  "return [[3, 1, 2].toSorted(), [1, [2, [3]]].flat(9), [1, 2].with(0, 5), [1, 2].findLast((n) => n), new Int8Array([200]).map((n) => n + 1)];",
  "return ['aXb'.replace(/(?<x>x)/i, '[$<x>]'), [...'a1b2'.matchAll(/\\d/g)].map((m) => m.index), /a/d.exec('ba').indices[0], RegExp.lastMatch, 'é'.normalize('NFD').length];",
  "return [['b', 'a', 'Z'].sort((a, b) => a.localeCompare(b)), 'a2'.localeCompare('a10', undefined, { numeric: true }), (1234.5).toLocaleString('de'), new Intl.ListFormat('en').format(['a', 'b'])];",
  "return [2n ** 70n, 0.1 + 0.2, (255).toString(16), Math.hypot(3, 4), String.raw`a\\n`, null ?? 1, Symbol.for('a').description, new WeakRef(Math).deref() === Math];",
  "return [fails(() => { Object.freeze([]).push(1); }), fails(() => null.a), fails(() => new Array(-1)), fails(() => { undeclared = 1; }), fails(function f() { f(); })];",
];

/** Each makes V8 give up a fast path, after which the judge starts again with more members locked. */
export const OFF_THE_FAST_PATHS = [
  "const it = [1].values(); it.next = () => ({ done: true }); const a = [1]; a[Symbol.iterator] = () => it; return [...a];",
  "const a = [1]; a.constructor = Map; const t = new Int8Array(1); t.constructor = 1; const r = /a/; r.constructor = 2; return [a.constructor.name, t.constructor, r.constructor];",
  "return [new Map([[1, 2]]).keys(), new Set([1]).values(), 'a'[Symbol.iterator]()].map((it) => { it.next = () => ({ done: true }); return [...it]; });",
];
