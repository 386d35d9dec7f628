export function makeBook<S>(source: S, extra = {} as Record<string, string | number>) {
  const details = new Map([["language", "English" as string | number]]);
  for (const key of Object.keys(extra)) details.set(key, extra[key]);
  return { source, status: "draft" as "draft" | "published", details };
}
