// The load of the sections that do not use wrk, and the statistics of all of them.
import autocannon from "autocannon";
import { withPeakMemory } from "./processes.mjs";

const ROUNDS = 5;
const ROUND_S = 3;

export function quantile(values, share) {
  return Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values) => quantile(values, 0.5);

/** Sends `requests` round and round, each connection a share of its own. Any reply but 200 fails the run. */
export function load({ url, child, requests, connections = 64, ...limit }) {
  return withPeakMemory(child, async () => {
    let nextShare = 0;
    function setupClient(client) {
      const share = nextShare++;
      client.setRequests(
        requests.filter((_, index) => index % connections === share).map((request) => ({ ...request })),
      );
    }
    const latencies = [];
    const startedAt = performance.now();
    const running = autocannon({ url, connections, setupClient, timeout: 30, sampleInt: 100, ...limit });
    running.on("response", (_client, _status, _bytes, ms) => latencies.push(ms));
    const { statusCodeStats, errors } = await running;
    if (errors > 0 || Object.keys(statusCodeStats).join() !== "200") {
      throw new Error(`${requests[0].path}: ${errors} errors, replies ${JSON.stringify(statusCodeStats)}`);
    }
    return { rate: latencies.length / ((performance.now() - startedAt) / 1000), p99: quantile(latencies, 0.99) };
  });
}

/** Runs each measure in turn, round after round, so that a noisy minute falls on all alike. The first round warms up. */
export async function interleave(measures) {
  const rounds = Object.fromEntries(Object.keys(measures).map((name) => [name, []]));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [name, measure] of Object.entries(measures)) rounds[name].push(await measure(ROUND_S));
  }
  return Object.fromEntries(Object.entries(rounds).map(([name, results]) => [name, summarize(results.slice(1))]));
}

export function summarize(results) {
  const all = (key) => results.map((result) => result[key]);
  const rates = all("rate");
  return {
    rates,
    rate: median(rates),
    spread: [Math.min(...rates), Math.max(...rates)],
    p99: median(all("p99")),
    peakMb: Math.max(...all("peakMb")),
  };
}

/** The median of each round's own ratio, since two measures of one round meet the same noise. */
export const ratio = (one, other) => median(one.rates.map((rate, round) => rate / other.rates[round]));

export function loadOf(server, requests, connections) {
  return (duration) => load({ url: server.url, child: server.child, requests, connections, duration });
}
