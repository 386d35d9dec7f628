// What the types of spies take from a library that ES2023 lacks.
export type Disposable = object;
