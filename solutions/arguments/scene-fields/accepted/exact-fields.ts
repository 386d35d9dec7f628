import { Scene } from "./given";

/** The parameters, keyed by name instead of position. */
type Named<Params, Names> = {
  [At in keyof Params as At extends `${number}` & keyof Names
    ? Names[At] & string
    : never]: Params[At];
};

/** Refuses an unknown field even when the object is not a literal. */
type Exactly<Given, Wanted> = Given & Record<Exclude<keyof Given, keyof Wanted>, never>;

export function byName<
  Params extends unknown[],
  Instance,
  const Names extends { readonly [At in keyof Params]-?: string },
>(Class: new (...params: Params) => Instance, names: Names) {
  for (const [at, name] of names.entries()) {
    if (names.includes(name, at + 1))
      throw new Error(`two parameters are called ${name}`);
  }
  return <Given extends Named<Params, Names>>(
    fields: Exactly<Given, Named<Params, Names>>,
  ): Instance => {
    const values = names.map((name) => Reflect.get(fields, name));
    return Reflect.construct(Class, values);
  };
}

export const makeScene = byName(Scene, [
  "title",
  "width",
  "height",
  "samples",
  "near",
  "far",
]);
