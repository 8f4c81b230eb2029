import { fileURLToPath } from "node:url";
import { interleave, loadOf } from "../load.mjs";
import { PASSWORD } from "../people.mjs";
import { start, startListening } from "../processes.mjs";
import { startProduct, TOKEN_COUNT } from "../product.mjs";
import { judge, printRates } from "../report.mjs";

const OURS = "Eco-It Auth";
const FLOORS = {
  SQLite: { "Express, no check": 0.8, "better-auth": 5 },
  MongoDB: { "Express, no check": 0.7, "better-auth": 7, "hand-written guard": 6 },
};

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

export default async function measure(store) {
  const product = await startProduct(store);
  const reads = product.reads();
  const betterAuth = await startReference("better-auth", product.env);
  const targets = Object.entries({
    [OURS]: [product, reads],
    "Express, no check": [
      await startReference("express", { BODY: JSON.stringify(await product.asRoot("/user/perfil")) }),
      reads,
    ],
    "better-auth": [betterAuth, await betterAuthReads(betterAuth)],
    ...(store.mongoUri && { "hand-written guard": [await startReference("hand-written", product.env), reads] }),
  });
  const loads = (connections) =>
    Object.fromEntries(targets.map(([name, target]) => [name, loadOf(...target, connections)]));

  const overTrpc = product.reads("/api/trpc/user.profile");
  const stockTrpc = await startReference("trpc", {
    BODY: JSON.stringify((await product.asRoot("/trpc/user.profile")).result.data),
  });
  const results = await interleave({
    ...loads(64),
    "ours over tRPC": loadOf(product, overTrpc),
    "ours over httpBatchLink": loadOf(product, product.reads("/api/trpc/user.profile?batch=1&input=%7B%7D")),
    "tRPC, no check": loadOf(stockTrpc, overTrpc),
    "ours over tRPC, batches of 10": loadOf(
      product,
      product.reads(`/api/trpc/${Array(10).fill("user.profile")}?batch=1`),
    ),
  });
  printRates(`Guarded reads on ${store.name}, 64 connections`, results);
  for (const [name, atLeast] of Object.entries(FLOORS[store.name])) {
    judge(`against ${name}`, results[OURS].rate / results[name].rate, { atLeast });
  }
  for (const name of ["ours over tRPC", "ours over httpBatchLink"])
    judge(`${name} against REST`, results[name].rate / results[OURS].rate, { atLeast: 0.75 });
  judge("ours over tRPC against tRPC with no check", results["ours over tRPC"].rate / results["tRPC, no check"].rate, {
    atLeast: store.mongoUri ? 2.8 : 3.5,
  });
  printRates(`Guarded reads on ${store.name}, 1 connection`, await interleave(loads(1)));
}
