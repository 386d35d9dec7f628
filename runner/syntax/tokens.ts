import jsTokens from "js-tokens";

export interface Token {
  readonly text: string;
  readonly start: number;
  readonly isName: boolean;
}

/** Without comments and white space. */
export function tokensOf(source: string): Token[] {
  let end = 0;
  return [...jsTokens(source)].flatMap(({ type, value }) => {
    end += value.length;
    if (/Comment|WhiteSpace|LineTerminator/.test(type)) return [];
    return { text: value, start: end - value.length, isName: type === "IdentifierName" };
  });
}

/** Equal for code that differs only in layout, comments, quotes and optional punctuation. */
export function essenceOf(source: string): string {
  return tokensOf(source)
    .filter(({ text }) => text !== ";" && text !== ",")
    .map(({ text }) => text.replace(/^'(.*)'$/, '"$1"'))
    .join(" ");
}
