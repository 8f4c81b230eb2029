// Gathers a section's figures into tables with a column for each store, as docs/performance.md shows them.
import { ratio } from "./load.mjs";
import { printRates, printTable, whole } from "./report.mjs";

/** Each table's cells, by row and then by store. */
let tables = {};

/** A miss is shown in bold, and makes the run end with a failure. */
export function record(table, row, storeName, text, { isMiss = false } = {}) {
  if (isMiss) process.exitCode = 1;
  tables[table] ??= {};
  tables[table][row] = { ...tables[table][row], [storeName]: isMiss ? `**${text}**` : text };
}

/** It also prints this store's details at once: the spread, the p99 and the memory. */
export function recordRates(table, store, results) {
  printRates(`On ${store.name}, ${table}`, results);
  for (const [name, { rate }] of Object.entries(results)) record(table, name, store.name, whole(rate));
}

/** Each of `floors` names two results, and the least ratio of the first to the second: one number, or one for each store. */
export function recordRatios(store, results, floors) {
  for (const [name, other, least] of floors.filter(([, other]) => results[other])) {
    const floor = least[store.name] ?? least;
    const value = ratio(results[name], results[other]);
    const text = `${value.toFixed(value < 10 ? 2 : 1)} (${floor})`;
    record("ratio (and its floor)", `${name} to ${other}`, store.name, text, { isMiss: value < floor });
  }
}

export function printSummary(section) {
  for (const [table, rows] of Object.entries(tables)) {
    const stores = [...new Set(Object.values(rows).flatMap(Object.keys))];
    const lines = Object.entries(rows).map(([row, cells]) => [row, ...stores.map((store) => cells[store] ?? "")]);
    printTable(`Summary of ${section}`, [table, ...stores], lines);
  }
  tables = {};
}
