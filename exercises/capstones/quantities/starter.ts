// TODO: design the library. Only these five names are fixed.

export type Quantity<_U> = unknown;

export const quantity: unknown = undefined;
export const convert: unknown = undefined;
export const add: unknown = undefined;
export const scale: unknown = undefined;
