import { copyFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { mongo } from "mongoose";
import { expect, test } from "vitest";
import { z } from "zod";
import { linkKeysOf } from "../../../../packages/auth/src/parts/users/security.ts";
import { CLI, installation } from "../../../../test-support/command.ts";
import { appCode, withFactors } from "../../../../test-support/factors.ts";
import { ENCRYPTION_KEY, errorOf, library, outcome, stopClock } from "../../../../test-support/library.ts";
import { times } from "../../../../test-support/scratch.ts";
import { describeEachStore, hasPostgres, storePlace } from "../../../../test-support/stores.ts";
import { answerTo, exported, fixture, imported, newCore, TEAM_OPTIONS } from "./helpers.ts";

async function restore({ file, connection, schema, query }, format) {
  if (schema) return query(fixture(`format-${format}.postgres.sql`).replaceAll("eco_auth", schema));
  if (file) return copyFileSync(new URL(`../fixtures/format-${format}.sqlite`, import.meta.url), file);
  for (const [name, { indexes, documents }] of Object.entries(
    mongo.BSON.EJSON.parse(fixture(`format-${format}.mongo.json`)),
  )) {
    if (indexes.length > 0) await connection.db.command({ createIndexes: name, indexes });
    if (documents.length > 0) await connection.db.collection(name).insertMany(documents);
  }
}

async function expectToAcceptATeam(store) {
  const { auth } = await library({ store, ...TEAM_OPTIONS, housekeeping: false });
  const { id: ownerId } = await store.users.findAccount("email", "sofia@example.com");
  const { id: teamId } = await auth.teams.create({ name: "Verde", ownerId });
  const { secret } = await auth.keys.create(ownerId, { name: "CI", scopes: ["entries:write"], teamId });
  expect((await auth.teams.members(teamId)).members).toMatchObject([{ userId: ownerId, role: "owner" }]);
  expect(await answerTo(auth, secret, { teamId, permission: "entries:write" })).toBe("ok");
}

// These fixtures were written in the format that they name, and never change. A new format adds its own.
function olderFormatsSuite(kind) {
  test.each([1])("in format %i open whole", async (format) => {
    const place = await storePlace(kind);
    await restore(place, format);
    const store = await place.open();
    const { accounts } = await imported(fixture(`format-${format}.jsonl`));
    expect(accounts).toHaveLength(3);
    for (const account of accounts) expect(await store.users.findAccount("id", account.id)).toEqual(account);
    expect((await store.audit.list({}, { limit: 9 })).items.map(({ type }) => type)).toEqual(
      kind === "SQLite" ? ["password", "import"] : ["import"],
    );

    expect((await store.audit.list({}, { limit: 1 })).items).toMatchObject([{ event: null, params: {} }]);

    const { signIn } = await library({ store });
    expect((await signIn("zoe@example.com", "clave de Zoé 2024")).authProvider).toBe("google");
    expect(await outcome(signIn("inigo@example.com", "clave de Íñigo"))).toBe("USER_BANNED");
    const { caller } = await signIn("sofia@example.com", "clave de Sofía");
    expect((await caller.admin.users.list({ q: "ibanez" })).total).toBe(1);
    await expectToAcceptATeam(store);
  });

  test("in format 2 open whole, with factors, links, fields, devices and webhooks", async () => {
    const place = await storePlace(kind);
    await restore(place, 2);
    const store = await place.open();
    const { accounts } = await imported(fixture("format-2.jsonl"), { keys: { current: ENCRYPTION_KEY } });
    expect(accounts).toHaveLength(3);
    const fields = { plan: { schema: z.string(), default: "free" } };
    const { anonymous, signIn } = await library({ store, fields, housekeeping: false });
    for (const account of accounts) expect(await store.users.findAccount("id", account.id)).toEqual(account);

    const zoe = accounts[2];
    expect(zoe.security).toMatchObject({ passkeys: [{ name: "Llave" }], links: [{ subject: "z-1" }] });
    expect((await store.users.findAccount("link", linkKeysOf(zoe.security)[0])).id).toBe(zoe.id);
    expect(await store.devices.list(zoe.id, zoe.tokenVersion, zoe.createdAt, 9)).toMatchObject([
      { method: "password" },
    ]);
    expect(await store.webhooks.claim("first", new Date(), new Date(), 9)).toMatchObject([{ id: "msg_1" }]);
    stopClock();
    for (const codigo of [appCode("NRYMWIZ6ULZQDPATG24A3FQHCC3BITUJ"), "DNN4-SUWS-ZHDG-XKCD-PUYN-YINC"]) {
      const { ticket } = await errorOf(signIn(zoe.email, "clave de Zoé 2024"));
      expect((await anonymous.auth.secondFactor({ ticket, codigo })).usuario.plan).toBe("pro");
    }
    expect(await outcome(signIn("inigo@example.com", "clave de Íñigo"))).toBe("USER_BANNED");
    await expectToAcceptATeam(store);
  });
}

function migrationSuite(kind, from) {
  async function olderStore() {
    const place = await installation({ kind, ENCRYPTION_KEY });
    await restore(place, from);
    async function format() {
      if (!place.file) return (await place.connection.collection("auth_meta").findOne({ _id: "format" })).version;
      const database = new Sqlite(place.file);
      const found = database.pragma("user_version", { simple: true });
      database.close();
      return found;
    }
    return { place, format };
  }

  test("is not started by a look at the store, and may be run by four processes at once", async () => {
    const { place, format } = await olderStore();
    const before = (await place.cli(["users", "export"])).stdout;
    expect([before.split("\n").length, await format()]).toEqual([4, from]);
    const runs = await times(4, () => place.cli(["users", "unban", "sofia@example.com"]));
    expect([runs.map(({ code }) => code), await format()]).toEqual([[0, 0, 0, 0], 3]);
    expect((await place.cli(["users", "export"])).stdout).toBe(before);
  });

  test(`that is killed halfway leaves format ${from}, and the next start finishes it`, async () => {
    const { place, format } = await olderStore();
    // The process kills itself at the last step: after the new tables or indexes, and before the new number.
    const [driver, patch] = place.file
      ? [
          "better-sqlite3",
          'const p = d.prototype, { exec } = p; p.exec = function (sql, ...rest) { if (sql.includes("user_version =")) die(); return exec.call(this, sql, ...rest) }',
        ]
      : ["mongoose", "d.mongo.Collection.prototype.updateOne = die"];
    const path = createRequire(CLI).resolve(driver);
    writeFileSync(
      join(place.folder, "die.cjs"),
      `const d = require(${JSON.stringify(path)}), die = () => process.kill(process.pid, "SIGKILL"); ${patch}`,
    );
    const killed = await place.cli(["users", "unban", "sofia@example.com"], { NODE_OPTIONS: "--require ./die.cjs" });
    expect([killed.code, await format()]).toEqual([null, from]);
    expect((await (await place.serve()).signIn("sofia@example.com", "clave de Sofía")).rol).toBe("admin");
    expect(await format()).toBe(3);
    await expectToAcceptATeam(await place.open());
  });
}

// PostgreSQL's first format is 3.
describeEachStore("a store and an export", olderFormatsSuite, ["SQLite", "MongoDB"]);
for (const from of [1, 2])
  describeEachStore(`the migration from format ${from}`, (kind) => migrationSuite(kind, from), ["SQLite", "MongoDB"]);

test.skipIf(!hasPostgres)("a PostgreSQL store in format 3 opens whole", async () => {
  const place = await storePlace("PostgreSQL");
  await place.query(fixture("format-3.postgres.sql").replaceAll("eco_auth", place.schema));
  const store = await place.open();
  const { accounts } = await imported(fixture("format-2.jsonl"), { keys: { current: ENCRYPTION_KEY } });
  for (const account of accounts) expect(await store.users.findAccount("id", account.id)).toEqual(account);
  const [, sofia, zoe] = accounts;
  expect((await store.users.findAccount("link", linkKeysOf(zoe.security)[0])).id).toBe(zoe.id);
  expect(await store.fields.recorded()).toEqual(["plan"]);
  expect(await store.devices.list(sofia.id, sofia.tokenVersion, sofia.createdAt, 9)).toHaveLength(1);
  expect(await store.codes.find({ purpose: "recovery", email: sofia.email })).toMatchObject({ accountId: sofia.id });
  expect(await store.webhooks.claim("first", new Date(), new Date(), 9)).toMatchObject([{ id: "msg_1" }]);
  expect((await store.audit.list({ type: "login_failed" }, { limit: 9 })).items).toMatchObject([
    { params: { reason: "password" }, details: "a\0b" },
  ]);
  const { caller } = await (await library({ store })).signIn(sofia.email, "clave de Sofía");
  expect((await caller.admin.users.list({ q: "INI" })).total).toBe(1);
  await expectToAcceptATeam(store);
});

describeEachStore(
  "the migration that adds teams",
  (kind) => {
    async function beforeTeams() {
      const place = await installation({ kind, ENCRYPTION_KEY });
      await restore(place, 3);
      const steps = async () =>
        (await place.query(`SELECT step FROM ${place.schema}.migrations ORDER BY step`)).map(({ step }) => step);
      return { place, steps };
    }

    test("may be run by four instances at once", async () => {
      const { place, steps } = await beforeTeams();
      const [store] = await times(4, () => place.open());
      expect((await steps()).slice(0, 2)).toEqual([1, 2]);
      await expectToAcceptATeam(store);
    });

    test("that is killed halfway leaves no trace, and the next start finishes it", async () => {
      const { place, steps } = await beforeTeams();
      // The process kills itself after the new tables, and before it records the step.
      writeFileSync(
        join(place.folder, "die.cjs"),
        `const p = require(${JSON.stringify(createRequire(CLI).resolve("pg"))}).Client.prototype, { query } = p;
       p.query = function (sql, ...rest) {
         if (sql.text?.includes("migrations VALUES")) process.kill(process.pid, "SIGKILL");
         return query.call(this, sql, ...rest);
       }`,
      );
      const killed = await place.cli(["users", "unban", "sofia@example.com"], { NODE_OPTIONS: "--require ./die.cjs" });
      expect([killed.code, await steps()]).toEqual([null, [1]]);
      expect(await place.query(`SELECT to_regclass('${place.schema}.teams') AS teams`)).toEqual([{ teams: null }]);
      await expectToAcceptATeam(await place.open());
    });
  },
  ["PostgreSQL"],
);

describeEachStore("format 3 with teams and API keys", (kind) => {
  const { writtenAt, teamId, ownKey, teamKey, invitations } = JSON.parse(fixture("format-3-secrets.json"));

  async function expectWhole(store) {
    expect(await exported(await newCore(store), "jsonl")).toBe(fixture("format-3.jsonl"));
    const { auth, signIn } = await library({ store, ...TEAM_OPTIONS });
    const zoe = await signIn("zoe@example.com", "clave de Zoé 2024");
    for (const secret of [zoe.token, teamKey])
      expect(await answerTo(auth, secret, { teamId, permission: "entries:write" })).toBe("ok");
    expect(await answerTo(auth, ownKey, { scope: "notes:read" })).toBe("ok");
    expect((await store.teams.list("compania", { limit: 9 })).items).toMatchObject([{ name: "Compañía Verde" }]);
    return signIn("inigo@example.com", "clave de Íñigo");
  }

  test("opens whole as a store, with its invitation", async () => {
    stopClock(writtenAt);
    const place = await storePlace(kind);
    await restore(place, place.schema ? "3-teams" : 3);
    const { caller } = await expectWhole(await place.open());
    expect((await caller.teams.invitations.accept({ secret: invitations[kind] })).team).toMatchObject({
      id: teamId,
      role: "viewer",
    });
  });

  test("imports whole as an export", async () => {
    const core = await newCore(await (await storePlace(kind)).open());
    expect((await imported(fixture("format-3.jsonl"), { core })).output).toContain(
      "Teams: 2\nMemberships: 3\nAPI keys: 2\n",
    );
    await expectWhole(core.store);
  });
});

test("a line that needs format 3 says so, and brings its language and its ended passkey sign-ins", async () => {
  const from = await withFactors({ locale: "auto" });
  const [ana, eva] = [await from.addPasskey(await from.newUser()), await from.newUser()];
  const lost = await from.withPasskey(ana);
  await ana.caller.user.passkeys.remove({ id: ana.passkey.id });
  await from.store.users.update(eva.id, { language: "en" });
  await from.newUser();
  const lines = await exported(await newCore(from.store), "jsonl");
  expect(lines.match(/(?<="ecoAuthExport":)\d/g)).toEqual(["3", "3", "1"]);

  const { core, accounts } = await imported(lines);
  const { auth } = await library({ store: core.store });
  expect([await outcome(auth.authenticate(lost.token)), accounts[1].language]).toEqual(["TOKEN_INVALID", "en"]);
});
