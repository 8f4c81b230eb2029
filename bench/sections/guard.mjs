import { fileURLToPath } from "node:url";
import { interleave, loadOf, ratio } from "../load.mjs";
import { PASSWORD } from "../people.mjs";
import { start, startListening } from "../processes.mjs";
import { startProduct, TOKEN_COUNT } from "../product.mjs";
import { judge, printRates } from "../report.mjs";

const REST = "our REST";
const ON_ONE_CONNECTION = [REST, "Express, no check", "better-auth"];
/** What is measured, against what, and the least ratio on SQLite and on a database server. */
const FLOORS = [
  [REST, "Express, no check", 1.8, 1.3],
  [REST, "Fastify, JWT alone", 0.9, 0.65],
  [REST, "better-auth", 5, 7],
  [REST, "hand-written guard", null, 6],
  ["our tRPC", REST, 0.75, 0.75],
  ["our tRPC, by httpBatchLink", REST, 0.75, 0.75],
  ["our tRPC", "tRPC, no check", 3.5, 2.8],
  ["a host's route, guarded", "a host's route, open", 0.6, 0.5],
  ["a host's procedure, guarded", "a host's procedure, open", 0.95, 0.85],
];

function startReference(name, env) {
  const file = fileURLToPath(new URL(`../references/${name}.mjs`, import.meta.url));
  return startListening((PORT) => start(process.execPath, [file], { ...env, PORT }));
}

async function betterAuthReads({ url }) {
  const reads = [];
  for (let n = 0; n < TOKEN_COUNT; n++) {
    const reply = await fetch(`${url}/api/auth/sign-up/email`, {
      method: "POST",
      headers: { "content-type": "application/json", origin: url },
      body: JSON.stringify({ name: "Ana", email: `${n}@example.com`, password: PASSWORD }),
    });
    if (reply.status !== 200) throw new Error(`better-auth's sign-up answered ${await reply.text()}`);
    reads.push({ path: "/api/user/perfil", headers: { cookie: reply.headers.getSetCookie()[0].split(";")[0] } });
  }
  return reads;
}

/** Each contender's server and requests. Those that are compared stand side by side, and so run close in time. */
async function contenders(store) {
  const product = await startProduct(store);
  const { reads } = product;
  const withBody = (body) => ({ ...product.env, BODY: JSON.stringify(body) });
  const ofRest = withBody(await product.asRoot("/user/perfil"));
  const ofUser = withBody((await product.asRoot("/trpc/user.profile")).result.data);
  const { features } = await product.asRoot("/auth-config");
  const betterAuth = await startReference("better-auth", product.env);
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
  const targets = await contenders(store);
  const measureAll = (names, connections) =>
    interleave(Object.fromEntries(names.map((name) => [name, loadOf(...targets[name], connections)])));

  const results = await measureAll(Object.keys(targets), 64);
  printRates(`Guarded reads on ${store.name}, 64 connections`, results);
  for (const [name, other, onSqlite, onServer] of FLOORS) {
    const atLeast = store.name === "SQLite" ? onSqlite : onServer;
    if (results[other]) judge(`${name} against ${other}`, ratio(results[name], results[other]), { atLeast });
  }
  printRates(`Guarded reads on ${store.name}, 1 connection`, await measureAll(ON_ONE_CONNECTION, 1));
}
