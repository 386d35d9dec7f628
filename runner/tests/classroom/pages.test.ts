import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { disclose } from "../../classroom/results/disclosure.ts";
import { read, write } from "../kata.ts";
import { chromiumPath } from "./marking-page.ts";
import { FILE, RIGHT, teacher, WRONG, zip } from "./teacher.ts";

const NAME = '<img src=x onerror="window.hacked=1">';
const MARKUP = "</script><script>window.hacked=1</script><!--<script>";
const FORMULA = "=1+1;=2+2";
/** Logs and throws every age that it is given. Only a hidden check gives -0.5. */
const TELLTALE = `// ${MARKUP}\n${WRONG.replace("if (age < 0)", `if (age < 0) console.log("${MARKUP} age", age);\n    if (age < 0)`)}`;

async function gradedClass() {
  const classroom = await teacher();
  const download = {
    [`${NAME}/${FILE}`]: TELLTALE,
    [`${FORMULA}/${FILE}`]: WRONG,
    [`Zoë\x1b[2J/${FILE}`]: RIGHT,
    "con/README.md": "",
  };
  write(classroom.at("class.zip"), zip(download));
  return { ...classroom, ...(await classroom.grade("class.zip")) };
}

test("feedback names hidden checks without their inputs, and names stay text in the spreadsheet", async () => {
  const { at, grade, student, students } = await gradedClass();
  const page = () => read(at("results", student(NAME).feedback));
  expect(page()).toContain("every negative age is refused, and the message mentions age");
  expect(page()).toContain("A negative age has to throw");
  expect(page()).toContain("age -1\n");
  expect(page()).not.toContain("-0.5");
  expect(students.map(({ feedback }) => feedback).sort()).toEqual(
    ["1-1-2-2", "Zoë-2J", "con-2", "img-src-x-onerror-window-ha"].map((name) => `feedback/${name}.html`),
  );

  const csv = read(at("results/grades.csv"));
  expect(csv).toMatch(/^\uFEFFid,name,score,max score,raw score,late,.*\r\n/);
  const rows = parse(csv, { bom: true, columns: true });
  expect(rows.map(({ name, score }) => [name, score])).toEqual([
    [NAME, "7.5"],
    ["'=1+1;'=2+2", "7.5"],
    ["con", "0"],
    ["Zoë\\x1b[2J", "10"],
  ]);

  await grade("class.zip", "--reveal-hidden", "--separator", "semicolon");
  expect(page()).toContain("age -0.5\n");
  expect(read(at("results/grades.csv"))).toContain(";7,5;10;7,5;");
});

test("a compiler's message with no line in the answer is withheld", () => {
  const problems = [
    { cause: "type", text: "Type '\"secret\"' is not assignable" },
    { cause: "compiler", text: "TS2322: own mistake", line: 3 },
  ];
  const check = { kind: "compile", hidden: false, status: "failed", message: "secret", problems };
  const [shown] = disclose({ exercise: "a", checks: [check] }).checks;
  expect(shown.message).toContain("own mistake");
  expect(shown.message).not.toContain("secret");
});

test.skipIf(!chromiumPath && process.env.CI !== "true")(
  "the report sorts and opens in Chromium, and markup stays text",
  async () => {
    expect(chromiumPath, "Put chromium on PATH, or its path in KATA_CHROMIUM.").toBeDefined();
    const { at } = await gradedClass();
    const browser = await chromium.launch({ executablePath: chromiumPath });
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ offline: true });
    page.setDefaultTimeout(200_000);
    const [requests, complaints] = [[], []];
    page.on("request", (request) => requests.push(request.url()));
    page
      .on("pageerror", (error) => complaints.push(error))
      .on("console", (message) => complaints.push(message.text()));
    const report = pathToFileURL(at("results/report.html")).href;
    await page.goto(report);
    const texts = (selector) => page.locator(selector).allTextContents();

    expect((await texts("#distribution b")).join("")).toBe("1000000201");
    expect(await texts("#mistakes li")).toEqual([expect.stringMatching(/^2 of 3plain-error/)]);
    expect((await texts("#hardest li"))[0]).toMatch(/^2 of 3a negative age is refused/);
    for (const order of [
      ["0", "7.5", "7.5", "10"],
      ["10", "7.5", "7.5", "0"],
    ]) {
      await page.getByRole("button", { name: "Score" }).click();
      expect(await texts("tbody td b")).toEqual(order);
    }

    await page.getByRole("searchbox").fill("<img");
    expect(await texts("tbody tr:visible a")).toEqual([NAME]);
    await page.locator("tbody tr:visible button").click();
    const opened = await page.getByRole("dialog").innerText();
    for (const text of [NAME, `// ${MARKUP}`, `${MARKUP} age -0.5`]) expect(opened).toContain(text);
    const injected = () =>
      page.evaluate(() => [window.hacked, document.querySelectorAll("img, #work script").length]);
    expect(await injected()).toEqual([undefined, 0]);
    expect(requests).toEqual([report]);

    await page.getByRole("button", { name: "Close" }).click();
    await page.locator("tbody tr:visible a").click();
    await page.waitForURL(/feedback/);
    expect(await texts("h1")).toEqual([NAME]);
    expect(await page.locator("main").innerText()).toContain(`${MARKUP} age -1`);
    expect([await injected(), complaints]).toEqual([[undefined, 0], []]);
  },
);
