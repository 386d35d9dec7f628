import type { Layout } from "../common/platform.ts";

// Those who are in no group share a folder without a number.
const NAME = /^(.*?)(?:_(\d+))?_assignsubmission_[a-z]+(?:_(.*))?$/s;

export const download: Layout = {
  ids: "assignment",
  label(item) {
    const [, name, number, ownName] = NAME.exec(item.name) ?? [];
    const id = number ?? name;
    if (!id) return undefined;
    // The name is in the key because a group and a student can have one number.
    return { key: `${id} ${name?.normalize("NFC")}`, id, name: name || id, ownName: ownName || undefined };
  },
  // COURSE-TITLE-NUMBER.zip
  namesDownload: (name, title) => /-\d+$/.test(name) && name.replace(/\d+$/, "").endsWith(`-${title}-`),
};
