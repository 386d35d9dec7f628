export function makeBook<S>(
  source: S,
  extra: Record<string, string | number> = {},
): { source: S; status: "draft" | "published"; details: Map<string, string | number> } {
  const details = new Map<string, string | number>([["language", "English"]]);
  for (const [key, value] of Object.entries<string | number>(extra)) {
    details.set(key, value);
  }
  return { source, status: "draft", details };
}
