import pg from "pg";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { library, outcome, PASSWORD } from "../../../../test-support/library.ts";
import { times } from "../../../../test-support/scratch.ts";
import { describeEachStore, hasPostgres, storePlace, WAYS_TO_POSTGRES } from "../../../../test-support/stores.ts";
import { newAccount } from "../../src/parts/users/user.ts";
import { openPostgresStore } from "../../src/postgres.ts";

function hostsPool(place, options) {
  const pool = new pg.Pool({ connectionString: place.uri, ...options });
  onTestFinished(() => pool.end());
  return pool;
}

function hostSuite(kind) {
  test("the host can refer to users and join them, and a deletion that it blocks changes nothing", async () => {
    const place = await storePlace(kind);
    const { schema, query } = place;
    const { auth, store, newUser, serve } = await library({ store: await place.open() });
    const [root, api] = [await newUser({ rol: "superadmin" }), await serve()];
    for (const [n, rule] of [
      "",
      "ON DELETE RESTRICT",
      "DEFERRABLE INITIALLY DEFERRED",
      "ON DELETE SET NULL",
    ].entries()) {
      const ana = await newUser({ apellido: "Ibáñez" });
      await query(`CREATE TABLE ${schema}.posts${n} (author text NOT NULL REFERENCES ${schema}.users (id) ${rule})`);
      await query(`INSERT INTO ${schema}.posts${n} VALUES ($1)`, [ana.id]);
      const join = `SELECT id, email, nombre, apellido, rol, created_at FROM ${schema}.posts${n} JOIN ${schema}.users ON id = author`;
      const { id, email, nombre, createdAt } = await store.users.findById(ana.id);
      expect(await query(join)).toEqual([
        { id, email, nombre, apellido: "Ibáñez", rol: "user", created_at: createdAt },
      ]);

      expect(await api.call("DELETE", `/admin/users/${id}`, root)).toMatchObject({
        status: 409,
        code: "STILL_REFERENCED",
      });
      expect(await outcome(ana.caller.user.delete())).toBe("STILL_REFERENCED");
      expect((await auth.authenticate(ana.token)).id).toBe(id);
      expect((await root.caller.admin.audit({ userId: id, type: "delete" })).logs).toEqual([]);
      await query(`DELETE FROM ${schema}.posts${n}`);
      await auth.users.delete(id);
      expect(await store.users.findById(id)).toBe(null);
    }
  });

  test("instances that start at once make the tables once", async () => {
    const place = await storePlace(kind);
    const stores = await times(6, () => place.open());
    expect(stores.map(({ format }) => format.current)).toEqual(Array(6).fill(3));
    const alone = await storePlace(kind);
    await alone.open();
    const stepsIn = ({ query, schema }) => query(`SELECT * FROM ${schema}.migrations ORDER BY step`);
    expect(await stepsIn(place)).toEqual(await stepsIn(alone));
  });

  test("a change that the host's own SQL makes reaches an open stream", async () => {
    const place = await storePlace(kind);
    const { newUser, serve } = await library({ store: await place.open() });
    const ana = await newUser();
    const { events } = await (await serve()).stream("/user/eventos", ana.token);
    await place.query(`UPDATE ${place.schema}.users SET rol = 'admin'`);
    await expect.poll(() => events).toContainEqual({ type: "role", rol: "admin" });
    await place.query(`DELETE FROM ${place.schema}.users`);
    await expect.poll(() => events).toContainEqual({ type: "revoked" });
  });

  test("the change feed names nobody while nothing changes", async () => {
    const { users } = await (await storePlace(kind)).open();
    const ana = newAccount({ email: "ana@example.com", createdAt: new Date() });
    await users.insert([ana]);
    const feed = users.openChangeFeed();
    const changed = () => feed.changedAmong([ana.id]);
    expect([await changed(), await changed()]).toEqual([[ana.id], []]);
    for (const rol of ["admin", "user"]) await users.update(ana.id, { rol });
    expect([await changed(), await changed()]).toEqual([[ana.id], []]);
    const deleted = "0".repeat(24);
    expect(await feed.changedAmong([ana.id, deleted])).toContain(deleted);
  });

  test("a deletion that waits for the host's transaction holds up no other", async () => {
    const place = await storePlace(kind);
    const { users } = await place.open();
    const [ana, eva] = ["ana", "eva"].map((name) =>
      newAccount({ email: `${name}@example.com`, createdAt: new Date() }),
    );
    await users.insert([ana, eva]);
    const host = await hostsPool(place).connect();
    await host.query(`BEGIN; SELECT FROM ${place.schema}.users WHERE id = '${ana.id}' FOR KEY SHARE`);
    const waiting = users.delete(ana.id, { isNotLastSuperadmin: true });
    const blocked = `SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE '%${place.schema}%'`;
    await expect.poll(() => place.query(blocked)).toHaveLength(1);
    expect((await users.delete(eva.id, { isNotLastSuperadmin: true })).id).toBe(eva.id);
    await host.query("COMMIT").finally(() => host.release());
    expect((await waiting).id).toBe(ana.id);
  });
}

describeEachStore("a database that the host shares", hostSuite, WAYS_TO_POSTGRES);

describe.skipIf(!hasPostgres)("PostgreSQL", () => {
  test("the host's pool keeps its settings and parsers, and ours do not depend on them", async () => {
    const place = await storePlace("PostgreSQL");
    const options = "-c search_path=nowhere -c default_transaction_isolation=serializable -c synchronous_commit=off";
    const types = { getTypeParser: () => (text) => `parsed ${text}` };
    const pool = hostsPool(place, { options, types, max: 4 });
    const store = await place.open(pool);
    const { newUser, auth } = await library({ store });
    const ana = await newUser({ edad: 30 });
    expect(await auth.authenticate(ana.token)).toMatchObject({ edad: 30, email: ana.email });
    const counts = await times(20, () => store.users.update(ana.id, { endAllTokensAt: new Date() }));
    expect(new Set(counts.map(({ tokenVersion }) => tokenVersion)).size).toBe(20);

    await auth.close();
    await store.close();
    const settings =
      "SELECT current_setting('synchronous_commit') AS sync, current_setting('idle_in_transaction_session_timeout') AS idle";
    for (const { rows } of await times(4, () => pool.query(settings)))
      expect(rows).toEqual([{ sync: "parsed off", idle: "parsed 0" }]);
    expect(pool.listenerCount("error")).toBe(0);
  });

  test("the first read and the first write succeed after the database has closed every idle connection", async () => {
    const place = await storePlace("PostgreSQL");
    const pool = hostsPool(place, { application_name: place.schema });
    const { users, counters } = await place.open(pool);
    const close = `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE application_name = '${place.schema}'`;
    for (const [call, answer] of [
      [() => users.findByIds([]), []],
      [async () => (await counters.hit("key", 60)).hits, 1],
    ]) {
      const clients = await times(10, () => pool.connect());
      // A process that was frozen has not heard the news when it makes its first call.
      for (const client of clients) {
        client.connection.stream.pause();
        client.release();
      }
      pool.on("acquire", (client) => client.connection.stream.resume());
      await place.query(close.replace(", 5000", ""));
      await expect.poll(() => place.query(close)).toEqual([]);
      expect(await call()).toEqual(answer);
    }
  });

  test("an idle instance sends no query, and sweeps once when a request has woken the database", async () => {
    const place = await storePlace("PostgreSQL");
    const pool = hostsPool(place);
    const store = await place.open(pool);
    vi.useFakeTimers({ toFake: ["setInterval"] });
    onTestFinished(() => vi.useRealTimers());
    const [first, last] = [vi.spyOn(store.codes, "deleteExpired"), vi.spyOn(store.counters, "read")];
    const { anonymous } = await library({ store, housekeeping: true });
    await expect.poll(() => store.counters.read("cut-offs-filled")).toBeTruthy();
    await expect.poll(() => pool.idleCount === pool.totalCount).toBe(true);

    const borrowed = vi.fn();
    pool.on("acquire", borrowed);
    last.mockClear();
    await vi.advanceTimersByTimeAsync(24 * 3_600_000);
    expect([borrowed.mock.calls.length, first.mock.calls.length]).toEqual([0, 1]);
    await outcome(anonymous.auth.login({ email: "ana@example.com", password: PASSWORD }));
    await expect.poll(() => last.mock.calls.flat()).toContain("cut-offs-filled");
    expect(first).toHaveBeenCalledTimes(2);
  });

  test("a look at a schema that is not there finds nobody, and creates nothing", async () => {
    const place = await storePlace("PostgreSQL");
    const store = await place.open(place.uri, { readOnly: true });
    expect([store.format.found, await store.users.count({ now: new Date() }), await store.webhooks.backlog()]).toEqual([
      0,
      0,
      { count: 0, oldest: null },
    ]);
    expect(await place.query("SELECT FROM pg_namespace WHERE nspname = $1", [place.schema])).toEqual([]);
  });

  test("a role that owns only the schema will do, and one that lacks a right is told which", async () => {
    const place = await storePlace("PostgreSQL");
    const { schema, query } = place;
    const as = (role) => place.uri.replace("postgres@", `${schema}_${role}:s3cret@`);
    await query(["owner", "reader"].map((role) => `CREATE ROLE ${schema}_${role} LOGIN PASSWORD 's3cret'`).join(";"));
    await expect(place.open(as("owner"))).rejects.toThrow(`CREATE SCHEMA "${schema}" AUTHORIZATION <role>`);
    await query(`CREATE SCHEMA ${schema} AUTHORIZATION ${schema}_owner`);
    const { newUser } = await library({ store: await place.open(as("owner")) });
    await newUser();

    await query(`GRANT USAGE ON SCHEMA ${schema} TO ${schema}_reader`);
    await query(`GRANT SELECT ON ALL TABLES IN SCHEMA ${schema} TO ${schema}_reader`);
    await expect(place.open(as("reader"))).rejects.toThrow(/may not read and write audit, .*GRANT SELECT, INSERT/);
    expect(await (await place.open(as("reader"), { readOnly: true })).users.count({ now: new Date() })).toBe(1);
    await query(`GRANT INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA ${schema} TO ${schema}_reader`);
    expect(
      (await (await library({ store: await place.open(as("reader")) })).newUser({ email: "b@example.com" })).id,
    ).toBeTruthy();
  });

  test("a schema with another program's users, and an argument of the wrong kind, are refused", async () => {
    const place = await storePlace("PostgreSQL");
    await place.query(`CREATE SCHEMA ${place.schema}; CREATE TABLE ${place.schema}.users (id int)`);
    await expect(place.open()).rejects.toThrow("Give the store a schema of its own");
    expect(await place.query("SELECT FROM pg_tables WHERE schemaname = $1", [place.schema])).toHaveLength(1);
    for (const source of [undefined, new pg.Client(), "mysql://localhost/app"])
      await expect(openPostgresStore(source)).rejects.toThrow("expected a pg.Pool, or a URI");
    await expect(openPostgresStore(place.uri, { schema: 'a"b' })).rejects.toThrow("expected a schema name");
  });

  test("a schema whose name must be quoted is used as it is written", async () => {
    const place = await storePlace("PostgreSQL");
    const schema = `myAuth-${place.schema}`;
    onTestFinished(() => place.query(`DROP SCHEMA "${schema}" CASCADE`));
    const { email } = await (await library({ store: await place.open(place.uri, { schema }) })).newUser();
    expect(await place.query(`SELECT email FROM "${schema}".users`)).toEqual([{ email }]);
  });
});
