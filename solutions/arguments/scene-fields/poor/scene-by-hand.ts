import { Scene } from "./given";

type NamesFor<Params> = { readonly [At in keyof Params]-?: string };

type Named<Params, Names extends NamesFor<Params>> = {
  [At in keyof Params as At extends `${number}` ? Names[At] : never]: Params[At];
};

export function byName<
  Params extends unknown[],
  Instance,
  const Names extends NamesFor<Params>,
>(
  Class: new (...params: Params) => Instance,
  names: Names,
): (fields: Named<Params, Names>) => Instance {
  const repeated = names.find((name, at) => names.indexOf(name) !== at);
  if (repeated !== undefined) throw new Error(`the name ${repeated} is repeated`);
  return (fields: Record<string, unknown>) =>
    new Class(...(names.map((name) => fields[name]) as Params));
}

export const makeScene = (f: {
  title: string;
  width: number;
  height: number;
  samples: number;
  near: number;
  far: number;
}) => new Scene(f.title, f.width, f.height, f.samples, f.near, f.far);
