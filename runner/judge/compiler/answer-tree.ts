// An answer's syntax as the compiler itself reads it, so that the rules and the compiler can never disagree.
import { type Node, type SourceFile, SyntaxKind } from "typescript/ast";
import type { Span } from "../../syntax/nodes.ts";

const HOLDS_TEXT = new Set([
  SyntaxKind.StringLiteral,
  SyntaxKind.RegularExpressionLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.TemplateHead,
  SyntaxKind.TemplateMiddle,
  SyntaxKind.TemplateTail,
]);

export interface Comment extends Span {
  /** With its opening and closing marks. */
  readonly text: string;
}

export class AnswerTree {
  /** Every node, outermost first. */
  readonly nodes: readonly Node[];

  constructor(
    readonly text: string,
    readonly file: SourceFile,
  ) {
    // Not recursive, because an answer may nest deeply.
    const nodes: Node[] = [file];
    for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
    this.nodes = nodes;
  }

  startOf(node: Node): number {
    return node.getStart(this.file);
  }

  /** Strings, regular expressions and the texts of templates. */
  literals(): Span[] {
    return this.nodes
      .filter(({ kind }) => HOLDS_TEXT.has(kind))
      .map((node) => ({ start: this.startOf(node), end: node.end }));
  }

  /** The tree leaves comments out. With the literals blanked, whatever looks like one is one. */
  comments(): Comment[] {
    const characters = this.text.split("");
    for (const { start, end } of this.literals()) characters.fill(" ", start, end);
    const code = characters.join("").replace(/^#!.*/, (line) => " ".repeat(line.length));
    return [...code.matchAll(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g)].map(({ 0: text, index: start }) => ({
      text,
      start,
      end: start + text.length,
    }));
  }
}
