// The course's state and screen, without a terminal.
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { findEntry, openPack } from "../../catalog/pack.ts";
import { advance } from "../../terminal/course/advance.ts";
import { keysFor } from "../../terminal/course/keys.ts";
import { open } from "../../terminal/course/opened.ts";
import { rememberReading } from "../../terminal/course/reading.ts";
import { renderFrame } from "../../terminal/course/render.ts";
import { stateFor } from "../../terminal/course/state.ts";
import { renderVerdict } from "../../terminal/verdict-view.ts";
import { chooseRoute } from "../../workspace/route.ts";
import { kata, root, scratch } from "../kata.ts";

const pack = openPack(root);
const PANEL = { width: 80, height: 12 };

async function newWorkspace() {
  const workspace = { root: join(scratch(), "work"), pack };
  await kata(["init", workspace.root]);
  return workspace;
}

const opened = (workspace, id) => open(workspace, findEntry(pack, id));
const screenOf = (state, size) => stripVTControlCharacters(renderFrame(state, size).rows.join("\n"));
const after = (state, ...events) => events.reduce((now, event) => advance(now, event).state, state);
const [CHECKING, WAITING] = [{ type: "checking" }, { type: "hint-awaits", what: "verdict" }];

function verdictOf(checks) {
  return { passed: false, score: 0, maxScore: 8, checks, output: "" };
}

function judgedEvent({ exercise, standings }) {
  const verdict = verdictOf([{ name: "it works", status: "failed", problems: [] }]);
  return { type: "judged", exercise, standing: standings[0], judged: { verdict, edited: [] } };
}

test("every task is in sight at 80×24, and a panel keeps eight rows for content", async () => {
  const workspace = await newWorkspace();
  for (const { id } of pack.entries) {
    const begun = { ...stateFor(opened(workspace, id)), view: "statement" };
    expect(screenOf(begun, { width: 80, height: 24 }), id).toMatch(/\nYour task.*(\n.*){5}/);
    const state = after(begun, CHECKING, judgedEvent(begun));
    for (const extra of [{}, { notice: "Reset." }, { notice: "long ".repeat(25) }, { question: "reveal" }]) {
      const { rows, page } = renderFrame({ ...state, ...extra }, PANEL);
      expect([rows.length, page], id).toEqual([12, 8]);
    }
  }
});

test("the list of keys and its footer name every key, and lead back to the page before", async () => {
  const before = stateFor(opened(await newWorkspace(), "person-or-shoe"));
  const state = after(before, { type: "key", key: "?" });
  const screen = screenOf(state, { width: 80, height: 24 });
  const unlisted = keysFor(state).filter(({ key, does }) => key !== "?" && !screen.includes(does));
  expect(unlisted).toEqual([]);
  expect(screenOf(after(state, { type: "key", key: "enter" }), PANEL)).toMatch(
    /Constructors[\s\S]*\[Enter\] go on/,
  );
});

test("a save during the first check ends on its verdict, and a waiting hint is never dropped in silence", async () => {
  const state = after(stateFor(opened(await newWorkspace(), "person-or-shoe")), CHECKING);
  const judged = judgedEvent(state);
  expect(after(state, judged).view).toBe("lesson");
  expect(after(state, CHECKING, judged).view).toBe("verdict");
  expect(screenOf(after(state, WAITING), PANEL)).toContain("The hint will follow");
  expect(advance(after(state, WAITING), judged).effect).toBe("hint");
  const overtaken = advance(after(state, WAITING, CHECKING), judged);
  expect([overtaken.effect, overtaken.state.notice]).toEqual([undefined, expect.stringContaining("Press h")]);
});

test("a lesson or a section opens by itself only once", async () => {
  const workspace = await newWorkspace();
  async function firstView(id) {
    const first = opened(workspace, id);
    await rememberReading(workspace, first);
    return first.view;
  }
  expect(await firstView("person-or-shoe")).toBe("lesson");
  expect([await firstView("person-or-shoe"), await firstView("one-gate")]).toEqual([
    "statement",
    "statement",
  ]);
  await chooseRoute(workspace, "core");
  expect(opened(workspace, "grid-of-cells").unread.map(({ track }) => track)).not.toContain("constructors");
  expect([await firstView("grid-of-cells"), await firstView("grid-of-cells")]).toEqual([
    "unread",
    "statement",
  ]);
});

test("a fault that was caught shows no counterexample, and one that survived shows its clue", () => {
  const fault = (status, message) => ({
    name: "a fault",
    kind: "fault",
    status,
    behaviour: status,
    message,
    problems: [],
  });
  const checks = [fault("failed", ""), fault("passed", "Counterexample: 1"), fault("failed", "Clue: zero")];
  const text = renderVerdict(verdictOf(checks), { width: 80, file: "a.ts", edited: [] }).join("\n");
  expect(text).toContain("Clue: zero");
  expect(text).not.toContain("Counterexample");
});
