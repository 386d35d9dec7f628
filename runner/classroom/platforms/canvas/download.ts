import { groupKey, namesAgree } from "../../gradebook/names.ts";
import type { Known, Label, Layout } from "../common/platform.ts";

// The first match from the left counts, because the student chooses what comes after it.
const NAMED = /^([\p{L}\p{M}\p{N}_-]*?)_(LATE_|late_)?(\d+)_(?:(\d+)_(.+)|(?:text|link)\.html)$/su;
const ANONYMOUS = /^()(LATE_)?(anon_[A-Za-z0-9]{5})_(?:(\d+)_(.+)|(?:text|link)\.html)$/s;
const ANOTHER_NUMBER = /^(?:(\d+)_(.+)|(?:text|link)\.html)$/s;

/** A group called team_1 gives team_1_USER_FILEID_file, whose numbers then all stand one place further right. */
function asGroup({ id, name, uploadNumber, ownName = "", markedLate }: Label): Label | undefined {
  const rest = ANOTHER_NUMBER.exec(ownName);
  if (!rest || uploadNumber === undefined || markedLate || !/^\d+$/.test(id)) return undefined;
  const user = uploadNumber;
  return {
    key: user,
    id: user,
    name: `${name}_${id}`,
    uploadNumber: rest[1],
    ownName: rest[2],
    markedLate: false,
  };
}

function settle(labels: readonly Label[], { people }: Known): (label: Label) => Label {
  const byId = new Map(people.map((person) => [person.id, person]));
  const certain = new Set(
    labels.filter((label) => !label.otherReading).map(({ id, name }) => `${id} ${name}`),
  );
  return (label) => {
    const { id, name, otherReading: other } = label;
    if (!other || certain.has(`${id} ${name}`)) return label;
    const [first, second] = [byId.get(id), byId.get(other.id)];
    if (first && (namesAgree(name, first.name) || groupKey(name) === groupKey(first.group ?? "")))
      return label;
    if (first || second) return second ? other : label;
    // With no class list to go by: groups have small numbers, and Canvas has more files than users.
    const isGroup =
      id.length < Math.min(4, other.id.length) && (other.uploadNumber ?? other.id).length >= other.id.length;
    return isGroup ? other : label;
  };
}

export const download: Layout = {
  ids: "account",
  label(item) {
    const [, name, late, id, uploadNumber, ownName] =
      ANONYMOUS.exec(item.name) ?? NAMED.exec(item.name) ?? [];
    if (id === undefined || name !== name?.toLowerCase()) return undefined;
    const label = { key: id, id, name: name || id, ownName, uploadNumber, markedLate: late !== undefined };
    return { ...label, isAnonymous: id.startsWith("anon_"), otherReading: asGroup(label) };
  },
  // The pattern is loose enough for ada_2031_03_week.zip, but on Canvas one number never has two names.
  isConvincing(labels, unlabelled) {
    const certain = labels.filter((label) => !label.otherReading);
    const nameByKey = new Map(certain.map(({ key, name }) => [key, name]));
    return certain.every(({ key, name }) => nameByKey.get(key) === name) && labels.length >= unlabelled;
  },
  settle,
  renamesRepeats: true,
  namesDownload: (name) => /^submissions(?!\p{L})/u.test(name),
};
