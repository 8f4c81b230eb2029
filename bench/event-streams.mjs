import { once } from "node:events";
import { get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { tokenFor } from "./people.mjs";

export async function openStream({ url }, user) {
  const request = get(`${url}/api/user/eventos`, {
    agent: false,
    headers: { authorization: `Bearer ${tokenFor(user)}` },
  });
  const [reply] = await once(request, "response");
  if (reply.statusCode !== 200) throw new Error(`A stream answered ${reply.statusCode}`);
  const banArrived = new Promise((resolve) => reply.on("data", (text) => text.includes("banned") && resolve()));
  return { id: user._id, banArrived, close: () => reply.on("error", () => {}).destroy() };
}

/** Bans the user of each stream in turn, and gives the milliseconds until each had heard of it. */
export async function timeBans(product, streams) {
  const delays = [];
  for (const { id, banArrived } of streams) {
    // A pause of changing length, so that the bans fall on every part of the polling cycle.
    await sleep(Math.random() * 800);
    const startedAt = performance.now();
    await Promise.all([product.asRoot(`/admin/users/${id}/ban`, "PATCH"), banArrived]);
    delays.push(performance.now() - startedAt);
  }
  return delays;
}
