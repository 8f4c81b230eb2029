import { randomBytes } from "node:crypto";
import { openStore } from "../../test-support/built-store.mjs";
import { queryOnce } from "../../test-support/postgres.mjs";
import { startHonoHost } from "../members.mjs";
import { person } from "../people.mjs";
import { startProduct, timeQuery } from "../product.mjs";
import { ms, whole } from "../report.mjs";
import { record, recordRates, recordRatios } from "../summary.mjs";
import { compare } from "../wrk.mjs";

/** A trial of the harness can do with fewer: a multiple of 100, and at least 2,500. */
const MEMBERS = Number(process.env.BENCH_MEMBERS ?? 100_000);
const ADDED_AT_ONCE = 100;
const PAGE_SIZE = 200;
const PAGE_WITHIN_MS = 100;
const FLOORS = [
  ["`teamProcedure`", "`protectedProcedure`", 0.85],
  ["a route with a key", "the same route with a token", 0.8],
];

const newId = () => randomBytes(12).toString("hex");

/** Puts every user into one team, which the superadmin owns. */
async function addLargeTeam(env) {
  const store = await openStore(env);
  const team = { id: newId(), name: "Everyone", createdAt: new Date() };
  const member = (n) => ({
    userId: person(n, MEMBERS)._id,
    team,
    membership: { id: newId(), teamId: team.id, role: n === 0 ? "owner" : "member", joinedAt: team.createdAt },
  });
  for (let added = 0; added < MEMBERS; added += ADDED_AT_ONCE)
    await store.teams.restore(Array.from({ length: ADDED_AT_ONCE }, (_, n) => member(added + n)));
  // Autovacuum does this by itself within minutes.
  if (env.POSTGRESQL_URI) await queryOnce(env.POSTGRESQL_URI, "VACUUM ANALYZE");
  return { team, store };
}

async function measureGuards(store, { env }) {
  const host = await startHonoHost(env, MEMBERS);
  const inputOf = ({ teamId }) => encodeURIComponent(JSON.stringify({ teamId }));
  const results = await compare({
    "`protectedProcedure`": [host, host.reads(() => "/trpc/guarded")],
    "`teamProcedure`": [host, host.reads((member) => `/trpc/team?input=${inputOf(member)}`)],
    "a route with a key": [host, host.reads(() => "/scoped", "key")],
    "the same route with a token": [host, host.reads(() => "/scoped")],
  });
  recordRates("requests a second", store, results);
  recordRatios(store, results, FLOORS);
}

async function measureLargeTeam({ name }, product) {
  const table = `a team of ${whole(MEMBERS)} members`;
  const { team, store } = await addLargeTeam(product.env);
  const path = `/teams/${team.id}`;
  const deep = person(MEMBERS / 10, MEMBERS);
  const pages = { "the first page": "", "a page nine tenths deep": `?cursor=${deep.createdAt.getTime()}_${deep._id}` };
  for (const [row, query] of Object.entries(pages)) {
    const { time, reply } = await timeQuery(product, `${path}/members${query}`);
    if (reply.members.length !== PAGE_SIZE) throw new Error(`${row} has ${reply.members.length} members`);
    record(table, `${row} (target ${PAGE_WITHIN_MS} ms)`, name, ms(time), { isMiss: time >= PAGE_WITHIN_MS });
  }

  const startedAt = performance.now();
  await product.asRoot(path, "DELETE");
  record(table, "its deletion", name, `${((performance.now() - startedAt) / 1000).toFixed(1)} s`);
  const isLeft = (await store.teams.find(team.id)) || (await store.teams.members(team.id, {}, 1)).length > 0;
  await store.close();
  if (isLeft) throw new Error("The deletion left the team or some of its members");
}

export default async function measure(store) {
  const product = await startProduct(store, MEMBERS);
  await measureGuards(store, product);
  await measureLargeTeam(store, product);
}
