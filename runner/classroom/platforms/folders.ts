import { mayHoldFiles } from "../files/items.ts";
import type { Platform } from "./common/platform.ts";

/** No platform at all: a folder or a zip for each student, under the student's name. */
export const folders: Platform = {
  name: "folders",
  title: "Folders",
  download: {
    ids: "chosen",
    label(item) {
      const { kind, name } = item;
      if (!mayHoldFiles(item)) return undefined;
      const id = kind === "folder" ? name : name.replace(/(?<=.)(\.tar)?\.\w+$/, "");
      return { key: name, id, name: id, ownName: kind === "folder" ? undefined : name };
    },
  },
};
