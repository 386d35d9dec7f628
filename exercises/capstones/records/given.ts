export const isNumber = (value: unknown): value is number => typeof value === "number";

export const isText = (value: unknown): value is string => typeof value === "string";

export const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every(isText);
