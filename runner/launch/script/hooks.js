// A workspace may lie anywhere, with no package.json above it and no libraries in reach.

/** Takes fast-check from the runner's own packages. @type {import("node:module").ResolveHook} */
export function resolve(specifier, context, next) {
  return next(specifier, specifier === "fast-check" ? { ...context, parentURL: import.meta.url } : context);
}

/** An answer is a module, as in the judge, so it is strict and may await. @type {import("node:module").LoadHook} */
export function load(url, context, next) {
  return next(url, /\.ts(\?|$)/.test(url) ? { ...context, format: "module" } : context);
}
