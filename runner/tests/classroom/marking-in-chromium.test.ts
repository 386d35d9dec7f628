import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { read, thorough, write } from "../kata.ts";
import { chromiumPath, marking } from "./marking-page.ts";
import { FILE, ID, RIGHT, teacher, WRONG, zip } from "./teacher.ts";

const NAME = '<img src=x onerror="window.hacked=1">';
const MARKUP = '</script><img src=x style="top:0" onerror=window.hacked=1>';

test.runIf(thorough && (chromiumPath || process.env.CI === "true"))(
  "a class is marked by keyboard, and nothing typed is lost",
  async () => {
    const { cwd, at, grade } = await teacher("--marks", "style=5");
    const answers = {
      [NAME]: `// ${MARKUP}\n${RIGHT}\nexport const loose: any = 1;\n`,
      Ben: WRONG,
      Cléo: WRONG,
      Dev: `// Mine\n\n${WRONG}`,
    };
    const handIn = () =>
      write(
        at("class.zip"),
        zip(Object.fromEntries(Object.entries(answers).map(([name, text]) => [`${name}/${FILE}`, text]))),
      );
    await grade(handIn());
    const file = at("week/teacher/overrides.yaml");
    const template = read(file);
    const browser = await chromium.launch({ executablePath: chromiumPath });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(100_000);
    const [requests, complaints] = [[], []];
    page.on("request", (request) => requests.push(new URL(request.url()).origin));
    page.on("pageerror", (error) => complaints.push(error)).on("dialog", (dialog) => dialog.accept());
    page.on("console", (message) => /Failed to load/.test(message.text()) || complaints.push(message.text()));
    const sees = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
    async function press(...keys) {
      for (const key of keys)
        await (/^(Enter|Escape|Arrow\w+)$/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
    }
    async function saved() {
      await page.locator("#status", { hasNotText: "Saving" }).waitFor();
      return parse(read(file)).students;
    }
    const first = await marking(cwd);
    await page.goto(first.url);
    await sees("#grid", NAME);
    await sees("#left", "4 of 4 left");

    await press("n");
    await sees("#code", MARKUP);
    await sees("#verdict", "Review, line");
    await sees(".remarked", "loose: any");
    await press("ArrowDown", "c", MARKUP, "Enter", "6", "Enter");
    await sees(".fault", "Give from 0 to 5");
    await press("Escape", "4,5", "Enter");
    expect(await saved()).toEqual({
      [NAME]: { comments: [{ exercise: ID, line: 1, text: MARKUP }], marks: { style: 4.5 } },
    });
    await sees("#paper h2", "Ben");
    await sees("#verdict", "Diagnosis.");

    // Ben and Cléo have the same answer, and Dev the same mistake two lines further down.
    await press("tt");
    await page.locator(".line", { hasText: "throw" }).click();
    await press("Which error?", "Enter", "2", "Enter");
    const line = WRONG.split("\n").findIndex((code) => code.includes("throw")) + 1;
    const together = (offset) => ({
      marks: { style: 2 },
      comments: [{ exercise: ID, line: line + offset, text: "Which error?" }],
    });
    expect(await saved()).toMatchObject({ Ben: together(0), Cléo: together(0), Dev: together(2) });
    await sees("#left", "Nothing left");
    await press("t", "c", "which", "ArrowDown", "Enter");
    expect((await saved())[NAME].comments[1]).toEqual({ exercise: ID, text: "Which error?" });
    await page.getByRole("button", { name: "Remove" }).first().click();
    expect((await saved())[NAME].comments).toHaveLength(1);

    await press("m");
    write(file, read(file).replace("style: 4.5", "style: 1 # by hand"));
    await press("5", "Enter");
    await sees("#troubles", "you gave 5, but the file now has 1");
    expect((await saved())[NAME].marks).toEqual({ style: 1 });
    await page.getByRole("button", { name: "Use mine" }).click();
    await saved();
    expect(read(file)).toContain("style: 5 # by hand");

    await press("h");
    await sees("#paper h2", /^Student \d/);
    await press("a");
    await sees("#grid", "Student 1");
    expect(await page.locator("body").innerText()).not.toMatch(/Ben|Cléo|Dev/);
    await press("h", "/", "cleo", "Enter", "2031-03-21", "Enter", "Enter", "9");
    await page.getByRole("button", { name: "Close" }).first().click();
    expect((await saved()).Cléo).toMatchObject({ due: "2031-03-21", scores: { [ID]: 9 } });

    await press("a");
    await sees("#code", "throw");
    first.running.child.kill();
    await first.running.done;
    await press("c", "Typed with no server.", "Enter");
    await sees("#troubles", "Typed with no server.");
    const second = await marking(cwd, "--port", first.port);
    await page.goto(second.url);
    await page.getByRole("button", { name: "Try again" }).click();
    expect((await saved()).Ben.comments[1].text).toBe("Typed with no server.");

    answers.Dev = RIGHT;
    handIn();
    await page.getByRole("button", { name: "Finish" }).click();
    await sees("#summary", "1 of 4 grades will not go to the gradebook");
    await press("Escape", "n");
    await sees("#warnings", "“mark style: 2” is from before the answer");
    await page.getByRole("button", { name: "They still hold" }).click();
    await page.getByRole("button", { name: "Finish" }).click();
    await sees("#summary", "No grade is waiting");
    expect(JSON.parse(read(at("results/grades.json"))).students.map(({ score }) => score)).toEqual([
      15, 9.5, 11, 12,
    ]);
    expect(read(file).startsWith(template)).toBe(true);
    expect(await page.evaluate(() => [window.hacked, document.images.length, localStorage.length])).toEqual([
      undefined,
      0,
      0,
    ]);
    expect([[...new Set(requests)], complaints]).toEqual([[new URL(first.url).origin], []]);
  },
  400_000,
);
