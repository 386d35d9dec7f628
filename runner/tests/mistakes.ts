import { diagnosisFor, loadKnownAnswers } from "../catalog/known-answers.ts";
import { findEntry, loadExercise, openPack } from "../catalog/pack.ts";
import { root } from "./kata.ts";

/** The text of the course's first mistake for a diagnosis. */
export function mistakeOf(id, diagnosis) {
  const pack = openPack(root);
  const known = loadKnownAnswers(root, loadExercise(pack, findEntry(pack, id)));
  return known.find((answer) => answer.role === "mistake" && diagnosisFor(answer) === diagnosis).text;
}
