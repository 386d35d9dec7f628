// A server for one person on this computer. Only a page that was opened at its own address can use it.
import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { explainFileError } from "../../base/file-errors.ts";
import { codeOf, KataError, messageOf } from "../../base/kata-error.ts";

const LOOPBACK = "127.0.0.1";
const LARGEST_BODY = 2 ** 20;
const HEADERS = {
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "Cache-Control": "no-store",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

export interface Reply {
  readonly type: string;
  readonly body: string;
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
}

export type Route = (query: URLSearchParams, body: unknown) => Reply | Promise<Reply>;

export interface Served {
  /** It holds the token. */
  readonly url: string;
  /** Leads to `url` once. It is for a command line, which the computer's other users can read. */
  readonly ticketUrl: string;
  close(): void;
}

export class Refusal extends KataError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

function isSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

async function jsonIn(request: IncomingMessage): Promise<unknown> {
  if (request.headers["content-type"]?.split(";")[0] !== "application/json")
    throw new Refusal(415, "Send JSON.");
  const tooLarge = new Refusal(413, "That is more than 1 MB, which is the most that one save can hold.");
  if (Number(request.headers["content-length"]) > LARGEST_BODY) throw tooLarge;
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of request.iterator({ destroyOnReturn: false })) {
    size += piece.length;
    if (size > LARGEST_BODY) throw tooLarge;
    pieces.push(piece);
  }
  try {
    return JSON.parse(Buffer.concat(pieces).toString());
  } catch {
    throw new Refusal(400, "That is not JSON.");
  }
}

function replyTo(error: unknown): Reply {
  const status = error instanceof Refusal ? error.status : error instanceof KataError ? 409 : 500;
  const body = error instanceof KataError ? error.message : (explainFileError(error) ?? messageOf(error));
  // The rest of a refused request's body is not read.
  return { status, type: "text/plain", body, headers: { Connection: "close" } };
}

async function listen(server: Server, port: number, isRequired: boolean): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    if (!isRequired && port !== 0) return listen(server, 0, true);
    throw new KataError(
      `The page cannot be served on port ${port} (${codeOf(error)}). Choose another with --port.`,
    );
  }
}

/**
 * `routes` are by method and name, as in `GET class`, and nothing else is served. If the port is taken and not
 * `isRequired`, any free one is used.
 */
export async function serve(
  routes: ReadonlyMap<string, Route>,
  port: number,
  isRequired: boolean,
): Promise<Served> {
  const newSecret = (): string => randomBytes(24).toString("hex");
  const token = newSecret();
  let ticket = newSecret();
  let host = "";

  async function answer(request: IncomingMessage): Promise<Reply> {
    const { method, headers, url = "" } = request;
    // A name that someone else has pointed at this computer would make their page one origin with ours.
    if (headers.host !== host || (headers.origin ?? `http://${host}`) !== `http://${host}`)
      throw new Refusal(403, "Only the marking page itself may ask this.");
    const [, secret = "", name, query] = /^\/(\w*)(?:\/([^?]*))?(?:\?(.*))?$/.exec(url) ?? [];
    const isTicket = isSecret(secret, ticket);
    if (!isTicket && !isSecret(secret, token))
      throw new Refusal(403, 'Open the whole address that "kata mark" printed. It is new each time.');
    if (isTicket) ticket = newSecret();
    if (isTicket || name === undefined)
      return { status: 303, type: "text/plain", body: "", headers: { Location: `/${token}/` } };
    const route = routes.get(`${method} ${name}`);
    if (!route) throw new Refusal(404, "There is no such page.");
    return route(new URLSearchParams(query), method === "POST" ? await jsonIn(request) : undefined);
  }

  const server = createServer(async (request, response) => {
    const { status = 200, type, body, headers } = await answer(request).catch(replyTo);
    response
      .writeHead(status, { ...HEADERS, ...headers, "Content-Type": `${type}; charset=utf-8` })
      .end(body);
  });
  await listen(server, port, isRequired);
  host = `${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  return {
    url: `http://${host}/${token}/`,
    ticketUrl: `http://${host}/${ticket}/`,
    close: () => server.close().closeAllConnections(),
  };
}
