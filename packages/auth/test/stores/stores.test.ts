import { randomBytes } from "node:crypto";
import { statSync, writeFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { stopClock } from "../../../../test-support/library.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore, hasMongo, STORES, storePlace } from "../../../../test-support/stores.ts";
import { revokeToken } from "../../src/parts/tokens/revoke.ts";
import { NO_BAN } from "../../src/parts/users/bans.ts";
import { newAccount } from "../../src/parts/users/user.ts";
import { batchReads } from "../../src/stores/batches.ts";

const account = (fields) => newAccount({ email: "ana@example.com", createdAt: new Date(), ...fields });

/** Two connections to one store, as two instances have. */
async function twoInstances(kind) {
  const place = await storePlace(kind);
  return Promise.all([place.open(), place.open()]);
}

function storeSuite(kind) {
  test("an account comes back as it went in, and the guard's read has no credential", async () => {
    const [a, b] = await twoInstances(kind);
    const credentials = { passwordHash: "hash", passwordExpiresAt: new Date(7), googleId: "108", importedId: "user_1" };
    const revocations = { tokenVersion: 3, revokedTokens: [{ id: "t", exp: 9 }] };
    const ana = account({
      nombre: "Ana 🌱",
      edad: 30,
      status: "banned",
      banHasta: new Date(5),
      ...revocations,
      ...credentials,
    });
    await a.users.insert([ana]);
    for (const field of ["id", "email", "googleId"]) expect(await b.users.findAccount(field, ana[field])).toEqual(ana);
    const user = Object.fromEntries(Object.entries(ana).filter(([name]) => !(name in credentials)));
    expect(await b.users.findById(ana.id)).toStrictEqual(user);
    expect(await b.users.findByIds([ana.id, "0".repeat(24)])).toEqual([user]);
    expect(await b.users.findTaken("id", [ana.id, "0".repeat(24)])).toEqual(new Set([ana.id]));
  });

  test("of two creations of one email, or two links of one Google id, one wins", async () => {
    const stores = await twoInstances(kind);
    expect(tally(await times(10, (n) => stores[n % 2].users.insert([account()])))).toEqual({ 0: 9, 1: 1 });
    const others = [account({ email: "b@example.com" }), account({ email: "c@example.com" })];
    expect(await stores[0].users.insert([account(), ...others])).toBe(2);
    const links = await times(2, (n) =>
      stores[n].users.update(others[n].id, { googleId: "108" }, { hasNoGoogleId: true }),
    );
    expect(links.filter(Boolean)).toHaveLength(1);
  });

  test("lifting a lapsed ban never erases a new one", async () => {
    const [a, b] = await twoInstances(kind);
    const ana = account();
    await a.users.insert([ana]);
    for (let round = 0; round < 20; round++) {
      await a.users.update(ana.id, { status: "banned", banHasta: new Date(0) });
      const writes = [
        () => a.users.update(ana.id, NO_BAN, { banLapsedBy: new Date() }),
        () => b.users.update(ana.id, { status: "banned", banHasta: new Date("2099-01-01") }),
      ];
      await Promise.all((round % 2 ? writes : writes.reverse()).map((write) => write()));
      expect((await a.users.findById(ana.id)).status).toBe("banned");
    }
  });

  test("a write whose condition fails changes nothing", async () => {
    const [{ users }] = await twoInstances(kind);
    const ana = account({ rol: "admin", passwordHash: "new", googleId: "108", status: "banned" });
    await users.insert([ana]);
    const conditions = [
      { rolIn: ["user"] },
      { rolIn: [] },
      { passwordHash: "old" },
      { tokenVersion: 1 },
      { hasNoGoogleId: true },
      { email: "eva@example.com" },
      { revokedTokens: [{ id: "t", exp: 9 }] },
      { ban: null },
      { ban: { until: new Date(5) } },
      { banLapsedBy: new Date() },
    ];
    for (const condition of conditions) {
      expect([await users.update(ana.id, { nombre: "Eva" }, condition), await users.delete(ana.id, condition)]).toEqual(
        [null, null],
      );
    }
    expect(await users.findAccount("id", ana.id)).toEqual(ana);
  });

  test("when all superadmins go at once, one stays", async () => {
    const stores = await twoInstances(kind);
    const [{ users }] = stores;
    const guarded = { isNotLastSuperadmin: true };
    const superadmins = async () => (await users.list({ rol: "superadmin", now: new Date() }, { limit: 9 })).items;
    for (let round = 0; round < 10; round++) {
      await users.insert([0, 1].map((n) => account({ email: `${round}.${n}@example.com`, rol: "superadmin" })));
      const leave = ({ id }, n) => [
        stores[n % 2].users.delete(id, guarded),
        stores[(n + 1) % 2].users.update(id, { rol: "user" }, guarded),
      ];
      await Promise.all((await superadmins()).flatMap(leave));
      expect((await superadmins()).length).toBeGreaterThan(0);
      for (const { id } of await superadmins()) await users.delete(id, guarded);
      expect(await superadmins()).toHaveLength(1);
    }
  });

  test("concurrent logouts are all kept, and entries leave when their tokens expire", async () => {
    const stores = await twoInstances(kind);
    const ana = account();
    await stores[0].users.insert([ana]);
    const revoke = (store, id, exp, now) =>
      revokeToken(
        { store, settings: { tokenLifetimeS: 43_200 }, now: () => new Date(now) },
        { userId: ana.id, id, exp, version: 0, passkeyMark: null },
      );
    await times(10, (n) => revoke(stores[n % 2], `$${n}`, 100 + n, 0));
    const user = await revoke(stores[0], "last", 200, 107_000);
    expect(user.revokedTokens.map(({ id }) => id).sort()).toEqual(["$8", "$9", "last"]);
    expect(user.tokenVersion).toBe(0);
  });

  test("a counter is exact across instances", async () => {
    const stores = await twoInstances(kind);
    const counts = await times(30, (n) => stores[n % 2].counters.hit("key", 60));
    expect(new Set(counts.map(({ hits }) => hits)).size).toBe(30);
    expect(Math.max(...counts.map(({ hits }) => hits))).toBe(30);
    expect(await Promise.all(["key", "other"].map((key) => stores[0].counters.read(key)))).toMatchObject([
      { hits: 30 },
      null,
    ]);
    await stores[0].counters.clear("key");
    expect(await stores[1].counters.read("key")).toBe(null);
  });

  test("a hit is given back only to its own window", async () => {
    const clock = stopClock();
    const [{ counters }] = await twoInstances(kind);
    const early = await counters.hit("key", 60);
    clock.advance(60_000);
    const late = await counters.hit("key", 60);
    await counters.giveBack("key", early);
    expect(await counters.read("key")).toEqual({ hits: 1, endsAt: Date.now() + 60_000 });
    await counters.giveBack("key", late);
    clock.advance(1000);
    expect([await counters.read("key"), await counters.hit("key", 60)]).toEqual([
      null,
      { hits: 1, endsAt: Date.now() + 60_000 },
    ]);
  });

  test("a store that a newer release wrote is refused", async () => {
    const place = await storePlace(kind);
    await (await place.open()).close();
    if (place.file) new Sqlite(place.file).exec("PRAGMA user_version = 99").close();
    else if (place.schema) await place.query(`INSERT INTO ${place.schema}.migrations VALUES (99, 99)`);
    else await place.connection.collection("auth_meta").updateOne({ _id: "format" }, { $set: { version: 99 } });
    await expect(place.open()).rejects.toThrow(/a newer release.*format 99.*Upgrade/);
  });

  test("text comes back as it went in, whatever it holds", async () => {
    const [{ users, audit, counters, fields }] = await twoInstances(kind);
    fields.include(["note"]);
    const odd = "a\0b \uFDD00 \uFDD01 \\u0000 'x' \"y\" {z,} :id $1";
    const ana = account({ nombre: odd, apellido: randomBytes(4000).toString("hex"), fields: { note: odd } });
    await users.insert([ana]);
    const changed = await users.update(ana.id, { banReason: odd });
    for (const user of [changed, await users.findById(ana.id), await users.findAccount("email", ana.email)])
      expect(user).toMatchObject({ nombre: odd, apellido: ana.apellido, banReason: odd, fields: { note: odd } });
    expect(await users.findAccount("email", "ana\0@example.com")).toBe(null);
    expect((await users.list({ q: ana.apellido.slice(0, 200), now: new Date() }, { limit: 1 })).items).toHaveLength(1);

    const entry = { id: ana.id, type: "login_failed", event: "e", params: { odd }, action: "a", details: odd };
    const whole = { ...entry, user: odd, actorId: null, targetId: null, ip: null, createdAt: new Date() };
    await audit.append(whole);
    expect((await audit.list({}, { limit: 1 })).items).toEqual([whole]);
    expect(await times(2, async (n) => (await counters.hit(["a\0", "a\uFDD00"][n], 60)).hits)).toEqual([1, 1]);
  });

  test("fields that two instances write at once are all kept", async () => {
    const stores = await twoInstances(kind);
    const names = await times(12, (n) => `field${n}`);
    for (const { fields } of stores) fields.include(names);
    const ana = account();
    await stores[0].users.insert([ana]);
    await times(12, (n) => stores[n % 2].users.update(ana.id, { fields: { [names[n]]: n } }));
    expect(Object.keys((await stores[1].users.findById(ana.id)).fields).sort()).toEqual(names.sort());
  });

  test("a link goes to one of those who add it at once, and the others change nothing", async () => {
    const stores = await twoInstances(kind);
    const [{ users }] = stores;
    const security = { links: [{ provider: "github", issuer: "https://github.com", subject: "1" }] };
    const people = await times(6, (n) => account({ email: `${n}@example.com` }));
    await users.insert(people);
    const written = await times(6, (n) => stores[n % 2].users.update(people[n].id, { security, nombre: "Linked" }));
    expect([written.filter(Boolean).length, await users.count({ q: "linked", now: new Date() })]).toEqual([1, 1]);
    expect(await users.insert([account({ security }), account({ email: "eva@example.com" })])).toBe(1);
    await users.delete(written.find(Boolean).id, {});
    expect(await users.insert([account({ security })])).toBe(1);
  });

  test("each webhook is claimed once, and each code is taken once", async () => {
    const stores = await twoInstances(kind);
    const now = new Date();
    await times(40, (n) => stores[0].webhooks.add({ id: `msg_${n}`, body: "{}", createdAt: now }));
    const claims = await times(20, (n) => stores[n % 2].webhooks.claim("first", now, new Date("2099-01-01"), 3));
    const rest = await stores[0].webhooks.claim("first", now, new Date("2099-01-01"), 40);
    const ids = [...claims.flat(), ...rest].map(({ id }) => id);
    expect([ids.length, new Set(ids).size, claims.every(({ length }) => length <= 3)]).toEqual([40, 40, true]);

    const key = { purpose: "recovery", email: "ana@example.com" };
    const code = { ...key, hash: "h", expiresAt: new Date("2099-01-01"), pending: null, accountId: null };
    await stores[0].codes.put(code);
    expect(tally(await times(10, (n) => stores[n % 2].codes.take(code)))).toEqual({ true: 1, false: 9 });
  });
}

describeEachStore("the store", storeSuite, [...STORES, "PgBouncer"]);

test("the SQLite file is private, and a file that is no database is named", async () => {
  const place = await storePlace("SQLite");
  await (await place.open()).close();
  expect(statSync(place.file).mode & 0o077).toBe(0);
  writeFileSync(place.file, "this is no database, though it is long enough to have a header");
  await expect(place.open()).rejects.toThrow(`Cannot open the SQLite store ${place.file}: file is not a database`);
});

test("while another process holds SQLite's write lock, reads go on and a write waits", async () => {
  const place = await storePlace("SQLite");
  const { users } = await place.open();
  const ana = account();
  const other = new Sqlite(place.file).exec("BEGIN IMMEDIATE");
  const inserted = users.insert([ana]);
  expect(await users.findById(ana.id)).toBe(null);
  other.exec("COMMIT").close();
  expect(await inserted).toBe(1);
});

test.skipIf(!hasMongo)("MongoDB has its indexes once the store is open", async () => {
  const place = await storePlace("MongoDB");
  await place.open();
  const names = async (collection) => (await place.connection.collection(collection).indexes()).map(({ name }) => name);
  expect(await names("users")).toEqual(expect.arrayContaining(["email_1", "auth_googleId", "auth_search_nombre"]));
  expect(await names("auth_counters")).toContain("key_1");
});

test("reads that wait together share a query, and none joins a query that has been sent", async () => {
  const queries = [];
  const findById = batchReads(
    (ids) => new Promise((answer) => queries.push({ ids, answer })),
    ({ id }) => id,
  );
  const early = [findById("a"), findById("b"), findById("a")];
  await expect.poll(() => queries.length).toBe(1);
  const afterBan = findById("a");
  queries[0].answer([{ id: "a", status: "active" }]);
  await expect.poll(() => queries.length).toBe(2);
  queries[1].answer([{ id: "a", status: "banned" }]);
  expect(queries.map(({ ids }) => ids)).toEqual([["a", "b"], ["a"]]);
  expect((await Promise.all([...early, afterBan])).map((user) => user?.status)).toEqual([
    "active",
    undefined,
    "active",
    "banned",
  ]);
});

test("a query that hangs, or fails, holds up no later read", async () => {
  const answers = [new Promise(() => {}), Promise.resolve(null), Promise.resolve([{ id: "a" }])];
  const findById = batchReads(
    async () => (await answers.shift()) ?? Promise.reject(new Error("down")),
    ({ id }) => id,
  );
  findById("a");
  await expect.poll(() => answers.length).toBe(2);
  await expect(findById("a")).rejects.toThrow("down");
  expect(await findById("a")).toEqual({ id: "a" });
});
