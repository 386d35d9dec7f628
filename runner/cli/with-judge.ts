import type { Judge } from "../judge/index.ts";

/** Starts the judge's processes first, so that they warm up while `work` reads the pack and the workspace. */
export async function withJudge<T>(work: (judge: Judge) => Promise<T>): Promise<T> {
  const judge = new (await import("../judge/index.ts")).Judge();
  try {
    await judge.underWay;
    return await work(judge);
  } finally {
    judge.close();
  }
}
