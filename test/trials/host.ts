// Compiled with declarations, so whatever it exports must have a type that a host can name.
import assert from "node:assert/strict";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { type AuthContext, createAuth, formatAuthError, protectedProcedure } from "@eco-it/auth";
import { openMongoStore } from "@eco-it/auth/mongo";
import { openPostgresStore } from "@eco-it/auth/postgres";
import { openSqliteStore } from "@eco-it/auth/sqlite";
import { createClient } from "@eco-it/client";
import { consoleRouter } from "@eco-it/console";
import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createExpressMiddleware } from "@trpc/server/adapters/express";
import express from "express";
import mongoose from "mongoose";
import pg from "pg";

export const t = initTRPC
  .context<AuthContext & { tenant: string }>()
  .meta<{ scope: string }>()
  .create({ errorFormatter: formatAuthError });
export const signedIn = t.procedure.concat(protectedProcedure);
export const router = t.router({
  whoami: signedIn.meta({ scope: "read" }).query(({ ctx }) => `${ctx.usuario.nombre} of ${ctx.tenant}`),
});
export const inMemory = () => openSqliteStore(":memory:");

async function openStore() {
  const { MONGODB_URI, POSTGRESQL_URI: connectionString } = process.env;
  if (connectionString) return openPostgresStore(new pg.Pool({ connectionString, allowExitOnIdle: true }));
  return MONGODB_URI ? openMongoStore((await mongoose.connect(MONGODB_URI)).connection) : inMemory();
}

export async function start() {
  const store = await openStore();
  const auth = createAuth({ secret: "a secret for this trial, 32 bytes or more", store });
  const app = express();
  app.use(express.urlencoded({ extended: true }));
  app.use("/api", auth.router);
  app.use("/console", consoleRouter({ api: "/api" }));
  app.use("/parsed", express.json(), auth.router);
  app.get("/hello/:place", auth.verificarToken, (req, res) => res.json(`${req.usuario.nombre} ${req.params.place}`));
  const createContext = (request: Parameters<typeof auth.createContext>[0]) => ({
    ...auth.createContext(request),
    tenant: "eco",
  });
  app.use("/trpc", createExpressMiddleware({ router, createContext }));
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    auth,
    origin,
    caller: auth.createCaller(),
    guard: auth.soloAdmin,
    client: createClient({ url: `${origin}/api` }),
  };
}

async function main() {
  const { auth, origin, client } = await start();
  const password = "miContraseña123";
  const { id } = await auth.createUser({ nombre: "Ana", email: "ana@example.com", password });
  await auth.createUser({ nombre: "Root", email: "root@example.com", password, rol: "superadmin" });
  await assert.rejects(auth.createUser({ nombre: "Ana", email: "ana@example.com", password }), { code: "EMAIL_TAKEN" });
  const root = createClient({ url: `${origin}/parsed` });
  await root.login({ email: "root@example.com", password });
  await client.login({ email: "ana@example.com", password });
  assert.equal((await root.api.admin.users.list.query({ q: "ana" })).total, 1);

  const headers = { authorization: `Bearer ${client.token}`, "content-type": "application/json" };
  const codeOf = async (path: string, init = {}) =>
    (await fetch(origin + path, { headers, ...init })).headers.get("x-error-code");
  assert.equal(await (await fetch(`${origin}/hello/Cali`, { headers })).json(), "Ana Cali");
  assert.equal(await codeOf("/api/user/perfil", { method: "PUT", body: '{"edad":30}' }), null);
  assert.equal(await codeOf("/api/user/perfil", { method: "PUT", body: "{" }), "VALIDATION");
  assert.equal(await codeOf("/api/trpc/user.delete", { method: "POST", body: JSON.stringify({ id }) }), "VALIDATION");
  assert.equal(await codeOf(`/api/trpc/${Array(51).fill("user.profile")}?batch=1`), "VALIDATION");
  assert.equal(await codeOf("/api/admin/users/%E0%A4"), "NOT_FOUND");
  assert.equal(await codeOf("/api/openapi.json"), null);
  const page = await (await fetch(`${origin}/console/admin/users`)).text();
  assert.ok((await fetch(origin + /src="([^"]+)"/.exec(page)?.[1])).ok);
  assert.equal((await auth.authenticate(new Headers(headers))).id, id);
  const own = createTRPCClient<typeof router>({
    links: [httpBatchLink({ url: `${origin}/trpc`, fetch: client.fetch })],
  });
  assert.equal(await own.whoami.query(), "Ana of eco");

  const events = await fetch(`${origin}/api/trpc/user.events`, { headers });
  await root.api.admin.users.ban.mutate({ id, motivo: "spam" });
  assert.match(await events.text(), /"banReason":"spam"/);
  assert.equal(await codeOf("/hello/Cali"), "USER_BANNED");
  await assert.rejects(own.whoami.query(), { message: "Usuario baneado" });
  assert.equal(client.state.status, "banned");
  process.exit(0);
}

main();
