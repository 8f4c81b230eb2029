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
import { exported, fixture, imported, newCore } from "./helpers.ts";

async function restore({ file, connection }, format) {
  if (file) return copyFileSync(new URL(`../fixtures/format-${format}.sqlite`, import.meta.url), file);
  for (const [name, { indexes, documents }] of Object.entries(
    mongo.BSON.EJSON.parse(fixture(`format-${format}.mongo.json`)),
  )) {
    if (indexes.length > 0) await connection.db.command({ createIndexes: name, indexes });
    if (documents.length > 0) await connection.db.collection(name).insertMany(documents);
  }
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
  });
}

function migrationSuite(kind) {
  async function formatOne() {
    const place = await installation({ kind });
    await restore(place, 1);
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
    const { place, format } = await formatOne();
    const before = (await place.cli(["users", "export"])).stdout;
    expect([before.split("\n").length, await format()]).toEqual([4, 1]);
    const runs = await times(4, () => place.cli(["users", "unban", "sofia@example.com"]));
    expect([runs.map(({ code }) => code), await format()]).toEqual([[0, 0, 0, 0], 3]);
    expect((await place.cli(["users", "export"])).stdout).toBe(before);
  });

  test("that is killed halfway leaves format 1, and the next start finishes it", async () => {
    const { place, format } = await formatOne();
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
    expect([killed.code, await format()]).toEqual([null, 1]);
    expect((await (await place.serve()).signIn("sofia@example.com", "clave de Sofía")).rol).toBe("admin");
    expect(await format()).toBe(3);
  });
}

// PostgreSQL's first format is 3.
describeEachStore("a store and an export", olderFormatsSuite, ["SQLite", "MongoDB"]);
describeEachStore("the migration from format 1", migrationSuite, ["SQLite", "MongoDB"]);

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
