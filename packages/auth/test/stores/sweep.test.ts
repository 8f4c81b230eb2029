import { expect, test } from "vitest";
import { DAY, library } from "../../../../test-support/library.ts";
import { times } from "../../../../test-support/scratch.ts";
import { describeEachStore, storePlace } from "../../../../test-support/stores.ts";
import { newId } from "../../src/base/ids.ts";

const [ANA, EVA] = ["a", "e"].map((digit) => digit.repeat(24));

function entry(createdAt, fields) {
  const nobody = { user: null, actorId: null, targetId: null, ip: null, event: null, params: {} };
  return { id: newId(createdAt), type: "login", action: "", details: "", createdAt, ...nobody, ...fields };
}

describeEachStore("the audit log", (kind) => {
  test("is swept in several steps when it is large, though an earlier step of the sweep has failed", async () => {
    const store = await (await storePlace(kind)).open();
    // On a busy machine, the last of 2,100 writes at once would miss the store's deadline.
    for (let wave = 0; wave < 42; wave++)
      await times(50, (n) => store.audit.append(entry(new Date(Date.now() - (wave + n ? 100 * DAY : 0)))));
    store.codes.deleteExpired = () => Promise.reject(new Error("too slow"));
    const { auth, logs } = await library({ store });
    await auth.close();
    expect((await store.audit.list({}, { limit: 9 })).items).toHaveLength(1);
    expect(logs).toMatchObject([{ message: "Could not delete expired codes" }]);
  });

  test("pages through a user's entries as actor and as target, each once", async () => {
    const { audit } = await (await storePlace(kind)).open();
    const roles = [{ actorId: ANA }, { targetId: ANA }, { actorId: ANA, targetId: ANA }, { actorId: EVA }];
    const entries = await times(40, (n) =>
      entry(new Date(n * 1000), { type: ["login", "ban", "logout"][n % 3], ...roles[n % 4] }),
    );
    for (const one of entries) await audit.append(one);
    for (const type of [undefined, "ban"]) {
      const found = [];
      for (let page; page?.next !== null; found.push(...page.items))
        page = await audit.list({ userId: ANA, type }, { limit: 4, after: page?.next });
      const wanted = entries.filter((one) => one.actorId !== EVA && one.type === (type ?? one.type));
      expect(found.map(({ id }) => id)).toEqual(wanted.map(({ id }) => id).reverse());
    }
  });
});

test("the scan for users whose tokens 0.1.0 ended runs once for a store", async () => {
  const store = await (await storePlace("SQLite")).open();
  let scans = 0;
  store.users.fillCutOffs = async () => void scans++;
  for (let start = 0; start < 2; start++) await (await library({ store })).auth.close();
  expect(scans).toBe(1);
});
