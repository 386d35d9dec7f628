version: 1
mistakes:
  copies-the-matrix:
    - replace: return { point, matrix };
      with: "return { point, matrix: structuredClone(matrix) };"
  copies-the-row-list:
    - replace: return { point, matrix };
      with: "return { point, matrix: [...matrix] };"
  forgets-the-point:
    - replace: "export function nest<P>(inner: Frame<P>): Frame<Frame<P>> {"
      with: "export function nest(inner: Frame<unknown>): Frame<Frame<unknown>> {"
  frozen-matrix:
    - replace: "export function frame<P>(point: P, matrix: Matrix): Frame<P> {"
      with: |-
        export function frame<P>(point: P, matrix: Matrix): Frame<P> {
          Object.freeze(matrix);
  nests-a-bare-matrix:
    - replace: "export function nest<P>(inner: Frame<P>): Frame<Frame<P>> {"
      with: "export function nest<F extends { matrix: Matrix }>(inner: F): Frame<F> {"
  not-the-inner-frame:
    - replace: return frame(inner, inner.matrix);
      with: return frame({ ...inner }, inner.matrix);
