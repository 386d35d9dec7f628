// The JSON that an author's tests import, and the pictures of their statement, which come along with them.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Attachments, readData, readPicture } from "../../catalog/attachments.ts";
import { pictureLinks } from "../../catalog/picture-links.ts";
import { DATA_FILE, PICTURE_FILE } from "../../catalog/schemas.ts";
import { spanOf } from "../../syntax/nodes.ts";
import { Tree } from "../../syntax/tree.ts";
import { nothingWritten, type Originals } from "./adapt-sources.ts";
import { edited } from "./edited.ts";
import { importsOf } from "./import-lines.ts";
import type { SourceFile } from "./split-tests.ts";

/** Gives each file a name of its own within the exercise, wherever it came from. */
function namer(allowed: RegExp): (path: string) => string {
  const names = new Map<string, string>();
  return (path) => {
    const plain = basename(path).replace(/[^\w.-]+/g, "-");
    let name = names.get(path) ?? plain;
    const isTaken = (): boolean =>
      [...names.values()].some((other) => other.toLowerCase() === name.toLowerCase());
    for (let copy = 2; !names.has(path) && (isTaken() || !allowed.test(name)); copy++)
      name = `${copy}-${plain}`;
    names.set(path, name);
    return name;
  };
}

/** The files with each import of JSON pointing beside them. What only the hidden tests import stays hidden. */
export function withData(originals: Originals): { originals: Originals } & Attachments {
  const nameOf = namer(DATA_FILE);
  const data: Record<string, string> = {};
  const hiddenData: Record<string, string> = {};
  function adapt(file: SourceFile, into: Record<string, string>): SourceFile {
    const tree = Tree.of(file.text);
    const edits = importsOf(tree)
      .filter(({ source }) => /^\..*\.json$/.test(source.value))
      .map(({ source, loc }) => {
        const path = resolve(dirname(file.path), source.value);
        if (!existsSync(path))
          throw nothingWritten([
            `${file.path}:${loc?.start.line}: there is no file ${path}. Check that path.`,
          ]);
        const name = nameOf(path);
        if (data[name] === undefined) into[name] = readData(path);
        return { ...spanOf(source), text: `"./${name}"` };
      });
    return { ...file, text: edited(tree, edits) };
  }
  const { starter, solution, tests, given, hidden } = originals;
  return {
    originals: {
      starter: adapt(starter, data),
      solution: adapt(solution, data),
      tests: tests && adapt(tests, data),
      given: given && adapt(given, data),
      hidden: hidden && adapt(hidden, hiddenData),
    },
    data,
    hiddenData,
  };
}

/** The statement with each picture beside it. One that cannot be found is left for `verify` to report. */
export function withPictures({ path, text }: SourceFile): { statement: string } & Attachments {
  const nameOf = namer(PICTURE_FILE);
  const pictures: Record<string, string> = {};
  let statement = text;
  for (const link of pictureLinks(text)) {
    const source = link.path.startsWith("/") ? link.path : join(dirname(path), link.path);
    if (!PICTURE_FILE.test(basename(source)) || !existsSync(source)) continue;
    const name = nameOf(resolve(source));
    pictures[name] = readPicture(source);
    const pieces = statement.split(link.written);
    statement = pieces.reduce(
      (all, piece) => all + (/([("'<=]|\]: *)$/.test(all) ? name : link.written) + piece,
    );
  }
  return { statement, pictures };
}
