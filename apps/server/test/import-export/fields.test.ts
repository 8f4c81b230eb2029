import { expect, test } from "vitest";
import { z } from "zod";
import { installation } from "../../../../test-support/command.ts";
import { library } from "../../../../test-support/library.ts";
import { describeEachStore, storePlace } from "../../../../test-support/stores.ts";
import { exported, fixture, imported, newCore } from "./helpers.ts";

const VALUES = { plan: "=pro", puntos: 40, active: false, code: "007", zip: "12345", prefs: { tags: ["a", null] } };
const fields = Object.fromEntries(Object.keys(VALUES).map((name) => [name, { schema: z.any() }]));

describeEachStore("an app's fields", (kind) => {
  test("outlast the command, which knows no schema, and move with an export, there and back", async () => {
    const place = await installation({ kind });
    const { newUser } = await library({ store: await place.open(), fields });
    const [ana, eva] = [await newUser(VALUES), await newUser()];
    await place.connection?.collection("users").updateMany({}, { $set: { unrecorded: 1 } });
    await place.cli(["users", "ban", ana.email]);
    const { stdout } = await place.cli(["users", "export"]);
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line))
        .map((line) => [line.ecoAuthExport, line.fields]),
    ).toEqual([
      [2, VALUES],
      [1, undefined],
    ]);

    const there = await storePlace(kind);
    await imported(stdout, { core: await newCore(await there.open()) });
    expect(await exported(await newCore(await there.open()), "jsonl")).toBe(stdout);
    const { auth } = await library({ store: await there.open(), fields });
    expect([await auth.users.get(ana.id), await auth.users.get(eva.id)]).toMatchObject([VALUES, { plan: null }]);
  });

  test("in format 2 open whole", async () => {
    const core = await newCore(await (await storePlace(kind)).open());
    await imported(fixture("format-2-fields.jsonl"), { core });
    expect(await exported(core, "jsonl")).toBe(fixture("format-2-fields.jsonl"));
  });
});

test("recorded fields come in from our CSV and from mongoexport, and no other column does", async () => {
  async function withRecordedNames() {
    const context = await library({ fields });
    await context.auth.close();
    return { ...context, core: await newCore(context.store) };
  }
  const from = await withRecordedNames();
  await from.newUser(VALUES);
  const csv = await exported(from.core, "csv");
  expect(csv).toContain("'=pro");
  expect((await imported(csv, await withRecordedNames())).accounts).toMatchObject([
    { status: "active", fields: VALUES },
  ]);

  const document = {
    email: "a@example.com",
    puntos: { $numberInt: "40" },
    prefs: [{ $oid: "ab" }, { $date: "2024-01-01T00:00:00Z" }],
    other: 1,
  };
  const { accounts, output } = await imported(JSON.stringify(document), await withRecordedNames());
  expect([accounts[0].fields, output]).toEqual([
    { puntos: 40, prefs: ["ab", "2024-01-01T00:00:00.000Z"] },
    expect.stringContaining("not used: other\n"),
  ]);
});
