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

export interface OwnGrades {
  /**
   * Brings a row's record up to the export. `stated` is the grade in our own comment in the row, and `presumed` are
   * those that count as ours in a row with no record.
   */
  review(row: string, stated: number | undefined, presumed: readonly (number | undefined)[]): CellRecord;
  save(): void;
}

/** `shows` says whether a row of the export has this grade. */
export function ownGrades(state: Uploads, shows: (row: string, grade?: number) => boolean): OwnGrades {
  const cells = new Map(state.before?.cells);
  // Once the export shows our last upload, a row that has the grade from before it was changed back by a person.
  const isUploaded = [...cells].some(
    ([row, { had, written }]) => !shows(row, had) && written.some((grade) => shows(row, grade)),
  );
  return {
    review(row, stated, presumed) {
      const { had, written, replaced } = cells.get(row) ?? {
        written: [...new Set(presumed.filter((grade) => grade !== undefined))],
      };
      const isReplaced = isUploaded && written.length > 0;
      const ours = stated === undefined ? [...written, isReplaced ? undefined : had] : [stated];
      const shown = [...ours, replaced].find((grade) => shows(row, grade));
      const isPending = shown === undefined || shown === had;
      const record = {
        had: shown,
        written: isPending ? written : [],
        replaced: shown === replaced ? replaced : undefined,
      };
      cells.set(row, record);
      return record;
    },
    save: () => state.save({ cells: [...cells] }),
  };
}
