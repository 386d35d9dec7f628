import { posix } from "node:path";
import { unescape as unescapeUrl } from "node:querystring";
import { marked } from "marked";
import type { Exercise } from "./schemas.ts";

export interface PictureLink {
  readonly written: string;
  /** From the statement's folder. */
  readonly path: string;
}

const ELSEWHERE = /^([a-z][a-z0-9+.-]+:|\/\/|#|$)/i;

/** The pictures that a page takes from files, in Markdown or in HTML. */
export function pictureLinks(markdown: string): PictureLink[] {
  const links = new Set<string>();
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "image") links.add(token.href);
    if (token.type !== "html") return;
    for (const [, , source = ""] of token.raw.matchAll(/<img\b[^>]*?\ssrc=(["']?)(.*?)\1(?=[\s/]*>|\s)/gi))
      links.add(source);
  });
  return [...links]
    .filter((written) => !ELSEWHERE.test(written))
    .map((written) => ({
      written,
      path: posix.normalize(unescapeUrl(written.replace(/[?#].*/, "")).replaceAll("\\", "/")),
    }));
}

/** A sentence for each picture that the statement shows, and that a learner would not get. */
export function missingPictures({ statement, pictures = {} }: Exercise): string[] {
  return pictureLinks(statement)
    .filter(({ path }) => !Object.hasOwn(pictures, path))
    .map(
      ({ written }) =>
        `README.md shows the picture ${written}, which a learner will not get. Put it in the statement's folder or below, as PNG, JPEG, GIF, WebP or SVG, and spell its name exactly.`,
    );
}
