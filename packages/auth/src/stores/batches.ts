/**
 * Serves the calls that arrive in one turn of the event loop with one call of `send`, and gives each its whole result.
 * A batch closes before it is sent, so no read gets an answer older than itself, and none can miss a ban.
 */
export function batchCalls<Item, Result>(send: (items: Item[]) => Promise<Result>): (item: Item) => Promise<Result> {
  let open: { items: Item[]; result: Promise<Result> } | undefined;

  async function sendNextTurn(items: Item[]): Promise<Result> {
    await new Promise(setImmediate);
    open = undefined;
    return send(items);
  }

  return (item) => {
    if (!open) {
      const items: Item[] = [];
      open = { items, result: sendNextTurn(items) };
    }
    open.items.push(item);
    return open.result;
  };
}

export function batchReads<Item extends { id: string }>(
  findMany: (ids: string[]) => Promise<Item[]>,
): (id: string) => Promise<Item | null> {
  const read = batchCalls(async (ids: string[]) => {
    const found = await findMany([...new Set(ids)]);
    return new Map(found.map((item) => [item.id, item]));
  });
  return async (id) => (await read(id)).get(id) ?? null;
}
