import { folded } from "../../gradebook/names.ts";
import type { Known, Label, Layout, Receipt } from "../common/platform.ts";

// The first time from the left counts, because the student chooses what comes after it.
const NAME = /^(.+?)_attempt_(\d{4}-\d\d-\d\d)-(\d\d)-(\d\d)-(\d\d)(?:\.txt|_(.+))$/s;

/** Both the title and the login may hold underscores, so the title's end is found from all the names together. */
function settle(labels: readonly Label[], { title, people }: Known): (label: Label) => Label {
  const logins = new Set(
    people.flatMap(({ aliases }) => aliases.map((alias) => folded(alias.replace(/@.*/, "")))),
  );
  const keys = [...new Set(labels.map(({ key }) => key))].sort();
  const [first = [], last = []] = [keys[0]?.split("_"), keys.at(-1)?.split("_")];
  const sharedParts = keys.length > 1 ? first.findIndex((part, index) => part !== last[index]) : 0;
  return (label) => {
    const parts = label.key.split("_");
    const starts = [...parts.keys()].slice(1);
    const loginFrom = (start: number): string => parts.slice(start).join("_");
    const afterTitle = starts.find((start) => folded(parts.slice(0, start).join("_")) === folded(title)) ?? 0;
    const likely = Math.max(afterTitle, sharedParts) || parts.length - 1;
    // What all the logins start with looks like a part of the title.
    const listed = starts.find(
      (start) => start >= afterTitle && start <= likely && logins.has(folded(loginFrom(start))),
    );
    const id = loginFrom(listed ?? likely);
    return { ...label, id, name: id };
  };
}

/** The receipt's labels are in the teacher's language, so only its shape is relied on. */
function readReceipt(text: string, { key }: Label): Receipt {
  const [top = "", ...lines] = text.split("\n");
  const [, name, id] = /^[^:\n]{1,30}: *(.{1,200}) \(([^()\n]+)\) *$/.exec(top) ?? [];
  const values = lines.map((line) => line.slice(line.indexOf(":") + 1).trim());
  return {
    owner: name !== undefined && id !== undefined && key.endsWith(`_${id}`) ? { id, name } : undefined,
    // A file's original name stands on the line before its name in the download.
    originalNames: new Map(values.map((value, index) => [value, values[index - 1] ?? ""])),
  };
}

export const download: Layout = {
  ids: "login",
  label(item) {
    const [, key, day, hour, minute, second, ownName] = NAME.exec(item.name) ?? [];
    if (!key?.includes("_")) return undefined;
    const id = key.slice(key.lastIndexOf("_") + 1);
    const time = `${day}T${hour}:${minute}:${second}`;
    return { key, id, name: id, ownName, time, isReceipt: ownName === undefined };
  },
  settle,
  readReceipt,
  namesDownload: (name) => /^gradebook(?!\p{L})/u.test(name),
};
