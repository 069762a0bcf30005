// The backend over HTTP, for this computer alone: on loopback, under a random token, and deaf to other sites.
import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { LIMITS } from "../../../core/model/limits.ts";
import type { Backend } from "../../api/backend.ts";
import { pageFile, SECURITY_HEADERS } from "../page-files.ts";

const LOOPBACK = "127.0.0.1";
/** Room for the largest file, as base64. */
const MAX_BODY = LIMITS.fileBytes * 1.5;
const API_HEADERS = { ...SECURITY_HEADERS, "cache-control": "no-store" };

function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, { ...API_HEADERS, connection: "close" }).end();
}

/** The Host check defeats DNS rebinding, and the Origin check other pages in the same browser. */
function isOwnRequest({ headers, socket }: IncomingMessage): boolean {
  const ownHost = [LOOPBACK, "localhost"].some((name) => headers.host === `${name}:${socket.localPort}`);
  return ownHost && (headers.origin === undefined || headers.origin === `http://${headers.host}`);
}

function startsWithSecret(text: string, secret: string): boolean {
  const [given, wanted] = [Buffer.from(text.slice(0, secret.length)), Buffer.from(secret)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

async function answerApi(backend: Backend, url: URL, request: IncomingMessage, response: ServerResponse) {
  const page = url.searchParams.get("client") ?? "";
  const route = `${request.method} ${url.pathname}`;
  if (route === "GET /api/events") {
    response.writeHead(200, { ...API_HEADERS, "content-type": "text/event-stream" }).flushHeaders();
    backend.listen(page, (text) => response.write(`data: ${text}\n\n`));
    response.once("close", () => backend.leave(page));
    return;
  }
  if (route !== "POST /api/call" && route !== "POST /api/stop") return refuse(response, 404);
  if (!(Number(request.headers["content-length"]) <= MAX_BODY)) return refuse(response, 413);
  const body = Buffer.concat(await request.toArray()).toString();
  response.writeHead(200, { ...API_HEADERS, "content-type": "application/x-ndjson" });
  if (route === "POST /api/stop") backend.stop(page, Number(body));
  else await backend.call(page, body, (reply) => response.write(`${reply}\n`));
  response.end();
}

async function answer(backend: Backend, base: string, request: IncomingMessage, response: ServerResponse) {
  const target = request.url ?? "";
  if (!isOwnRequest(request) || !startsWithSecret(target, base)) return refuse(response, 403);
  const url = new URL(`http://${LOOPBACK}/${target.slice(base.length)}`);
  if (url.pathname.startsWith("/api/")) return answerApi(backend, url, request, response);
  const file = await pageFile(url.pathname.slice(1));
  if (!file) return refuse(response, 404);
  response.writeHead(200, file.headers).end(file.body);
}

/** Port 0 takes any free one. The address holds the token, as the first part of its path. */
export async function serve(backend: Backend, port: number): Promise<{ server: Server; address: string }> {
  const base = `/${randomBytes(24).toString("base64url")}/`;
  const server = createServer((request, response) => {
    answer(backend, base, request, response).catch(() => response.destroy());
  });
  await once(server.listen(port, LOOPBACK), "listening");
  return { server, address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${base}` };
}
