import type { Matrix } from "./given";

export class Frame<P> {
  // A private field keeps look-alike objects from passing as frames.
  readonly #matrix: Matrix;

  constructor(
    readonly point: P,
    matrix: Matrix,
  ) {
    this.#matrix = matrix;
  }

  get matrix(): Matrix {
    return this.#matrix;
  }
}

export const frame = <P>(point: P, matrix: Matrix): Frame<P> => new Frame(point, matrix);

export const nest = <F extends Frame<unknown>>(inner: F): Frame<F> =>
  new Frame(inner, inner.matrix);
