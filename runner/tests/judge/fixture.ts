import { afterAll, beforeAll } from "vitest";
import { Judge } from "../../judge/judge.ts";
import { exercise } from "./sample.ts";

/** Limits that stop a looping check after 300 ms of processor time, which is ten times what a right answer needs. */
export const SHORT_LIMITS = { runMs: 900 };

/** One judge for a whole test file, so that each answer also tests what the one before left behind. */
export function useJudge(isolation, options) {
  let shared: Judge;
  beforeAll(() => {
    shared = new Judge(isolation, options);
  });
  afterAll(() => shared.close());
  return async (answer, changes = undefined, seed = undefined) =>
    shared.judge(await shared.prepare(changes ? { ...exercise, ...changes } : exercise), answer, seed);
}

export const verdictOf = async (judge, one, answer) => judge.judge(await judge.prepare(one), answer);

export const checkOf = (verdict, name) => verdict.checks.find((check) => check.name === name);
export const failures = (verdict) =>
  verdict.checks
    .filter(({ status }) => status !== "passed")
    .map(({ name, message }) => `${name}: ${message}`);
