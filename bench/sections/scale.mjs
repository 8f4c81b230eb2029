import { interleave, loadOf, ratio } from "../load.mjs";
import { person } from "../people.mjs";
import { startProduct, timeQuery } from "../product.mjs";
import { judge, ms, printRates, printTable, whole } from "../report.mjs";

const MILLION = 1_000_000;

export default async function measure(store) {
  const products = new Map();
  for (const count of [10_000, 100_000, MILLION]) products.set(count, await startProduct(store, count));
  const [small, medium, large] = products.values();
  const imports = [...products].map(([count, { imported }]) => [
    whole(count),
    `${imported.seconds.toFixed(1)} s`,
    `${imported.peakMb} MB`,
  ]);
  printTable(`Import on ${store.name}`, ["users", "time", "memory"], imports);
  judge("100,000 users", medium.imported.seconds, { under: 30 }, " s");
  judge("100,000 users", medium.imported.peakMb, { under: 300 }, " MB");
  judge("ten times as many", large.imported.seconds / medium.imported.seconds, { under: 12 });
  judge("a million users", large.imported.seconds, { under: 100 }, " s");
  judge("a million users", large.imported.peakMb, { under: 300 }, " MB");

  const reads = await interleave({
    "10,000 users": loadOf(small, small.reads()),
    "1,000,000 users": loadOf(large, large.reads()),
  });
  printRates(`Guarded reads on ${store.name}, by the size of the store`, reads);
  judge("a million against ten thousand", ratio(reads["1,000,000 users"], reads["10,000 users"]), { atLeast: 0.8 });

  const deep = person(MILLION / 10, MILLION);
  const queries = {
    "the first page": "/admin/usuarios",
    "a page 900,000 deep": `/admin/usuarios?cursor=${deep.createdAt.getTime()}_${deep._id}`,
    "active users": "/admin/usuarios?rol=user&status=active",
    "banned users": "/admin/usuarios?status=banned",
    "a search for a name": `/admin/usuarios?q=${deep.apellido}`,
    "a search for three letters": "/admin/usuarios?q=mar",
    "a search for one letter among banned users": "/admin/usuarios?q=m&status=banned",
    "the stats": "/admin/stats",
    "a search for one letter, as the console asks": "/admin/usuarios?q=m&limit=25&maxTotal=1001",
  };
  const timed = [];
  for (const [name, path] of Object.entries(queries)) timed.push({ name, ...(await timeQuery(large, path)) });
  const exact = { name: "the same with its exact total", ...(await timeQuery(large, "/admin/usuarios?q=m&limit=25")) };
  const rows = [...timed, exact].map(({ name, reply, time }) => [
    name,
    whole(reply.total ?? reply.totalUsuarios),
    ms(time),
  ]);
  printTable(`Admin queries on ${store.name}, 1,000,000 users`, ["", "matches", "median of 7"], rows);
  for (const { name, time } of timed) judge(name, time, { under: 100 }, " ms");
}
