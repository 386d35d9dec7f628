import { renameSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { removeTree } from "../../base/file-tree.js";
import { write } from "../kata.ts";
import { learner, SOLUTION } from "./learner.ts";

const marked = (mark) => `${SOLUTION}console.log("${mark}");`;

async function watching(...flags) {
  const course = learner();
  const running = course.start("watch", "--json", ...flags);
  const verdicts = () =>
    running.out
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  await expect.poll(() => verdicts().length).toBe(1);
  const sees = (mark) => expect.poll(() => verdicts().at(-1).output).toBe(`${mark}\n`);
  return { ...course, verdicts, sees };
}

test.each([[[]], [["--poll"]]])("every way of saving is seen, with flags %j", async (flags) => {
  const { save, answer, sees, verdicts, listed } = await watching(...flags);
  save(marked("in place"));
  await sees("in place");

  renameSync(write(`${answer}___jb_tmp___`, marked("renamed over")), answer);
  await sees("renamed over");

  renameSync(answer, `${answer}~`);
  save(marked("moved away and rewritten"));
  await sees("moved away and rewritten");

  removeTree(dirname(answer));
  await expect.poll(() => verdicts().at(-1).checks[0].message).toContain("missing");
  save(marked("made again"));
  await sees("made again");

  const count = verdicts().length;
  save(marked("made again"));
  await expect.poll(() => verdicts().length).toBeGreaterThan(count);
  expect((await listed())[0].status).toBe("passed");
});

test("the last of a burst of saves wins", async () => {
  const { save, sees } = await watching();
  for (let i = 0; i <= 20; i++) save(marked(i));
  await sees(20);
});
