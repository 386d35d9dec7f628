// Apart from the schema, so that the command line can list them without loading it.

export const HIDDEN_RESULTS = ["visible", "after-due-date", "after-published"] as const;
