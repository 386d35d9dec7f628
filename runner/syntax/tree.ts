import type { File, Node } from "@babel/types";
import { childrenOf, parseTypeScript, spanOf } from "./nodes.ts";

/** A file's text and syntax, with the way up from each node. */
export class Tree {
  /** Every node, outermost first. */
  readonly nodes: readonly Node[];
  readonly #parents = new Map<Node, Node>();

  constructor(
    readonly text: string,
    readonly file: File,
  ) {
    const nodes: Node[] = [file.program];
    for (const node of nodes) {
      for (const child of childrenOf(node)) {
        this.#parents.set(child, node);
        nodes.push(child);
      }
    }
    this.nodes = nodes;
  }

  /** For an author's own files. Throws when the text cannot be parsed. */
  static of(text: string): Tree {
    return new Tree(text, parseTypeScript(text));
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  /** Innermost first. */
  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    for (let above = this.parentOf(node); above; above = this.parentOf(above)) ancestors.push(above);
    return ancestors;
  }

  textOf(node: Node): string {
    const { start, end } = spanOf(node);
    return this.text.slice(start, end);
  }

  /** The node's text without its comments. */
  codeOf(node: Node): string {
    const { start, end } = spanOf(node);
    return (this.file.comments ?? [])
      .map(spanOf)
      .filter((comment) => start <= comment.start && comment.end <= end)
      .reduceRight(
        (code, cut) => code.slice(0, cut.start - start) + code.slice(cut.end - start),
        this.textOf(node),
      );
  }
}
