import type { Node } from "@babel/types";
import { calleeName } from "../../syntax/call-chain.ts";
import { Tree } from "../../syntax/tree.ts";

const DEFINER = /^(describe|suite|test|it)\b/;
const MAY_SKIP = /\.(skip|todo|skipIf|runIf)\b/;

function hasSkipOption(options: Node | undefined): boolean {
  return (
    options?.type === "ObjectExpression" &&
    options.properties.some(
      (one) => one.type === "ObjectProperty" && /^(skip|todo)$/.test(calleeName(one.key) ?? ""),
    )
  );
}

/** What to tell the author of the tests in `sources` that are skipped, and so are not among `checks`. */
export function skippedNotes(sources: readonly string[], checks: readonly string[]): string[] {
  const titles = sources.flatMap((source) => {
    const tree = Tree.of(source);
    return tree.nodes.flatMap((node) => {
      if (node.type !== "CallExpression") return [];
      const [callee, [title, second]] = [calleeName(node.callee) ?? "", node.arguments];
      const maySkip = MAY_SKIP.test(callee) || hasSkipOption(second) || second === undefined;
      const isTitle = title?.type === "StringLiteral" || title?.type === "TemplateLiteral";
      if (!DEFINER.test(callee) || !maySkip || !isTitle || /\.(each|for)$/.test(tree.textOf(node.callee)))
        return [];
      return title.type === "StringLiteral" ? title.value : tree.textOf(title).slice(1, -1);
    });
  });
  const dropped = titles.filter((title) => !checks.some((name) => name.split(" > ").includes(title)));
  const list = dropped.map((title) => `\n  - ${title}`).join("");
  return list
    ? [`These tests are skipped, so they are no checks. To make one count, remove what skips it:${list}`]
    : [];
}
