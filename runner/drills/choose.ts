// Which of an exercise's drills to give next.
import type { Judge } from "../judge/index.ts";
import { type Candidate, type Drill, keyOf, type Material, type Source } from "./drill.ts";
import { promptFor } from "./predict/wording.ts";
import { repairSources } from "./repair.ts";
import { writeSources } from "./write.ts";

type Kind = Drill["kind"];

export interface Wishes {
  /** Most wanted first. */
  readonly kinds: readonly Kind[];
  /** The ids of mistakes that the learner has made. A drill on one of them comes before any other. */
  readonly mistakes: readonly string[];
  /** The source of each drill that has been given, by its key. */
  readonly seen: Readonly<Record<string, string>>;
  /** The keys of those that the judge has turned down. Any more that it does are added. */
  readonly unfit: Set<string>;
  readonly seed: number;
}

export interface Choice {
  readonly drill: Drill;
  readonly key: string;
  readonly source: string;
  readonly diagnoses: readonly string[];
}

function predictSources({ templates }: Material): Source[] {
  return templates.map(({ name, diagnoses, questions }) => ({
    name,
    candidates: () =>
      questions.map((question) => {
        const prompt = promptFor(question);
        return {
          key: keyOf(prompt),
          diagnoses,
          confirm: async () => ({ kind: "predict", prompt, question }),
        };
      }),
  }));
}

const SOURCES: Record<Kind, (material: Material) => Source[]> = {
  predict: predictSources,
  repair: repairSources,
  write: writeSources,
};

/** Within a kind, the source that has been used least comes first. */
function* candidatesInOrder(
  material: Material,
  kinds: readonly Kind[],
  { seen, seed }: Wishes,
): Generator<Candidate & { source: string }> {
  const uses = (source: string): number => Object.values(seen).filter((one) => one === source).length;
  for (const kind of kinds) {
    const sources = SOURCES[kind](material).map((source) => ({ ...source, name: `${kind} ${source.name}` }));
    for (const { name, candidates } of sources.sort((a, b) => uses(a.name) - uses(b.name))) {
      yield* candidates()
        .map((candidate) => ({ ...candidate, source: name, lot: keyOf(`${seed} ${candidate.key}`) }))
        .sort((a, b) => (a.lot < b.lot ? -1 : 1));
    }
  }
}

/** Undefined when the exercise has no fresh drill left. */
export async function chooseDrill(
  material: Material,
  wishes: Wishes,
  judge: Judge,
): Promise<Choice | undefined> {
  const { kinds, mistakes, seen, unfit } = wishes;
  const onMistakes = [
    ...candidatesInOrder(material, mistakes.length > 0 ? ["repair", "predict"] : [], wishes),
  ].filter(({ diagnoses = [] }) => diagnoses.some((id) => mistakes.includes(id)));
  for (const candidates of [onMistakes, candidatesInOrder(material, kinds, wishes)]) {
    for (const { key, source, diagnoses = [], confirm } of candidates) {
      if (key in seen || unfit.has(key)) continue;
      const drill = await confirm(judge);
      if (drill) return { drill, key, source, diagnoses };
      unfit.add(key);
    }
  }
  return undefined;
}
