import { expect, test } from "vitest";
import { append, type Chain } from "./wrap-chain";

test("append does not walk the back chain", () => {
  let reads = 0;
  const last = {
    value: 4,
    get inner() {
      reads++;
      return null;
    },
  };
  const back: Chain<number> = { value: 2, inner: { value: 3, inner: last } };
  append<number>({ value: 1, inner: null }, back);
  expect(reads).toBe(0);
});
