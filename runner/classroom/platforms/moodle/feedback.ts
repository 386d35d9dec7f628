// Moodle delivers by the number in a folder's name alone. For group work, some releases take it for a participant's
// and others for a group's, and each passes over numbers that it does not know. Unless the worksheet shows which, both
// kinds are written, except where the other reading would show the page to an outsider.

import type { NamedFile } from "../../files/zip-file.ts";
import type { Person } from "../../gradebook/gradebook.ts";
import type { Delivery, FeedbackFormat } from "../common/platform.ts";

function folderFor({ id, name }: Pick<Person, "id" | "name">, { page }: Delivery): NamedFile[] {
  // Moodle splits the folder's name at underscores.
  const plain = name.replace(/[\p{Cc}_/\\:*?"<>|]+/gu, " ").replace(/^[. ]+/, "");
  return [[`${plain || "Participant"}_${id}_assignsubmission_file/feedback.html`, page()]];
}

export const feedback: FeedbackFormat = {
  destination: 'with "Upload feedback files in a zip", and confirm.',
  packer({ people, groups, hasGroups }, notices) {
    const participants = new Map(people.map((person) => [person.id, person]));
    const isByGroup = people.some(({ isReachedByGroup }) => isReachedByGroup);
    if (hasGroups && !isByGroup) {
      const reason =
        "Releases of Moodle differ on whether feedback for a group goes by its number or its members', so feedback.zip has both where they are known. Moodle lists who will get each file: read that list before you confirm.";
      notices.push({ kind: "note", reason });
    }
    return (delivery) => {
      if (isByGroup && delivery.to === "member") return [];
      const label = delivery.uploads[0]?.label;
      const addressee =
        delivery.to === "group" ? label : (delivery.row ?? (delivery.to === "student" ? label : undefined));
      // Without a number, only the members' folders can reach a group.
      if (!addressee || !/^\d+$/.test(addressee.id))
        return delivery.to === "group" && !isByGroup ? [] : undefined;
      const [participant, members] = [participants.get(addressee.id), groups.get(addressee.id)];
      if (participant && members) {
        // A number that means a member of the very group is safe either way, for the page that all may see.
        if (!members.includes(participant)) return undefined;
        if (delivery.to !== "group") return [];
      }
      return folderFor(addressee, delivery);
    };
  },
};
