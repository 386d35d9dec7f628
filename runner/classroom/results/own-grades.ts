// Tells the grades in an export that came from an upload of ours from those that a person entered.
import * as z from "zod";
import type { KeptState } from "../files/kept-state.ts";

const cellSchema = z.object({
  /** Our grade that the last export showed. */
  had: z.number().optional(),
  /** Those written for upload since, any of which may have been uploaded. */
  written: z.array(z.number()),
  /** A person's grade that the teacher asked to have replaced. */
  replaced: z.number().optional(),
});

/** By the row's id. */
export const uploadsSchema = z.object({ cells: z.array(z.tuple([z.string(), cellSchema])) });

type CellRecord = z.infer<typeof cellSchema>;
export type Uploads = KeptState<z.infer<typeof uploadsSchema>>;

/** Whether a row of the export shows this grade. */
type Shows = (row: string, grade: number | undefined) => boolean;

export class OwnGrades {
  readonly #state: Uploads;
  readonly #cells: Map<string, CellRecord>;
  readonly #shows: Shows;
  /** The export shows our last upload. A row that still has the grade from before it was then changed back by a person. */
  readonly #isUploaded: boolean;

  constructor(state: Uploads, shows: Shows) {
    this.#state = state;
    this.#cells = new Map(state.before?.cells);
    this.#shows = shows;
    this.#isUploaded = [...this.#cells].some(
      ([row, { had, written }]) => !shows(row, had) && written.some((grade) => shows(row, grade)),
    );
  }

  /**
   * Brings a row's record up to the export. `stated` is the grade in our own comment in the row, and `presumed` are
   * those that count as ours in a row with no record.
   */
  review(row: string, stated: number | undefined, presumed: readonly (number | undefined)[]): CellRecord {
    const { had, written, replaced } = this.#cells.get(row) ?? {
      written: [...new Set(presumed.filter((grade) => grade !== undefined))],
    };
    const isReplaced = this.#isUploaded && written.length > 0;
    const ours = stated === undefined ? [...written, isReplaced ? undefined : had] : [stated];
    const shown = [...ours, replaced].find((grade) => this.#shows(row, grade));
    const isPending = shown === undefined || shown === had;
    const record = {
      had: shown,
      written: isPending ? written : [],
      replaced: shown === replaced ? replaced : undefined,
    };
    this.#cells.set(row, record);
    return record;
  }

  save(): void {
    this.#state.save({ cells: [...this.#cells] });
  }
}
