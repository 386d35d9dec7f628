version: 1
mistakes:
  appends-by-recursion:
    - replace: return wrapRound(back, toArray(front));
      with: |-
        if (front === null) return back;
        return { value: front.value, inner: append(front.inner, back) };
  builds-by-recursion:
    - replace: return values.reduceRight<Chain<T>>((inner, value) => ({ value, inner }), core);
      with: |-
        const from = (index: number): Chain<T> =>
          index === values.length ? core : { value: values[index], inner: from(index + 1) };
        return from(0);
  copies-the-back:
    - replace: return wrapRound(back, toArray(front));
      with: return fromArray([...toArray(front), ...toArray(back)]);
  drops-the-last-link:
    - replace: for (let link = chain; link !== null; link = link.inner) values.push(link.value);
      with: for (let link = chain; link?.inner; link = link.inner) values.push(link.value);
  inside-out:
    - replace: return values.reduceRight<Chain<T>>((inner, value) => ({ value, inner }), core);
      with: return values.reduce<Chain<T>>((inner, value) => ({ value, inner }), core);
  optional-end:
    - replace: "readonly inner: Chain<T>;"
      with: "readonly inner?: Chain<T>;"
    - replace: for (let link = chain; link !== null; link = link.inner) values.push(link.value);
      with: |-
        for (let link = chain; link !== null; link = link.inner ?? null)
          values.push(link.value);
  reverses-the-input:
    - replace: "export function fromArray<T>(values: readonly T[]): Chain<T> {"
      with: "export function fromArray<T>(values: T[]): Chain<T> {"
    - replace: |-
        function wrapRound<T>(core: Chain<T>, values: readonly T[]): Chain<T> {
          // A link needs its inner chain first, so the last value is wrapped first.
          return values.reduceRight<Chain<T>>((inner, value) => ({ value, inner }), core);
      with: |-
        function wrapRound<T>(core: Chain<T>, values: T[]): Chain<T> {
          return values.reverse().reduce<Chain<T>>((inner, value) => ({ value, inner }), core);
  splices-the-front:
    - replace: return wrapRound(back, toArray(front));
      with: |-
        if (front === null) return back;
        let last = front;
        while (last.inner !== null) last = last.inner;
        Object.assign(last, { inner: back });
        return front;
  stops-at-a-value:
    - replace: for (let link = chain; link !== null; link = link.inner) values.push(link.value);
      with: |-
        for (let link = chain; link?.value !== undefined; link = link.inner)
          values.push(link.value);
  walks-by-recursion:
    - replace: |-
        export function toArray<T>(chain: Chain<T>): T[] {
          const values: T[] = [];
          for (let link = chain; link !== null; link = link.inner) values.push(link.value);
          return values;
      with: |-
        export function toArray<T>(chain: Chain<T>, values: T[] = []): T[] {
          if (chain === null) return values;
          values.push(chain.value);
          return toArray(chain.inner, values);
