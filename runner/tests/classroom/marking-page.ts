// Starts `kata mark`, and asks of it what its page would.
import { existsSync } from "node:fs";
import { request } from "node:http";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { vi } from "vitest";
import { startKata } from "../kata.ts";

export const chromiumPath =
  process.env.KATA_CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find((path) => existsSync(path));

export async function marking(cwd, ...flags) {
  const running = startKata(["mark", "--assignment", "week", "--out", "results", ...flags], { cwd });
  const url = await vi.waitUntil(
    () => {
      if (running.child.exitCode !== null) throw new Error(running.err);
      return /^http\S+/m.exec(running.out)?.[0];
    },
    { timeout: 200_000 },
  );
  const { hostname, port, pathname } = new URL(url);
  /** Unlike fetch, this sends the path and the headers as they are given. */
  const send = (path, { body, ...options } = {}) =>
    new Promise((resolve, reject) => {
      request(
        { hostname, port, path: path.startsWith("/") ? path : pathname + path, ...options },
        async (response) =>
          resolve({ status: response.statusCode, headers: response.headers, text: await text(response) }),
      )
        .on("error", reject)
        .end(body);
    });
  const post = (path, data, headers) =>
    send(path, {
      method: "POST",
      body: JSON.stringify(data),
      headers: { "content-type": "application/json", ...headers },
    });
  const news = async () => JSON.parse((await send("news")).text);
  const { students } = (await news()).class;
  async function save(...edits) {
    const whole = edits.map((edit) => ({
      code: students.find(({ id }) => id === edit.student)?.code ?? "",
      isShared: false,
      was: null,
      ...edit,
    }));
    const reply = await post("edits", whole);
    return reply.status === 200 ? JSON.parse(reply.text).outcomes : reply.text;
  }
  return { running, url, port, send, post, news, save };
}
