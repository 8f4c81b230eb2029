import { openStream, timeBans } from "../event-streams.mjs";
import { median } from "../load.mjs";
import { sample } from "../people.mjs";
import { withPeakMemory } from "../processes.mjs";
import { startProduct } from "../product.mjs";
import { judge, ms, printTable } from "../report.mjs";

const STREAMS = 5000;
const BANS = 40;

export default async function measure(store) {
  const product = await startProduct(store, 20_000);
  const users = sample(STREAMS, 20_000);
  const streams = [];
  const { delays, peakMb } = await withPeakMemory(product.child, async () => {
    while (users.length > 0)
      streams.push(...(await Promise.all(users.splice(0, 100).map((user) => openStream(product, user)))));
    return {
      delays: await timeBans(
        product,
        streams.filter((_, n) => n % (STREAMS / BANS) === 0),
      ),
    };
  });
  for (const { close } of streams) close();
  const slowest = Math.max(...delays);
  printTable(
    `${STREAMS} users' event streams on ${store.name}`,
    ["memory", "median ban", `slowest of ${BANS}`],
    [[`${peakMb} MB`, ms(median(delays)), ms(slowest)]],
  );
  judge("memory", peakMb, { under: 300 }, " MB");
  judge("the slowest ban", slowest, { under: 1000 }, " ms");
}
