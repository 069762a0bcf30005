import { once } from "node:events";
import { request, type Server } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ensureBuilt } from "../../scripts/build.js";
import { Backend } from "../../src/main/api/backend.ts";
import { serve } from "../../src/main/hosts/browser/server.ts";
import { runCli, tempFolder } from "../support/cli.ts";
import { refusal } from "./support.ts";

let backend: Backend;
let server: Server;
let url: URL;

beforeAll(async () => {
  await ensureBuilt();
  backend = await Backend.start({ folders: { config: tempFolder(), documents: tempFolder() }, systemLanguage: "en" });
  const served = await serve(backend, 0);
  [server, url] = [served.server, new URL(served.address)];
});
afterAll(() => server.close());

/** Always goes to the test's own server, whatever the path and headers say. */
async function ask(path, headers = {}, body = undefined) {
  const options = { host: "127.0.0.1", port: url.port, path, headers, method: body ? "POST" : "GET", agent: false };
  const [response] = await once(request(options).end(body), "response");
  return { status: response.statusCode, headers: response.headers, text: (await response.toArray()).join("") };
}

const CALL = JSON.stringify({ id: 1, name: "app.info" });

test("it listens on loopback alone, under a token that is new each time", async () => {
  expect(server.address().address).toBe("127.0.0.1");
  expect(url.pathname).toMatch(/^\/[\w-]{32}\/$/);
  const other = await serve(backend, 0);
  other.server.close();
  expect(new URL(other.address).pathname).not.toBe(url.pathname);
});

test("with the token it serves the page, under a strict policy, and answers calls", async () => {
  const page = await ask(url.pathname);
  expect(page).toMatchObject({ status: 200, text: expect.stringContaining("<script") });
  expect(page.headers).toMatchObject({
    "referrer-policy": "no-referrer",
    "content-security-policy": expect.stringContaining("default-src 'self'"),
  });
  expect((await ask(`${url.pathname}api/call`, { origin: url.origin }, CALL)).text).toContain("documentsFolder");
});

test("without the token, or for another host or origin, it answers nothing", async () => {
  const wrong = `/${"x".repeat(32)}/`;
  const refused = [
    ask("/"),
    ask("/index.html"),
    ask("/api/events"),
    ask("/api/call", {}, CALL),
    ask(wrong),
    ask(`${wrong}api/call`, {}, CALL),
    ask(url.pathname.slice(0, -2)),
    ask(url.pathname, { host: `school.invalid:${url.port}` }),
    ask(`${url.pathname}api/call`, { origin: "http://school.invalid" }, CALL),
    ask(`${url.pathname}api/call`, { origin: "null" }, CALL),
  ];
  for (const answer of await Promise.all(refused)) expect(answer).toMatchObject({ status: 403, text: "" });
});

test("nothing outside the built page is served, and a garbled call does it no harm", async () => {
  for (const path of ["../../package.json", "..%2f..%2fpackage.json", "%00", "%"]) {
    expect((await ask(url.pathname + path)).status, path).toBe(404);
  }
  expect((await ask(`${url.pathname}api/call`, {}, "[]")).text).toContain("not valid");
  expect((await ask(`${url.pathname}api/call`, { "content-length": 2 ** 30 }, CALL)).status).toBe(413);
});

test("a port that is taken is said so", async () => {
  expect(await runCli(["serve", "--port", url.port])).toEqual(refusal("is in use"));
});
