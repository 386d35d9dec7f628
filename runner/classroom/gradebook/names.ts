// Platforms write one name in many ways: in another order, without accents or punctuation, or in a wrong code page.

export function folded(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .trim();
}

export function wordsOf(name: string): string[] {
  return folded(name.normalize("NFKD").replace(/[\u0300-\u036f]/g, "")).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Equal for "Example, Ada" and "ada-example". */
export function wordKey(name: string): string {
  return wordsOf(name).sort().join(" ");
}

/** Equal for "Example, Ada" and "adaexample". */
export function letterKey(name: string): string {
  return [...wordsOf(name).join("")].sort().join("");
}

/** Equal for a name and what Moodle leaves of it in a folder's name, such as "R&D_2" and "Ramp;D 2". */
export function folderKey(name: string): string {
  return folded(name.replace(/&?amp;/g, "&").replace(/&?[lg]t;|['’"`|\\/:<>]/g, ""));
}

/** Equal for "R & D 2", "rd2", and the "R amp D 2" that is left of an escaped name. */
export function groupKey(name: string): string {
  return wordsOf(folderKey(name))
    .filter((word) => word !== "amp")
    .join("");
}

/** Whether one name is the other, with at most some words added. */
export function namesAgree(first: string, second: string): boolean {
  const forms = [
    (name: string): string[] => wordsOf(name.replace(/['’`]/g, "")),
    // This much survives any code page.
    (name: string): string[] => wordsOf(name.normalize("NFC").replace(/[^ -~]|['`]/g, "")),
  ];
  const isWithin = (some: string[], all: string[]): boolean =>
    some.length > 0 && some.every((word) => all.includes(word));
  return (
    letterKey(first) === letterKey(second) ||
    forms.some((form) => isWithin(form(first), form(second)) || isWithin(form(second), form(first)))
  );
}
