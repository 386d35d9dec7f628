const COPY = "copy|kopie|kopia|kopi|kopio|copie|copia|cópia|còpia|копия|копія|副本|コピー|복사본";
/** What browsers, file managers and platforms add to the name of a second copy. Canvas ends up with a UUID. */
const COPY_MARK = new RegExp(
  `(-[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|[ _]?(\\(\\d+\\)|\\[\\d+\\])|_\\d+_|[-_ ]\\d+|([ _][-—–])?[ _]\\(?(${COPY})\\)?|のコピー)$`,
);
const COPY_OF = /^(copy of|kopie von|copie de|copia de) /;
/** A mark goes before the first dot or the last, and an editor or a mail program may add an extension. */
const EXTENSION = /\.ts(?: ?\(\d+\)|-[0-9a-f-]+)?(\.ts|\.txt)$|\.ts$/;

/** Canvas and Blackboard may leave a name as it was written in a web address. */
function unescaped(name: string): string {
  return name
    .replaceAll("+", " ")
    .replace(/%([2-7][0-9a-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** The exercise that a file of this name answers, if any. */
export function exerciseNamed(fileName: string, ids: ReadonlySet<string>): string | undefined {
  if (fileName.length > 255) return undefined;
  const name = unescaped(fileName).normalize("NFKC").trim().toLowerCase();
  if (!EXTENSION.test(name)) return undefined;
  let stem = name.replace(EXTENSION, "").replace(COPY_OF, "");
  // One mark at a time, because an id may itself end in a number.
  for (;;) {
    const id = stem.replace(/[_ ]/g, "-");
    if (ids.has(id)) return id;
    if (!COPY_MARK.test(stem)) return undefined;
    stem = stem.replace(COPY_MARK, "");
  }
}

/** Canvas adds from -1 to -7 to the name of a file that is handed in again. */
export function mayBeResubmissionOf(id: string, other: string): boolean {
  return /-[1-7]$/.test(id) && id.slice(0, -2) === other;
}
