import { messageOf, PackError } from "../../base/kata-error.ts";
import { decodeText } from "../../base/text.ts";
import { type Entry, findEntry } from "../../catalog/pack.ts";
import type { Judge } from "../../judge/index.ts";
import { editedSupportFiles } from "../../workspace/edited-files.ts";
import { hintsTaken, maySeeSolution, revealSolution, takeHint } from "../../workspace/help.ts";
import { LiveCheck } from "../../workspace/live-check.ts";
import { restoreProgress } from "../../workspace/open.ts";
import { hasLeftPassedVersion, passedVersion, restorePassedVersion } from "../../workspace/passed-version.ts";
import { changeProgress, readProgress } from "../../workspace/progress.ts";
import { resetAnswer } from "../../workspace/reset.ts";
import { reviewAfter } from "../../workspace/review.ts";
import { chooseRoute, nextOnRoute, onRoute } from "../../workspace/route.ts";
import { type Attempt, hasTutor } from "../../workspace/tutoring.ts";
import { answerPath, currentEntry, moveTo, standings, type Workspace } from "../../workspace/workspace.ts";
import { NO_HINT } from "../help-view.ts";
import { shownPath } from "../layout.ts";
import { brokenPack, describeUpdate } from "../list-view.ts";
import { pickExercise } from "../prompts.ts";
import { advance, type Effect } from "./advance.ts";
import { openInEditor } from "./editor.ts";
import { HintSearch } from "./hint-search.ts";
import { SCROLL_KEYS } from "./keys.ts";
import { open } from "./opened.ts";
import { PassReview } from "./pass-review.ts";
import { rememberReading } from "./reading.ts";
import { renderFrame } from "./render.ts";
import { Screen } from "./screen.ts";
import { type Event, type State, stateFor } from "./state.ts";

const NO_NEXT = {
  all: "Every other exercise is passed. Press l to revisit one.",
  core: "Nothing else is left on the core path. Press c for the whole course.",
};
const ROUTE_CHOSEN = {
  all: "You are on the whole course.",
  core: "You are on the core path: n and l keep to it. Press c again for the whole course.",
};

/** Joins the pure state and render to the terminal, the workspace and the judge. */
class Course {
  readonly #workspace: Workspace;
  readonly #live: LiveCheck;
  readonly #hintSearch: HintSearch;
  readonly #passReview: PassReview;
  readonly #screen = new Screen(
    (key) => this.#press(key),
    () => this.#draw(),
  );
  readonly #onQuit: () => void;
  #state: State;
  /** Effects run one after another, so that quick keys act in the order of typing. */
  #effects: Promise<void> = Promise.resolve();

  constructor(workspace: Workspace, judge: Judge, notice: string | undefined, onQuit: () => void) {
    this.#workspace = workspace;
    this.#onQuit = onQuit;
    this.#hintSearch = new HintSearch(workspace.pack);
    this.#passReview = new PassReview(workspace.pack);
    const opened = open(workspace, currentEntry(workspace));
    const isNew =
      !readProgress(workspace.root).welcomed && opened.standings.every(({ status }) => status === "todo");
    this.#state = { ...stateFor(opened), ...(isNew && { view: "welcome", behind: opened.view }), notice };
    this.#live = new LiveCheck(
      workspace,
      {
        onStart: () => this.#dispatch({ type: "checking" }),
        onVerdict: (attempt) => this.#judged(attempt),
        onPicture: ({ verdict }) => this.#dispatch({ type: "pictured", verdict }),
        onUpdate: (changes) =>
          this.#notify(["The exercise has changed.", ...describeUpdate(changes)].join(" ")),
        onError: (error) => this.#failed(error),
      },
      judge,
    );
    this.#screen.take();
    this.#live.follow(opened.exercise);
    this.#queue(() => rememberReading(workspace, this.#state));
  }

  #draw(): void {
    this.#screen.draw(renderFrame(this.#state, this.#screen.size).rows);
  }

  #dispatch(event: Event): void {
    const { state, effect } = advance(this.#state, event);
    const turned = state.view !== this.#state.view || event.type === "opened";
    this.#state = state;
    this.#draw();
    if (event.type === "checking" || (effect && effect !== "hint")) this.#hintSearch.stop();
    if (event.type === "checking" || event.type === "opened" || effect === "quit") this.#passReview.stop();
    if (turned) this.#queue(() => rememberReading(this.#workspace, state));
    if (effect) this.#queue(() => this.#perform(effect));
  }

  #queue(work: () => Promise<void>): void {
    this.#effects = this.#effects.then(work).catch((error) => this.#notify(messageOf(error)));
  }

  /** An error that comes in place of a verdict ends the check, or "Checking…" would stay for good. */
  #failed(error: unknown): void {
    if (error instanceof PackError) this.#dispatch({ type: "broken", problem: brokenPack(error) });
    else if (this.#state.checking) this.#dispatch({ type: "broken", problem: messageOf(error) });
    else this.#notify(messageOf(error));
  }

  #notify(notice: string): void {
    this.#dispatch({ type: "notice", notice });
  }

  #press(key: string): void {
    const [rows, pages] = SCROLL_KEYS[key] ?? [];
    if (rows === undefined || pages === undefined) {
      this.#dispatch({ type: "key", key });
      return;
    }
    const { scroll, maxScroll, page } = renderFrame(this.#state, this.#screen.size);
    const to = scroll + rows + pages * Math.max(1, page - 1);
    this.#dispatch({ type: "scrolled", to: Math.max(0, Math.min(maxScroll, to)) });
  }

  #judged({ exercise, answer, verdict }: Attempt): void {
    const { pack } = this.#workspace;
    const review = verdict.passed ? reviewAfter(this.#workspace, exercise) : undefined;
    const judged = {
      verdict,
      answer,
      review,
      edited: editedSupportFiles(this.#workspace.root, exercise),
      hasTutor: hasTutor(pack),
    };
    for (const standing of standings(this.#workspace, [exercise])) {
      this.#dispatch({ type: "judged", exercise, judged, standing });
    }
    if (verdict.passed && judged.hasTutor) void this.#review({ exercise, answer, verdict });
  }

  async #review(attempt: Attempt): Promise<void> {
    const review = await this.#passReview
      .of(attempt)
      .catch((error) => `There is no review. ${messageOf(error)}`);
    if (review !== undefined) this.#dispatch({ type: "reviewed", review });
  }

  async #goTo(entry: Entry): Promise<void> {
    const opened = open(this.#workspace, entry);
    await moveTo(this.#workspace, entry);
    this.#dispatch({ type: "opened", opened });
    this.#live.follow(opened.exercise);
  }

  async #hint(): Promise<void> {
    const { exercise, judged, checking } = this.#state;
    // The hint must fit the answer as last saved, so it waits for that verdict.
    if (checking) return this.#dispatch({ type: "hint-awaits", what: "verdict" });
    if (!judged) return this.#notify("There is no hint without a verdict. Press r to judge again.");
    const advice = await this.#hintSearch
      .adviceOn({ exercise, ...judged }, () => this.#dispatch({ type: "hint-awaits", what: "search" }))
      .finally(() => this.#dispatch({ type: "hint-awaits", what: undefined }));
    if (!advice) return;
    const result = await takeHint(this.#workspace, exercise, judged.verdict, advice);
    const hints = hintsTaken(this.#workspace, exercise);
    if (hints.length > 0) this.#dispatch({ type: "hints", hints });
    if (result.outcome !== "given") this.#notify(NO_HINT[result.outcome]);
  }

  async #perform(effect: Effect): Promise<void> {
    const workspace = this.#workspace;
    const { exercise, route } = this.#state;
    if (effect !== "quit") await restoreProgress(workspace, (notice) => this.#notify(notice));
    switch (effect) {
      case "hint":
        return this.#hint();
      case "run":
        return this.#live.follow(exercise);
      case "next": {
        const next = nextOnRoute(standings(workspace), exercise.id, route);
        return next ? this.#goTo(next) : this.#notify(NO_NEXT[route]);
      }
      case "route": {
        const chosen = route === "core" ? "all" : "core";
        await moveTo(workspace, exercise);
        await this.#goTo(await chooseRoute(workspace, chosen));
        return this.#notify(ROUTE_CHOSEN[chosen]);
      }
      case "list": {
        const id = await this.#screen.lend(() =>
          pickExercise(onRoute(standings(workspace), route), exercise.id),
        );
        return id === undefined ? this.#draw() : this.#goTo(findEntry(workspace.pack, id));
      }
      case "edit":
        await this.#screen.lend(() => openInEditor(answerPath(workspace, exercise)));
        return this.#draw();
      case "practice": {
        const { practiseInCourse } = await import("./practice-round.ts");
        return this.#notify(await this.#screen.lend(() => practiseInCourse(workspace)));
      }
      case "reset": {
        const backup = await resetAnswer(workspace, exercise);
        return this.#notify(
          backup ? `Reset. Your answer is kept as ${shownPath(backup)}` : "The answer is the starter.",
        );
      }
      case "passed": {
        const { text } = decodeText(passedVersion(workspace, exercise));
        return hasLeftPassedVersion(workspace, exercise)
          ? this.#dispatch({ type: "passed", text })
          : this.#notify("Your answer is the version that passed.");
      }
      case "restore": {
        const backup = await restorePassedVersion(workspace, exercise);
        return this.#notify(backup ? `Restored. Your answer is kept as ${shownPath(backup)}` : "Restored.");
      }
      case "solution":
        if (workspace.pack.handout || maySeeSolution(workspace, exercise)) return this.#perform("reveal");
        return this.#dispatch({ type: "ask", question: "reveal" });
      case "reveal":
        return this.#dispatch({ type: "solution", solution: await revealSolution(workspace, exercise) });
      case "quit":
        this.#live.close();
        this.#hintSearch.close();
        this.#screen.release();
        await moveTo(workspace, exercise).finally(this.#onQuit);
    }
  }
}

/** Runs the interactive course until the learner quits. */
export async function runCourse(
  workspace: Workspace,
  judge: Judge,
  notice: string | undefined,
): Promise<void> {
  const finished = new Promise<void>((resolve) => new Course(workspace, judge, notice, resolve));
  const welcomed = changeProgress(workspace.root, (progress) => {
    progress.welcomed = true;
  });
  await Promise.all([finished, welcomed]);
}
