import { Mongoose, Schema, Types } from "mongoose";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { errorOf, library, outcome, PASSWORD } from "../../../../test-support/library.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { hasMongo, mongoDatabase, storePlace } from "../../../../test-support/stores.ts";
import { openMongoStore } from "../../src/mongo.ts";

/** The library on a `users` collection that another app has prepared. */
async function beside(prepare, options = {}) {
  const place = await storePlace("MongoDB");
  const users = await place.connection.db.createCollection("users", options);
  await prepare?.(users);
  const context = await library({ store: await place.open() });
  const create = (email) => context.auth.createUser({ nombre: "Eva", email, password: PASSWORD });
  return { ...context, ...place, users, create };
}

describe.skipIf(!hasMongo)("another app's users collection", () => {
  test("with a collation of its own, makes no two addresses, Google ids or roles one", async () => {
    const collation = { locale: "es", strength: 1, numericOrdering: true };
    const { auth, anonymous, mails, newUser, signIn, store, users } = await beside(null, { collation });
    const { id, caller } = await newUser({ email: "ana@example.com", rol: "superadmin" });
    await store.users.update(id, { googleId: "108" });
    await users.insertOne({ email: "eva@example.com", rol: "Superadmin" });
    await anonymous.auth.recovery.start({ email: "ana@exámple.com" });
    await auth.close();
    expect([mails, await store.users.findAccount("googleId", "0108")]).toEqual([[], null]);
    expect(await outcome(signIn("ana@exámple.com"))).toBe("INVALID_CREDENTIALS");
    expect(await outcome(caller.user.delete())).toBe("LAST_SUPERADMIN");
  });

  test.each([
    [{ email: 1 }, { unique: true, name: "by_email" }],
    [{ email: 1 }, { unique: true, sparse: true }],
    [{ email: -1 }, { unique: true, collation: { locale: "en", strength: 2 } }],
    [{ email: 1 }, { unique: true, partialFilterExpression: { email: { $type: "string" } } }],
    [{ email: 1 }, { unique: true, partialFilterExpression: { deleted: false } }],
    [{ email: 1 }, {}],
    [{ createdAt: -1, _id: -1 }, { name: "newest" }],
  ])("with the index %j %j, opens twice and keeps addresses unique", async (key, options) => {
    const { create, open, logs } = await beside((users) => users.createIndex(key, options));
    await open();
    expect(tally(await times(4, () => outcome(create("eva@example.com"))))).toEqual({ ok: 1, EMAIL_TAKEN: 3 });
    expect(logs).toEqual([]);
  });

  test("with another unique index, names that index at the start and at each clash", async () => {
    const { create, logs, newUser, users } = await beside((users) =>
      users.createIndex({ username: 1 }, { unique: true }),
    );
    expect(logs).toMatchObject([{ message: expect.stringContaining("username_1") }]);
    const ana = await newUser({ telefono: "300" });
    const clash = (index) => ({ code: "INTERNAL", cause: { message: expect.stringContaining(`index ${index} on`) } });
    expect(await errorOf(create("eva@example.com"))).toMatchObject(clash("username_1"));

    await users.insertOne({ email: "eva@example.com", username: "eva", telefono: "301" });
    await users.createIndex({ telefono: 1 }, { unique: true });
    expect(await errorOf(ana.caller.user.update({ telefono: "301" }))).toMatchObject(clash("telefono_1"));
  });

  test("with a sparse unique index, lets several users lose that field", async () => {
    const { newUser, store } = await beside((users) =>
      users.createIndex({ googleId: 1 }, { unique: true, sparse: true }),
    );
    for (const { id } of [await newUser(), await newUser()])
      expect(await store.users.update(id, { googleId: null })).toMatchObject({ id });
  });

  test("with addresses that cannot sign in, names them, and an operator reaches each by its own spelling", async () => {
    const emails = ["Lola@example.com", "lola@example.com", "pepe@example.com ", "Eva@example.com"];
    const { auth, logs } = await beside((users) => users.insertMany(emails.map((email) => ({ email }))));
    await expect
      .poll(() => logs)
      .toMatchObject([{ message: expect.stringContaining(JSON.stringify([emails[0], emails[2]])) }]);
    for (const email of emails.slice(0, 2)) expect((await auth.users.findByEmail(email)).email).toBe(email);
  });

  test("whose indexes the host has dropped, gets them back before an account is made", async () => {
    const { connection, create, logs, users } = await beside();
    const before = (await users.indexes()).length;
    await connection.model("User", new Schema({ email: String })).syncIndexes();
    expect(tally(await times(6, () => outcome(create("eva@example.com"))))).toEqual({ ok: 1, EMAIL_TAKEN: 5 });
    expect(await users.indexes()).toHaveLength(before);
    // Dropping an index also kills a query that is using it, such as the check at the start, which then logs too.
    expect(logs).toContainEqual({ message: expect.stringMatching(/email_1.*syncIndexes/) });
  });

  test("with dates and ids of other types, pages through every user that we can use, and names the rest", async () => {
    const times = [1_700_000_000_000, 1_700_000_000, "2023-11-14T22:13:20Z", "soon", null, new Date(5), true];
    const { newUser, logs, signIn } = await beside((users) =>
      users.insertMany([
        ...times.map((createdAt, n) => ({
          _id: Types.ObjectId.createFromTime(n + 1),
          email: `p${n}@example.com`,
          createdAt,
        })),
        ...["k3j2", 7].map((_id) => ({ _id, email: `p-${_id}@example.com`, rol: "superadmin", createdAt: new Date() })),
      ]),
    );
    const { caller } = await newUser({ rol: "superadmin" });
    for (const [query, total] of [
      [{}, 8],
      [{ q: "p" }, 7],
    ]) {
      const seen = [];
      for (let page = { nextCursor: undefined }; page.nextCursor !== null; seen.push(...page.usuarios)) {
        page = await caller.admin.users.list({ ...query, limit: 2, cursor: page.nextCursor });
        expect(page.total).toBe(total);
      }
      expect(new Set(seen.map(({ id }) => id)).size).toBe(total);
      expect(seen.slice(-3).map(({ createdAt }) => createdAt)).toEqual(Array(3).fill("2023-11-14T22:13:20.000Z"));
    }
    expect(logs).toMatchObject([{ message: expect.stringContaining('7, "k3j2"') }]);
    expect(await outcome(signIn("p-k3j2@example.com"))).toBe("INVALID_CREDENTIALS");
    expect(await outcome(caller.user.delete())).toBe("LAST_SUPERADMIN");
  });

  test("on a connection that the host closes and opens again, goes on working", async () => {
    const { uri } = await mongoDatabase();
    const host = await new Mongoose().connect(uri);
    const store = await openMongoStore(host.connection);
    onTestFinished(() => store.close().then(() => host.disconnect()));
    const { newUser, signIn } = await library({ store });
    const ana = await newUser();
    await host.disconnect();
    expect(await outcome(ana.caller.user.profile())).toBe("UNAVAILABLE");
    await host.connect(uri);
    expect((await signIn(ana.email)).id).toBe(ana.id);
  });

  test("in a database that the URI does not name, is announced", async () => {
    const store = await openMongoStore(inject("mongoUri"), { readOnly: true });
    const warnings = [];
    store.onWarning((message) => warnings.push(message));
    await store.close();
    expect(warnings).toEqual([expect.stringMatching(/names no database.*"test"/)]);
  });
});
