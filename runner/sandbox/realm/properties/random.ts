/** Numbers from 0 up to 1, the same for the same seed: a 32-bit linear congruence with its bits stirred. */
export function randomFrom(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    const stirred = Math.imul(state ^ (state >>> 16), 0x45d9f3b);
    return ((stirred ^ (stirred >>> 16)) >>> 0) / 2 ** 32;
  };
}
