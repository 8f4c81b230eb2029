import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import { inject, onTestFinished, vi } from "vitest";
import { toAuthError } from "../packages/auth/src/edges/trpc/errors.ts";
import { createAuth } from "../packages/auth/src/index.ts";
import { FEATURES } from "../packages/auth/src/parts/features.ts";
import { httpClient } from "./http.ts";
import { listen } from "./scratch.ts";
import { storePlace } from "./stores.ts";

export const SECRET = "a secret for tests, 32 bytes or more";
export const ENCRYPTION_KEY = "a key for sealing in tests, 32 bytes or more";
export const PASSWORD = "miContraseña123";
export const NEW_PASSWORD = "otra clave distinta 9";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Stops the date until the test ends. It lies ahead, since mongod expires counters by its own clock. */
export function stopClock(at = "2040-03-15T12:00:00.000Z") {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(at) });
  onTestFinished(() => vi.useRealTimers());
  return { advance: (ms) => vi.setSystemTime(Date.now() + ms) };
}

/** The HTTP tests run once through the Express router, and once more through the Fetch handler. */
export const isFetchShell = inject("shell") === "fetch";

/** A Node listener that answers through `auth.handler`, as Hono on Node does. */
export function fetchListener(auth) {
  const handle = (request, { incoming }) => auth.handler(request, { ip: incoming.socket.remoteAddress });
  return getRequestListener(handle, { overrideGlobalObjects: false });
}

/** The library in this process, on a new store, with the strict limit out of the way. */
export async function library({ kind = "SQLite", store, ...options } = {}) {
  store ??= await (await storePlace(kind)).open();
  const mails = [];
  const notices = [];
  const logs = [];
  const log = (details, message) => logs.push({ ...details, message });
  const auth = createAuth({
    secret: SECRET,
    encryptionKey: ENCRYPTION_KEY,
    store,
    mailer: { send: async (mail) => (mail.kind === "notice" ? notices : mails).push(mail) },
    logger: { warn: log, error: log },
    authRateLimitMax: 100_000,
    features: FEATURES,
    ...options,
  });
  onTestFinished(() => auth.close());
  const anonymous = auth.createCaller();
  let count = 0;

  async function signIn(email, password = PASSWORD) {
    const { token, usuario } = await anonymous.auth.login({ email, password });
    return { ...usuario, token, caller: auth.createCaller({ token }) };
  }

  async function newUser(fields = {}) {
    const { email } = await auth.createUser({
      nombre: "Ana",
      email: `u${++count}@example.com`,
      password: PASSWORD,
      ...fields,
    });
    return signIn(email, fields.password);
  }

  /** Serves the API at `/api`. With `host`, which mounts the router among routes of its own, the app is always Express. */
  async function serve(host, port = 0) {
    const app = express();
    if (host) host(app);
    else app.use("/api", auth.router);
    const server = createServer(isFetchShell && !host ? fetchListener(auth) : app);
    const origin = `http://127.0.0.1:${await listen(server, port)}`;
    return { ...httpClient(`${origin}/api`), origin, server };
  }

  return { auth, store, mails, notices, logs, anonymous, signIn, newUser, serve };
}

/** The error that a call rejects with, or null. */
export function errorOf(call) {
  return call.then(() => null, toAuthError);
}

/** The code that a call is refused with, or "ok". */
export async function outcome(call) {
  return (await errorOf(call))?.code ?? "ok";
}

export function codeIn(mail) {
  return mail.text.match(/\b\d{6}\b/)?.[0];
}
