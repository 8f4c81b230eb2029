import { startHonoHost } from "../members.mjs";
import { startReference } from "../processes.mjs";
import { fillStore } from "../product.mjs";
import { recordRates, recordRatios } from "../summary.mjs";
import { compare, USER_COUNT } from "../wrk.mjs";

const COUNT = 10_000;
const SESSION = "better-auth's `getSession`";
const FLOORS = [
  ["`auth.authenticate`", "no check", { SQLite: 0.8, MongoDB: 0.42, PostgreSQL: 0.55 }],
  ["`auth.authenticate`", SESSION, { SQLite: 20, MongoDB: 12, PostgreSQL: 15 }],
  ["`auth.handler`'s profile", SESSION, { SQLite: 14, MongoDB: 10, PostgreSQL: 12 }],
  ["`auth.authorize` for a team", "better-auth's `hasPermission`", { SQLite: 40, MongoDB: 20, PostgreSQL: 24 }],
  ["`auth.authorize` with a key", "better-auth's `verifyApiKey`", { SQLite: 25, MongoDB: 16, PostgreSQL: 16 }],
];

export default async function measure(store) {
  const { env } = await fillStore(store, COUNT);
  const ours = await startHonoHost(env, COUNT);
  const theirs = await startReference("better-auth-hono", { ...env, USER_COUNT });
  const theirUsers = await (await fetch(`${theirs.url}/users`)).json();
  const theirReads = (requestOf) => [theirs, theirUsers.map(requestOf)];

  const results = await compare({
    "no check": [ours, ours.reads(() => "/open")],
    "`auth.authenticate`": [ours, ours.reads(() => "/guarded")],
    [SESSION]: theirReads(({ cookie }) => ({ path: "/guarded", headers: { cookie } })),
    "`auth.handler`'s profile": [ours, ours.reads(() => "/api/user/perfil")],
    "`auth.authorize` for a team": [ours, ours.reads(({ teamId }) => `/teams/${teamId}`)],
    "better-auth's `hasPermission`": theirReads(({ cookie, teamId }) => ({
      path: `/teams/${teamId}`,
      headers: { cookie },
    })),
    "`auth.authorize` with a key": [ours, ours.reads(() => "/scoped", "key")],
    "better-auth's `verifyApiKey`": theirReads(({ key }) => ({ path: "/scoped", headers: { "x-api-key": key } })),
  });
  recordRates("requests a second", store, results);
  recordRatios(store, results, FLOORS);
}
