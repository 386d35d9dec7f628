import { join } from "node:path";
import { kata, packOf, read, root, scratch, startKata, write } from "../kata.ts";
import { mistakeOf } from "../mistakes.ts";

export const ID = "person-or-shoe";
export const known = (name) => read(root, "solutions/constructors", ID, name);
export const SOLUTION = known("solution.ts");
export const MISTAKE = mistakeOf(ID, "refuses-zero");
export const STARTER = read(root, "exercises/constructors", ID, "starter.ts");

/** A pack of two exercises, a workspace that is yet to be made, and the command aimed at both. */
export function learner() {
  const home = scratch();
  const pack = packOf(join(home, "pack"), `constructors/${ID}`, "proofs/two-definitions");
  const workspace = join(home, "my work");
  const options = ["--pack", pack, "--workspace", workspace];
  const answer = join(workspace, "constructors", ID, `${ID}.ts`);
  const run = (...args) => kata([...args, ...options], { cwd: home });
  return {
    home,
    pack,
    workspace,
    options,
    answer,
    run,
    progress: join(workspace, ".kata/progress.json"),
    start: (...args) => startKata([...args, ...options], { cwd: home }),
    save: (text) => write(answer, text),
    listed: async () => (await run("list", "--json")).json().exercises,
  };
}
