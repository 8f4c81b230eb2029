import type { mongo } from "mongoose";
import { STORE_DEADLINE_MS } from "../../parts/store.ts";
import { COLLECTIONS, type Database } from "./database.ts";
import { STANDING_KEYS } from "./user-documents.ts";

/** The server holds a request this long when there is no change. Asking again is all that a quiet stream costs. */
const QUIET_MS = 10_000;

const TOUCHED_KEYS = {
  $concatArrays: [
    { $map: { input: { $objectToArray: "$updateDescription.updatedFields" }, in: "$$this.k" } },
    { $ifNull: ["$updateDescription.removedFields", []] },
    { $ifNull: ["$updateDescription.truncatedArrays.field", []] },
  ],
};
const TOUCHES_STANDING = {
  $anyElementTrue: {
    $map: {
      input: { $ifNull: [TOUCHED_KEYS, []] },
      in: { $in: [{ $arrayElemAt: [{ $split: ["$$this", "."] }, 0] }, STANDING_KEYS] },
    },
  },
};

/**
 * The server filters the changes, so an import, or an app that updates its users on every request, sends us nothing.
 */
const PIPELINE = [
  { $match: { $or: [{ operationType: { $nin: ["insert", "update"] } }, { $expr: TOUCHES_STANDING }] } },
  { $project: { documentKey: 1 } },
];

export interface Following {
  /** From the moment of this call, every change reaches `onChange` or ends the stream. */
  onStart(): void;
  onChange(id: string): void;
}

function primaryIn({ servers }: mongo.TopologyDescription): string | undefined {
  return [...servers.values()].find(({ type }) => type === "RSPrimary")?.address;
}

/**
 * Follows `users` until `signal` aborts or something may have been missed. It ends at once where there are no change
 * streams, as on a standalone server. It is never resumed: reading the users again catches up on any gap.
 */
export async function followUsers(
  database: Database,
  { onStart, onChange }: Following,
  signal: AbortSignal,
): Promise<void> {
  const { operationTime } = await database.read(({ db }) => db.command({ ping: 1 }));
  if (!operationTime || !database.hasConnectionToSpare || signal.aborted) return;
  const { client, db } = database.handles;
  // A change stream takes no other read concern.
  const users = db.collection(COLLECTIONS.users, { readConcern: { level: "majority" } });
  const stream = users.watch(PIPELINE, { startAtOperationTime: operationTime, maxAwaitTimeMS: QUIET_MS });
  let isOver = false;
  let end = (): void => {};
  const ended = new Promise<void>((resolve) => {
    end = resolve;
  });
  // A frozen primary, or a connection that was dropped without a word, gives no error.
  const silence = setTimeout(end, QUIET_MS + STORE_DEADLINE_MS).unref();
  function endOnFailover({ previousDescription, newDescription }: mongo.TopologyDescriptionChangedEvent): void {
    if (primaryIn(previousDescription) !== primaryIn(newDescription)) end();
  }

  async function listen(): Promise<void> {
    while (!isOver) {
      const change = await stream.tryNext();
      silence.refresh();
      if (!change) continue;
      // The collection was dropped or renamed.
      if (!("documentKey" in change)) return;
      onChange(String(change.documentKey._id));
    }
  }

  client.on("topologyDescriptionChanged", endOnFailover);
  signal.addEventListener("abort", end);
  onStart();
  listen().then(end, end);
  await ended;
  isOver = true;
  clearTimeout(silence);
  client.off("topologyDescriptionChanged", endOnFailover);
  signal.removeEventListener("abort", end);
  stream.close().catch(() => {});
}
