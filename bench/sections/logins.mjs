import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { verify } from "@node-rs/argon2";
import { interleave, loadOf, quantile, ratio } from "../load.mjs";
import { PASSWORD, PASSWORD_HASH, sample } from "../people.mjs";
import { withPeakMemory } from "../processes.mjs";
import { startProduct } from "../product.mjs";
import { judge, ms, printRates, printTable } from "../report.mjs";

/** Verifications a second with every core busy, and nothing else. */
async function bareVerification(seconds) {
  const startedAt = performance.now();
  let done = 0;
  async function work() {
    for (; performance.now() - startedAt < seconds * 1000; done++) await verify(PASSWORD_HASH, PASSWORD);
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return { rate: done / ((performance.now() - startedAt) / 1000) };
}

const TRICKLE_S = 20;
const RIGHT_A_SECOND = 5;

/** Starts `send` at a steady rate, whatever the replies do, and gives the time that each took. */
function steadily(rate, send) {
  return Promise.all(
    Array.from({ length: Math.round(rate * TRICKLE_S) }, async (_, n) => {
      await sleep((n * 1000) / rate);
      const startedAt = performance.now();
      await send(n);
      return performance.now() - startedAt;
    }),
  );
}

/** Right logins, while wrong ones for unknown addresses come at `wrongRate`. */
function duringTrickle({ url, child }, requests, wrongRate) {
  async function logIn({ path, ...init }, expected) {
    const reply = await fetch(url + path, init);
    if (reply.status !== expected) throw new Error(`A login answered ${reply.status}`);
    await reply.text();
  }
  const wrong = (n) => ({
    ...requests[0],
    body: JSON.stringify({ email: `nobody${n}@example.com`, password: "wrong" }),
  });
  return withPeakMemory(child, async () => {
    const [right, failed] = await Promise.all([
      steadily(RIGHT_A_SECOND, (n) => logIn(requests[n], 200)),
      steadily(wrongRate, (n) => logIn(wrong(n), 401)),
    ]);
    return { right, failed };
  });
}

export default async function measure(store) {
  const product = await startProduct(store);
  const requests = sample(1000, 10_000).map(({ email }) => ({
    method: "POST",
    path: "/api/auth/login",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ email, password: PASSWORD }),
  }));
  // The logins that are under way when a round ends go on hashing, and must not slow the next.
  const flood = (seconds) => loadOf(product, requests)(2 * seconds).finally(() => sleep(1000));
  const results = await interleave({
    "bare argon2id": bareVerification,
    logins: flood,
    "guarded reads during the flood": async (seconds) =>
      (await Promise.all([loadOf(product, product.reads(), 8)(2 * seconds), flood(seconds)]))[0],
  });
  printRates(`Logins on ${store.name}, 64 connections`, results);
  judge("against bare argon2id", ratio(results.logins, results["bare argon2id"]), { atLeast: 0.8 });

  const wrongRate = Math.ceil(results.logins.rate / 2);
  const { right, failed, peakMb } = await duringTrickle(product, requests, wrongRate);
  printTable(
    `Right logins on ${store.name}, among ${wrongRate} wrong ones a second`,
    ["median", "p90", "slowest", "slowest wrong one", "memory"],
    [[...[0.5, 0.9, 1].map((share) => ms(quantile(right, share))), ms(quantile(failed, 1)), `${peakMb} MB`]],
  );
  judge("nine in ten right logins", quantile(right, 0.9), { under: 1000 }, " ms");
  judge("memory in a flood", Math.max(peakMb, results.logins.peakMb), { under: 200 }, " MB");
}
