// TODO: design it, and write it.
export function record(): unknown {
  throw new Error("record is not written yet");
}
