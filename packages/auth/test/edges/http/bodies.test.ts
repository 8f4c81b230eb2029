import { once } from "node:events";
import { connect } from "node:net";
import { gzipSync } from "node:zlib";
import express from "express";
import { expect, test } from "vitest";
import { library, PASSWORD } from "../../../../../test-support/library.ts";

const PATHS = ["/auth/login", "/trpc/auth.login"];
const PARSERS = {
  none: [],
  json: [express.json()],
  bytes: [express.raw({ type: "*/*" })],
  text: [express.text({ type: "*/*" })],
  forms: [express.urlencoded()],
};

test.each(Object.keys(PARSERS))("behind the host's parser (%s), a body is read as sent or refused", async (name) => {
  const { auth, serve, newUser } = await library();
  const api = await serve((app) => app.use("/api", ...PARSERS[name], auth.router));
  const json = JSON.stringify({ email: (await newUser()).email, password: PASSWORD });
  for (const path of PATHS) {
    const send = (raw, headers) => api.call("POST", path, { raw, headers });
    expect((await send(json)).status).toBe(200);
    expect((await send(gzipSync(json), { "content-encoding": "gzip" })).status).toBe(200);
    expect(await send(Buffer.from(json, "latin1"))).toMatchObject({
      code: "VALIDATION",
      text: expect.stringContaining("UTF-8"),
    });
    const nested = `{"email":${"[".repeat(40_000)}${"]".repeat(40_000)}}`;
    expect(await send(nested)).toMatchObject({ code: "VALIDATION", text: expect.stringContaining("64 niveles") });
  }
});

test("a query that is not UTF-8 is refused", async () => {
  const { serve, newUser } = await library();
  const [api, root] = [await serve(), await newUser({ rol: "superadmin" })];
  expect((await api.call("PUT", "/user/perfil?nombre=Bego%F1a", root)).code).toBe("VALIDATION");
  expect((await api.call("PUT", "/user/perfil?nombre=Bego%C3%B1a", root)).body.data.nombre).toBe("Begoña");
});

test.each(
  PATHS.flatMap((path) => ["Transfer-Encoding: chunked", "Content-Length: 500000000"].map((header) => [path, header])),
)("%s with %s refuses an endless body, and stops reading it", async (path, header) => {
  const { origin, server } = await (await library()).serve();
  const accepted = once(server, "connection");
  const socket = connect(new URL(origin).port, "127.0.0.1").on("error", () => {});
  socket.write(`POST /api${path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n${header}\r\n\r\n`);
  const chunk = `10000\r\n${" ".repeat(0x10000)}\r\n`;
  const flood = () => {
    while (socket.write(chunk));
  };
  socket.on("drain", flood);
  flood();
  expect(String((await once(socket, "data"))[0])).toMatch(/^HTTP\/1.1 413/);
  const [received] = await accepted;
  await once(received, "close");
  expect(received.bytesRead).toBeLessThan(2_000_000);
});
