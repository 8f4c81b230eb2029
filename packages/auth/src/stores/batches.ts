import { setTimeout as sleep } from "node:timers/promises";

/**
 * A query costs more than the calls that it serves, so a batch keeps filling this long while the previous batch runs.
 */
const MAX_GATHERING_MS = 5;

/**
 * Serves the calls that arrive together with one call of `send`, and gives each its whole result.
 * A batch closes before it is sent, so no read gets an answer older than itself, and none can miss a ban.
 */
export function batchCalls<Item, Result>(send: (items: Item[]) => Promise<Result>): (item: Item) => Promise<Result> {
  let open: { items: Item[]; result: Promise<Result> } | undefined;
  let underWay: Promise<Result> | undefined;

  async function gatherAndSend(items: Item[]): Promise<Result> {
    if (underWay) await Promise.race([underWay.catch(() => {}), sleep(MAX_GATHERING_MS)]);
    await new Promise(setImmediate);
    open = undefined;
    const sent = send(items);
    underWay = sent;
    try {
      return await sent;
    } finally {
      if (underWay === sent) underWay = undefined;
    }
  }

  return (item) => {
    if (!open) {
      const items: Item[] = [];
      open = { items, result: gatherAndSend(items) };
    }
    open.items.push(item);
    return open.result;
  };
}

export function batchReads<Item>(
  findMany: (ids: string[]) => Promise<Item[]>,
  idOf: (item: Item) => string,
): (id: string) => Promise<Item | null> {
  const read = batchCalls(async (ids: string[]) => {
    const found = await findMany([...new Set(ids)]);
    return new Map(found.map((item) => [idOf(item), item]));
  });
  return async (id) => (await read(id)).get(id) ?? null;
}
