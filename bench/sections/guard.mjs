import { startReference } from "../processes.mjs";
import { startProduct } from "../product.mjs";
import { recordRates, recordRatios } from "../summary.mjs";
import { compare, USER_COUNT } from "../wrk.mjs";

const REST = "our REST";
const ON_ONE_CONNECTION = [REST, "Express, no check", "better-auth"];
const FLOORS = [
  [REST, "Express, no check", { SQLite: 2.1, MongoDB: 1.4, PostgreSQL: 1.5 }],
  [REST, "Fastify, JWT alone", { SQLite: 1, MongoDB: 0.75, PostgreSQL: 0.8 }],
  [REST, "better-auth", { SQLite: 12, MongoDB: 11, PostgreSQL: 11 }],
  ["our tRPC", REST, 0.8],
  ["our tRPC, by httpBatchLink", REST, 0.75],
  ["our tRPC", "tRPC, no check", { SQLite: 3.5, MongoDB: 2.8, PostgreSQL: 2.8 }],
  ["a host's route, guarded", "a host's route, open", { SQLite: 0.6, MongoDB: 0.5, PostgreSQL: 0.5 }],
  ["a host's procedure, guarded", "a host's procedure, open", { SQLite: 0.95, MongoDB: 0.85, PostgreSQL: 0.85 }],
  [REST, "hand-written guard", 6],
];

async function betterAuthReads({ url }) {
  const users = await (await fetch(`${url}/users`)).json();
  return users.map(({ cookie }) => ({ path: "/api/user/perfil", headers: { cookie } }));
}

/** Each contender's server and requests. */
async function contenders(store) {
  const product = await startProduct(store, 10_000, { isPinned: true, tokenCount: USER_COUNT });
  const { reads } = product;
  const withBody = (body) => ({ ...product.env, BODY: JSON.stringify(body) });
  const ofRest = withBody(await product.asRoot("/user/perfil"));
  const ofUser = withBody((await product.asRoot("/trpc/user.profile")).result.data);
  const { features } = await product.asRoot("/auth-config");
  const betterAuth = await startReference("better-auth", { ...product.env, USER_COUNT });
  const host = await startReference("host", { ...ofUser, FEATURES: features.join() });
  return {
    "Fastify, JWT alone": [await startReference("fastify", ofRest), reads()],
    "Express, no check": [await startReference("express", ofRest), reads()],
    [REST]: [product, reads()],
    "our tRPC, by httpBatchLink": [product, reads("/api/trpc/user.profile?batch=1&input=%7B%7D")],
    "our tRPC": [product, reads("/api/trpc/user.profile")],
    "tRPC, no check": [await startReference("trpc", ofUser), reads("/api/trpc/user.profile")],
    "better-auth": [betterAuth, await betterAuthReads(betterAuth)],
    ...(store.mongoUri && { "hand-written guard": [await startReference("hand-written", product.env), reads()] }),
    "our REST, embedded": [host, reads()],
    "our tRPC, embedded": [host, reads("/api/trpc/user.profile")],
    "a host's route, guarded": [host, reads("/guarded")],
    "a host's route, open": [host, reads("/open")],
    "a host's procedure, guarded": [host, reads("/trpc/guarded")],
    "a host's procedure, open": [host, reads("/trpc/open")],
  };
}

export default async function measure(store) {
  const all = await contenders(store);
  const results = await compare(all);
  recordRates("requests a second", store, results);
  recordRatios(store, results, FLOORS);

  const few = Object.fromEntries(ON_ONE_CONNECTION.map((name) => [name, all[name]]));
  recordRates("requests a second on one connection", store, await compare(few, { connections: 1, isBrief: true }));
}
