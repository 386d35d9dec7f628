import { clip } from "../../../base/printable.ts";
import type { Change, Held, Root, Scene, SceneObject, Slot } from "../../protocol/scene.ts";
import { builtOn, changes, type Named, slotsOf, storedOn, topVariables, visited } from "./changes.ts";
import { type Statement, statements } from "./check-hooks.ts";
import { isObject, type Member, shapeOf } from "./objects.ts";
import { inputs, originOf, print } from "./snapshots.ts";

const MOST_OBJECTS = 500;

/** A variable whose declaration was cut short cannot be read. */
function variablesOf(last: Statement | undefined): Named[] {
  try {
    return Object.entries(last?.variables() ?? {});
  } catch {
    return [];
  }
}

/** At the top level, the answer's own variables are the roots. */
export function sceneNow(recording: number): Scene {
  const met = new Set<object>();

  function held(value: unknown): Held {
    if (!isObject(value)) return print(value, 0);
    met.add(value);
    return shapeOf(value).id;
  }

  function describe(object: object, index: number): SceneObject {
    const { id, kind, name } = shapeOf(object);
    const { members, size } = index < MOST_OBJECTS ? slotsOf(object) : { members: [], size: 1 };
    const slot = ({ key, value, isAccessor }: Member): Slot => ({
      key,
      held: isAccessor ? "(getter)" : held(value),
      line: storedOn.get(object)?.get(key),
    });
    const noted = index < MOST_OBJECTS ? (changes.get(object) ?? []) : [];
    const origin = originOf(object, recording);
    return {
      id,
      kind,
      name,
      text: clip(print(object, 2), 80),
      slots: members.map(slot),
      isCut: size > members.length,
      madeOn: origin?.line,
      madeAt: origin?.during === "this-check" ? undefined : origin?.during,
      isInput: inputs.has(object),
      builtOn: builtOn.get(object),
      changes: noted.map(
        ({ through, line, before, recording: then }): Change => ({
          through,
          line,
          during: !before ? "building" : then === recording ? "this-check" : "earlier-check",
          before: before?.map(slot),
        }),
      ),
    };
  }

  const root = ([name, value]: Named): Root => ({ name, held: held(value) });
  const last = statements.at(-1);
  // A loop runs a declaration many times, and only its last run counts.
  const sources = last?.uses.flatMap(
    (name) => statements.findLast(({ declares }) => declares.includes(name)) ?? [],
  );
  const relevant = [...new Set([...(sources ?? []), ...(last ? [last] : [])])];
  const ids = (objects: readonly object[]): number[] => [...new Set(objects.map((one) => Number(held(one))))];
  const asked = last?.assertion;
  const questions = {
    assertion: asked && {
      ...asked,
      received: root(asked.received),
      expected: asked.expected && root(asked.expected),
    },
    roots: [
      ...(recording === 0 ? [...topVariables] : variablesOf(last)).map((named) => ({
        ...root(named),
        isAlias: last?.aliases.includes(named[0]) ?? false,
        isUsed: last?.uses.includes(named[0]) ?? false,
      })),
      ...(last?.results ?? []).map((named) => ({ ...root(named), isUsed: true })),
    ],
    compared: relevant.flatMap(({ compared }) => compared.map(([a, b]) => [root(a), root(b)] as const)),
    repeated: ids(relevant.flatMap(({ repeated }) => repeated)),
    found: ids(relevant.flatMap(({ found }) => found)),
    visited: visited.map(root),
  };
  const objects: SceneObject[] = [];
  // Describing an object adds those that it holds, so the nearest come first.
  for (const object of met)
    if (objects.length < 2 * MOST_OBJECTS) objects.push(describe(object, objects.length));
  return { ...questions, objects };
}
