import type { Count, CounterStore } from "../parts/limits/counter-store.ts";

/**
 * Adds `hits` to a counter in one atomic step, and returns it as it then is. A counter that is missing, is at 0 or has
 * ended by `now` starts again, with the window `endsAt`.
 */
export type AddHits = (change: { key: string; hits: number; now: number; endsAt: number }) => Promise<Count>;

/** Merges concurrent hits on one key into one write. Each hit still gets a count of its own. */
export function gatherHits(add: AddHits): CounterStore["hit"] {
  const gathering = new Map<string, { size: number; written: Promise<Count> }>();

  async function writeNextTurn(key: string, windowS: number): Promise<Count> {
    await new Promise(setImmediate);
    const hits = gathering.get(key)?.size ?? 1;
    gathering.delete(key);
    const now = Date.now();
    return add({ key, hits, now, endsAt: now + windowS * 1000 });
  }

  return async (key, windowS) => {
    const group = gathering.get(key) ?? { size: 0, written: writeNextTurn(key, windowS) };
    gathering.set(key, group);
    const place = ++group.size;
    const { hits, endsAt } = await group.written;
    return { hits: hits - group.size + place, endsAt };
  };
}
