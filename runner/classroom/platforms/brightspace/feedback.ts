import type { FeedbackFormat } from "../common/platform.ts";

/** Brightspace delivers by the two numbers that start a folder's name, but only if a name follows them. */
export const feedback: FeedbackFormat = {
  destination: 'with "Add Feedback Files", among the assignment\'s submissions.',
  packer:
    () =>
    ({ to, uploads: [upload], page }) => {
      if (to === "member") return [];
      if (!upload) return undefined;
      const { key, name, ownName } = upload.label;
      return [[`${ownName === undefined ? upload.name : `${key} - ${name}`}/feedback.html`, page()]];
    },
};
