// Picks the few others that each student is compared with, so that the work grows only with the class's size.
import type { ExerciseIndex, Weighed } from "./exercise-index.ts";

const RAREST_FRAGMENTS = 10;
const EARLIER_WRITERS = 8;
const MOST_CANDIDATES = 12;

/**
 * Returns what gives, for each student's fingerprints in turn, the earlier students who share most of their rarest
 * fragments. In a large cluster each then meets only some of the others, which is enough to join it up.
 */
export function candidateFinder(
  indexes: readonly ExerciseIndex[],
): (student: number, answers: readonly Weighed[]) => number[] {
  const exercises = indexes.map((index) => ({ index, writers: new Map<number, number[]>() }));
  return (student, answers) => {
    const votes = new Map<number, number>();
    exercises.forEach(({ index, writers }, column) => {
      const shared = Array.from(answers[column]?.fingerprint ?? [], (hash) => ({
        hash,
        count: index.writersOf(hash),
      }))
        .filter(({ count }) => count > 1 && index.weightFor(count) > 0)
        .sort((a, b) => a.count - b.count);
      shared.forEach(({ hash, count }, rank) => {
        const earlier = writers.get(hash) ?? [];
        if (rank < RAREST_FRAGMENTS)
          for (const other of earlier) votes.set(other, (votes.get(other) ?? 0) + 1 / count);
        if (earlier.push(student) > EARLIER_WRITERS) earlier.shift();
        writers.set(hash, earlier);
      });
    });
    return [...votes]
      .sort(([, a], [, b]) => b - a)
      .slice(0, MOST_CANDIDATES)
      .map(([other]) => other);
  };
}
