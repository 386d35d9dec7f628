import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { insideBubblewrap, sandboxCommand, strongestIsolation } from "../../sandbox/command.ts";
import { SandboxProcess } from "../../sandbox/sandbox-process.ts";
import { launch, scratch, write } from "../kata.ts";
import { in2 } from "./endless-answers.ts";
import { checkOf, failures, useJudge } from "./fixture.ts";
import { RIGHT } from "./sample.ts";

// These tests give each outer layer a script directly, as if an answer had got past the layers within it.
const attempts = (secret, folder) => `
  const attempt = (what) => { try { what(); console.log("allowed"); } catch { console.log("refused"); } };
  attempt(() => require("fs").readFileSync(${JSON.stringify(secret)}));
  attempt(() => require("fs").writeFileSync(${JSON.stringify(join(folder, "planted"))}, ""));`;

test("the permission model refuses files, processes and threads", async () => {
  const folder = scratch();
  const script = `${attempts(write(join(folder, "secret"), ""), folder)}
    attempt(() => require("child_process").execFileSync(process.execPath, ["-v"]));
    attempt(() => new (require("worker_threads").Worker)("", { eval: true }));`;
  const [node, ...flags] = sandboxCommand({ isolation: "process" }).slice(0, -1);
  expect((await launch(node, [...flags, "-e", script]).done).out).toBe("refused\n".repeat(4));
  expect(existsSync(join(folder, "planted"))).toBe(false);
  expect((await launch(node, ["-e", script]).done).out).toBe("allowed\n".repeat(4));
});

const { isolation, description } = strongestIsolation();

describe.runIf(isolation === "bubblewrap" || (process.env.CI && process.platform === "linux"))(
  "bubblewrap",
  () => {
    const judge = useJudge("bubblewrap");

    test("hides the teacher's files and the network", async () => {
      expect(description).toContain("inside bubblewrap");
      const server = createServer((socket) => socket.end()).listen(0, "127.0.0.1");
      onTestFinished(() => void server.close());
      await once(server, "listening");
      const folder = scratch();
      const script = `${attempts(write(join(folder, "secret"), ""), folder)}
      require("net").connect(${server.address().port}, "127.0.0.1", () => console.log("allowed"))
        .on("error", () => console.log("refused")).resume();`;
      const [command, ...args] = insideBubblewrap([process.execPath, "-e", script]);
      expect((await launch(command, args).done).out).toBe("refused\n".repeat(3));
      expect((await launch(process.execPath, ["-e", script]).done).out).toBe("allowed\n".repeat(3));
    });

    test("keeps the limits", async () => {
      const greedy = await judge(in2("const all = []; for (;;) all.push(new Uint8Array(1e8).fill(1));"));
      expect(checkOf(greedy, "doubles 2").message).toContain("out of memory");
      expect(failures(await judge(RIGHT))).toEqual([]);
    });
  },
);

describe.skipIf(process.platform === "win32")("on a busy machine", () => {
  test("a sandbox that is starved for longer than its limit still passes a right answer", async () => {
    const child = new SandboxProcess({ isolation: "process" });
    onTestFinished(() => child.end());
    const pid = await child.started();
    const work = "let sum = 0; for (let i = 0; i < 1e8; i++) sum += i % 3;";
    const tests = {
      name: "t",
      role: "tests",
      imports: ["vitest"],
      checks: [{ name: "works", at: 0, timeoutMs: 1000 }],
      code: `import { test } from "vitest"; test("works", () => { ${work} });`,
    };
    child.send({ modules: [tests], seed: 1, runMs: 4500, ownMs: 0, firstCheck: 0, spentMs: 0, quietMs: 0 });
    const reports = [];
    while (reports.at(-1)?.event !== "done") {
      reports.push(await child.nextReport());
      if (reports.at(-1).event !== "running" || reports.filter(({ event }) => event === "running").length > 1)
        continue;
      // Stopping the process is starvation at its most extreme, without loading the machine for other tests.
      await pause(30);
      process.kill(pid, "SIGSTOP");
      await pause(1200);
      process.kill(pid, "SIGCONT");
    }
    // The check was cut short by the clock, and so was run again.
    expect(reports.filter(({ event }) => event === "running").length).toBeGreaterThan(1);
    expect(reports.filter(({ event }) => event === "checked")).toEqual([{ event: "checked", outcome: {} }]);
  });
});
