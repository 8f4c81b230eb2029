import { setTimeout as sleep } from "node:timers/promises";
import { openStream, timeBans } from "../event-streams.mjs";
import { sample } from "../people.mjs";
import { startReplicaSet } from "../processes.mjs";
import { startProduct } from "../product.mjs";
import { judge, ms, printTable, whole } from "../report.mjs";
import { countTraffic } from "../traffic.mjs";

const STREAMS = 25;
/** A whole number of the driver's heartbeats and of the store's own checks, which go on with no stream open. */
const WINDOW_S = 30;
/** Bytes a second for each user, if each round read their whole record. */
const WHOLE_RECORDS = 680;

async function measureOn(name, store, factor) {
  const product = await startProduct(store, 1000);
  const link = await countTraffic(store.mongoUri ?? store.postgresUri);
  const server = await product.another(
    store.mongoUri ? { MONGODB_URI: `${link.uri}/users1000?directConnection=true` } : { POSTGRESQL_URI: link.uri },
  );
  async function bytesPerSecond() {
    await sleep(3000);
    const before = link.bytes();
    await sleep(WINDOW_S * 1000);
    return (link.bytes() - before) / WINDOW_S;
  }
  const base = await bytesPerSecond();
  const streams = await Promise.all(sample(STREAMS, 1000).map((user) => openStream(server, user)));
  const withStreams = await bytesPerSecond();
  const each = (withStreams - base) / STREAMS;
  // By the other instance.
  const slowest = Math.max(...(await timeBans(product, streams)));
  printTable(
    `Bytes a second to and from ${name}`,
    ["no stream", `${STREAMS} idle streams`, "for each", "slowest ban"],
    [[whole(base), whole(withStreams), each.toFixed(1), ms(slowest)]],
  );
  judge("for each stream", each, { under: WHOLE_RECORDS / factor }, " B/s");
  judge("the slowest ban", slowest, { under: 1000 }, " ms");
}

export default async function measure(store) {
  if (store.postgresUri) await measureOn("PostgreSQL", store, 4);
  if (!store.mongoUri) return;
  await measureOn("a standalone mongod", store, 4);
  await measureOn("a replica set", { mongoUri: await startReplicaSet() }, 100);
}
