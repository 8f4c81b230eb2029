import { randomBytes } from "node:crypto";
import { openStore } from "../../test-support/built-store.mjs";
import { freePort } from "../../test-support/free-port.mjs";
import { interleave, loadOf, ratio } from "../load.mjs";
import { startProduct } from "../product.mjs";
import { judge, printRates } from "../report.mjs";

const BACKLOG = 100_000;
const ADDED_AT_ONCE = 100;

async function fillQueue({ env }, usuario) {
  const store = await openStore(env);
  const body = JSON.stringify({ type: "user.updated", timestamp: new Date(), data: { usuario } });
  for (let added = 0; added < BACKLOG; added += ADDED_AT_ONCE) {
    const ids = Array.from({ length: ADDED_AT_ONCE }, (_, n) => `msg_${added + n}`);
    await Promise.all(ids.map((id) => store.webhooks.add({ id, body, createdAt: new Date() })));
  }
  await store.close();
}

export default async function measure(store) {
  const plain = await startProduct(store);
  const metered = await plain.another({ METRICS_PORT: await freePort() });
  await fillQueue(plain, await plain.asRoot("/user/perfil"));
  const backlogged = await plain.another({
    WEBHOOK_URL: `http://127.0.0.1:${await freePort()}`,
    WEBHOOK_SECRET: `whsec_${randomBytes(32).toString("base64")}`,
  });
  /** The sender works all the time, so it is paused while the others are measured. */
  async function withSender(seconds) {
    backlogged.child.kill("SIGCONT");
    return loadOf(backlogged, plain.reads())(seconds).finally(() => backlogged.child.kill("SIGSTOP"));
  }

  const results = await interleave({
    profile: loadOf(plain, plain.reads()),
    "with metrics": loadOf(metered, plain.reads()),
    "with the backlog": withSender,
    check: loadOf(plain, plain.reads("/api/check")),
  });
  printRates(`Other services on ${store.name}, 64 connections`, results);
  for (const [name, atLeast] of Object.entries({ check: 0.9, "with metrics": 0.95, "with the backlog": 0.95 }))
    judge(name, ratio(results[name], results.profile), { atLeast });
}
