import { type Connection, type ConnectOptions, createConnection } from "mongoose";
import { ENCODE_CREDENTIALS, hasLooseCredentials } from "../../base/url-credentials.ts";
import { type OpenOptions, STORE_DEADLINE_MS, type Store } from "../../parts/store.ts";
import { failedToOpen } from "../failed-to-open.ts";
import { mongoAudit } from "./audit.ts";
import { mongoCodes } from "./codes.ts";
import { mongoCounters } from "./counters.ts";
import { COLLECTIONS, Database } from "./database.ts";
import { mongoDevices } from "./devices.ts";
import { mongoFields } from "./fields.ts";
import { createIndexes, INDEXED_COLLECTIONS, missingIndexes } from "./indexes.ts";
import { checkFormat, markFormat } from "./schema.ts";
import { mongoTeams } from "./teams.ts";
import { Upkeep } from "./upkeep.ts";
import { UserShape } from "./user-documents.ts";
import { userReads } from "./user-reads.ts";
import { userWrites } from "./user-writes.ts";
import { mongoWebhooks } from "./webhooks.ts";

/** These let the driver drop what the deadline has given up on, so nothing piles up during an outage. */
const TIMEOUTS = ["serverSelectionTimeoutMS", "connectTimeoutMS", "waitQueueTimeoutMS"];

function timeoutsBeside(uri: string): ConnectOptions {
  const unset = TIMEOUTS.filter((name) => !new RegExp(`[?&]${name}=`, "i").test(uri));
  return Object.fromEntries(unset.map((name) => [name, STORE_DEADLINE_MS]));
}

async function connect(connection: Connection, source: string | Connection): Promise<void> {
  if (typeof source !== "string") await connection.asPromise();
  else if (hasLooseCredentials(source) || /:\/\/[^/]*@[^/]*@/.test(source)) throw new Error(ENCODE_CREDENTIALS);
  else await connection.openUri(source, timeoutsBeside(source));
  if (!connection.db) throw new Error("the connection is not open; call mongoose.connect() first");
}

/**
 * Opens the store once its indexes are in place. Given a mongoose connection instead of a URI, it shares
 * that connection, registers no model on it, and leaves closing it to you.
 */
export async function openMongoStore(
  source: string | Connection,
  { readOnly = false }: OpenOptions = {},
): Promise<Store> {
  const connection = typeof source === "string" ? createConnection() : source;
  const disconnect = async (): Promise<void> => (connection === source ? undefined : connection.destroy());
  try {
    await connect(connection, source);
    const database = new Database(connection);
    const upkeep = new Upkeep(database);
    if (typeof source === "string" && !/:\/\/[^/?]+\/[^?]/.test(source)) {
      const { name } = connection;
      upkeep.warn(
        `The MongoDB URI names no database, so users are kept in "${name}". To say so, put /${name} after its host`,
      );
    }
    const format = await checkFormat(database);
    if (!readOnly) {
      await Promise.all(
        INDEXED_COLLECTIONS.map(async (name) => createIndexes(database, name, await missingIndexes(database, name))),
      );
      if (format.found !== format.current) await markFormat(database);
      await upkeep.reportBlockingIndexes();
    }
    await upkeep.reportUnusableUsers();
    if (!readOnly) upkeep.start();
    return storeOver(database, upkeep, format, disconnect);
  } catch (error) {
    await disconnect().catch(() => {});
    throw failedToOpen("the MongoDB store", error);
  }
}

function storeOver(
  database: Database,
  upkeep: Upkeep,
  format: Store["format"],
  disconnect: () => Promise<void>,
): Store {
  const shape = new UserShape();
  return {
    fields: mongoFields(database, shape),
    users: { ...userReads(database, shape), ...userWrites(database, upkeep, shape) },
    teams: mongoTeams(database, shape),
    codes: mongoCodes(database),
    audit: mongoAudit(database),
    devices: mongoDevices(database),
    webhooks: mongoWebhooks(database),
    format,
    counters: mongoCounters(database),
    async ping() {
      await database.read(({ db }, signal) => db.collection(COLLECTIONS.meta).findOne({}, { signal }));
    },
    whenAwake: (work) => work(),
    onWarning: (listener) => upkeep.onWarning(listener),
    stopTimers: () => upkeep.stop(),
    close() {
      upkeep.stop();
      return disconnect();
    },
  };
}
