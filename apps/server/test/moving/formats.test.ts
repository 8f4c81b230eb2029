import { copyFileSync } from "node:fs";
import { mongo } from "mongoose";
import { expect, test } from "vitest";
import { library, outcome } from "../../../../test-support/library.ts";
import { describeEachStore, storePlace } from "../../../../test-support/stores.ts";
import { fixture, imported } from "./moving.ts";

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
describeEachStore("a store and an export", (kind) => {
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

    const { signIn } = await library({ store });
    expect((await signIn("zoe@example.com", "clave de Zoé 2024")).authProvider).toBe("google");
    expect(await outcome(signIn("inigo@example.com", "clave de Íñigo"))).toBe("USER_BANNED");
    const { caller } = await signIn("sofia@example.com", "clave de Sofía");
    expect((await caller.admin.users.list({ q: "ibanez" })).total).toBe(1);
  });
});
