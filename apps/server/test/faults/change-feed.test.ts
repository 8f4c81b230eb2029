import { createConnection, mongo } from "mongoose";
import { describe, expect, onTestFinished, test } from "vitest";
import { openMongoStore } from "../../../../packages/auth/src/mongo.ts";
import { library } from "../../../../test-support/library.ts";
import { times } from "../../../../test-support/scratch.ts";
import { hasMongo, mongoDatabase } from "../../../../test-support/stores.ts";
import { replicaSet } from "./mongod.ts";

const READY = { type: "ready" };
const BANNED = { type: "banned", banReason: null, banHasta: "9999-12-31T23:59:59.999Z" };
const REVOKED = { type: "revoked" };
const jtiOf = (token) => JSON.parse(Buffer.from(token.split(".")[1], "base64url")).jti;

/** What another app may do to a user, with no `updatedAt`, and what their stream must then hear. */
const WRITES = [
  [(users, who) => users.updateOne(who, { $set: { status: "banned" } }), BANNED],
  [(users, who) => users.updateOne(who, [{ $set: { status: "banned" } }]), BANNED],
  [(users, who) => users.updateOne(who, { $unset: { rol: 1 } }), { type: "role", rol: "user" }],
  [(users, who) => users.replaceOne(who, { email: "a@example.com", rol: "admin", status: "banned" }), BANNED],
  [(users, who) => users.updateOne(who, { $inc: { tokenVersion: 1 } }), REVOKED],
  [(users, who, token) => users.updateOne(who, { $push: { revokedTokens: { id: jtiOf(token), exp: 9e9 } } }), REVOKED],
  [(users, who) => users.deleteOne(who), REVOKED],
];

/** The library on a connection whose commands are listed, and another app's way to the same users. */
async function watched(uri) {
  const [connection, other] = await times(2, (n) => createConnection(uri, { monitorCommands: n === 0 }).asPromise());
  const commands = [];
  connection.getClient().on("commandStarted", ({ commandName }) => commands.push(commandName));
  onTestFinished(() => Promise.all([connection.destroy(true), other.destroy(true)]));
  const { serve, newUser, store } = await library({ store: await openMongoStore(connection), housekeeping: false });
  const api = await serve();
  async function follow() {
    const { id, token } = await newUser({ rol: "admin" });
    const { events } = await api.stream("/user/eventos", token);
    return { id, token, who: { _id: new mongo.ObjectId(id) }, news: () => events.filter(({ type }) => type) };
  }
  return { store, commands, follow, users: other.db.collection("users") };
}

async function uriOf(kind) {
  if (kind === "a standalone server") return (await mongoDatabase()).uri;
  return `mongodb://${(await replicaSet(1)).hosts}/auth?replicaSet=rs${kind.includes("one connection") ? "&maxPoolSize=1" : ""}`;
}

describe.skipIf(!hasMongo)("streams on MongoDB", { timeout: 180_000 }, () => {
  test.each(["a standalone server", "a replica set", "a replica set with one connection"])(
    "on %s, they hear whatever another app writes",
    async (kind) => {
      const { follow, users } = await watched(await uriOf(kind));
      const [bystander, ...followers] = await times(WRITES.length + 1, follow);
      for (const [n, [write, event]] of WRITES.entries()) {
        await write(users, followers[n].who, followers[n].token);
        await expect.poll(followers[n].news).toEqual([READY, event]);
      }
      expect(bystander.news()).toEqual([READY]);
      await users.drop();
      await expect.poll(bystander.news).toEqual([READY, REVOKED]);
    },
  );

  test.each([
    ["a standalone server", ["aggregate"]],
    ["a replica set", []],
  ])("on %s, a quiet round reads no user and sends %j", async (kind, sent) => {
    const { store, commands, users } = await watched(await uriOf(kind));
    const { insertedIds } = await users.insertMany([{ email: "a@example.com" }, { email: "b@example.com" }]);
    const ids = Object.values(insertedIds).map(String);
    const feed = store.users.openChangeFeed();
    onTestFinished(() => feed.close());
    async function round() {
      commands.length = 0;
      return [await feed.changedAmong(ids), [...commands]];
    }
    await expect.poll(round).toEqual([[], sent]);

    await users.updateOne({ _id: insertedIds[0] }, { $set: { lastSeen: new Date() } });
    expect((await round())[0]).toEqual([]);
    await users.updateOne({ _id: insertedIds[1] }, { $set: { rol: "admin" } });
    await expect.poll(() => feed.changedAmong(ids)).toEqual(sent.length > 0 ? ids : [ids[1]]);
  });

  test.each(["SIGKILL", "SIGSTOP"])("after the primary gets %s, a ban on the new one arrives", async (signal) => {
    const set = await replicaSet();
    const { follow, commands } = await watched(`mongodb://${set.hosts}/auth?replicaSet=rs`);
    const ana = await follow();
    await expect.poll(() => commands).toContain("getMore");
    const old = await set.primary();
    old.signal(signal);
    onTestFinished(() => old.signal("SIGKILL"));

    const others = set.hosts.split(",").filter((host) => host !== old.host);
    const ban = { update: "users", updates: [{ q: ana.who, u: { $set: { status: "banned" } } }] };
    const writer = await createConnection(
      `mongodb://${others}/auth?replicaSet=rs&heartbeatFrequencyMS=500`,
    ).asPromise();
    onTestFinished(() => writer.destroy(true));
    await writer.db.command({ ...ban, writeConcern: { w: "majority" } });
    // Well before the stream's own silence would have given the old primary away.
    await expect.poll(ana.news, { timeout: 5000 }).toEqual([READY, BANNED]);
  });
});
