import Sqlite from "better-sqlite3";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { library, PASSWORD } from "../../../../test-support/library.ts";
import { times } from "../../../../test-support/scratch.ts";
import { hasMongo, hasPostgres, storePlace } from "../../../../test-support/stores.ts";
import { AUDIT_TYPES } from "../../src/parts/audit/audit-store.ts";
import { newAccount } from "../../src/parts/users/user.ts";
import { Database } from "../../src/stores/sqlite/database.ts";

const COUNT = 4000;

/** Fills the store, and returns what runs each read that must not grow with it. */
async function filled(place) {
  const { store, anonymous, newUser } = await library({ store: await place.open() });
  const person = (n) =>
    newAccount({ email: `p${n}@example.com`, nombre: `Name${n}`, googleId: `${n}`, createdAt: new Date(n * 1000) });
  await store.users.insert(await times(COUNT, person));
  const { caller, email, id } = await newUser({ rol: "superadmin" });
  const { users, stats, audit } = caller.admin;
  return async () => {
    await anonymous.auth.login({ email, password: PASSWORD });
    await store.users.findAccount("googleId", "7");
    const deep = await users.list({ limit: 5, cursor: `${100_000}_${"0".repeat(24)}` });
    expect(deep.usuarios[0].nombre).toBe("Name99");
    for (const query of [{}, { q: "name123" }, { rol: "admin" }, { status: "banned" }])
      await users.list({ ...query, limit: 5 });
    await Promise.all([stats(), audit({ userId: id })]);
    return users;
  };
}

test("on SQLite no read scans the users or the audit log", async () => {
  const place = await storePlace("SQLite");
  const readAll = await filled(place);
  const statement = vi.spyOn(Database.prototype, "statement");
  const other = new Sqlite(place.file);
  onTestFinished(() => {
    statement.mockRestore();
    other.close();
  });
  const users = await readAll();

  const reads = new Set(statement.mock.calls.flat().filter((sql) => sql.startsWith("SELECT")));
  const steps = [...reads].flatMap((sql) =>
    other.prepare(`EXPLAIN QUERY PLAN ${sql.replace(/:\w+|\?/g, "'1'")}`).all(),
  );
  expect(reads.size).toBeGreaterThan(8);
  expect(steps.filter(({ detail }) => /^SCAN (users|audit)$/.test(detail))).toEqual([]);

  // Each of a user's ranges comes out of its index in order, so only a page of it is read.
  const ofUser = steps.filter(({ detail }) => /audit_(actor|target)/.test(detail));
  expect(ofUser.map(({ detail }) => /COVERING INDEX \w+ \(\w+Id=\? AND type=\?\)/.test(detail))).toEqual(
    Array(2 * AUDIT_TYPES.length).fill(true),
  );

  const broad = await users.list({ q: "NAME", limit: 2 });
  const next = await users.list({ q: "NAME", limit: 2, cursor: broad.nextCursor });
  expect([next.total, ...next.usuarios.map(({ nombre }) => nombre)]).toEqual([COUNT, "Name3997", "Name3996"]);
});

test.skipIf(!hasPostgres)("on PostgreSQL each read has an index, and examines no more than a few users", async () => {
  const place = await storePlace("PostgreSQL");
  const readAll = await filled(place);
  await place.query(`VACUUM ANALYZE ${place.schema}.users`);
  const query = vi.spyOn(pg.Client.prototype, "query");
  onTestFinished(() => query.mockRestore());
  await readAll();
  const reads = query.mock.calls.flat().filter(({ text }) => /^SELECT.*\.(users|audit)\b/s.test(text));
  query.mockRestore();

  // A table this small may be quicker to scan. With scans turned off, one remains only where no index can serve.
  const explainer = new pg.Client({ connectionString: place.uri, options: "-c enable_seqscan=off" });
  await explainer.connect();
  onTestFinished(() => explainer.end());
  const stepsOf = (plan) => [plan, ...(plan.Plans ?? []).flatMap(stepsOf)];
  const isCostly = (step) =>
    step["Node Type"] === "Seq Scan" || step["Actual Rows"] + (step["Rows Removed by Filter"] ?? 0) > 50;
  const costly = [];
  for (const { text, values } of reads) {
    const { rows } = await explainer.query(`EXPLAIN (ANALYZE, FORMAT JSON) ${text}`, values);
    if (stepsOf(rows[0]["QUERY PLAN"][0].Plan).some(isCostly)) costly.push(text.trim());
  }
  expect(reads.length).toBeGreaterThan(30);
  // The total alone is allowed to visit everyone.
  expect(new Set(costly)).toEqual(new Set([`SELECT count(*) AS total FROM "${place.schema}".users`]));
});

test.skipIf(!hasMongo)("on MongoDB no read examines more than a few users", async () => {
  const place = await storePlace("MongoDB");
  const readAll = await filled(place);
  const { db } = place.connection;
  await db.command({ profile: 2 });
  await readAll();
  await db.command({ profile: 0 });

  const reads = await db
    .collection("system.profile")
    .find({ ns: /\.users$/, docsExamined: { $exists: true } })
    .toArray();
  // A small collection's total is counted exactly, and that alone may visit it all.
  const isTotal = ({ command }) => JSON.stringify(command.pipeline?.[0]) === '{"$match":{}}';
  const examinesMany = ({ docsExamined, keysExamined }) => Math.max(docsExamined, keysExamined) > 50;
  expect(reads.length).toBeGreaterThan(30);
  expect(reads.filter((read) => !isTotal(read) && examinesMany(read)).map(({ command }) => command)).toEqual([]);
});
