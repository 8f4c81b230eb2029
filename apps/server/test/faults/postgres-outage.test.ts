import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { installation, ROOT, startServer } from "../../../../test-support/command.ts";
import { library, outcome } from "../../../../test-support/library.ts";
import { startPostgres } from "../../../../test-support/postgres.mjs";
import { freePort, scratchFolder, times } from "../../../../test-support/scratch.ts";
import { describeEachStore, hasPostgres, storePlace, WAYS_TO_POSTGRES } from "../../../../test-support/stores.ts";
import { importPeople } from "./people.ts";

/** A server of this test's own, to kill, freeze and start again on the same files. */
async function ownPostgres(options) {
  const postgres = await startPostgres(options);
  onTestFinished(() => postgres.stop());
  return postgres;
}

async function expectUnavailable(calls) {
  const start = performance.now();
  const replies = await Promise.all(calls);
  expect(performance.now() - start).toBeLessThan(5000);
  expect(replies.map(({ status, code }) => `${status} ${code}`)).toEqual(replies.map(() => "503 UNAVAILABLE"));
}

function everyKindOfCall(server, user) {
  return [
    server.profile(user.token),
    server.get("/trpc/user.profile", user),
    server.login(ROOT.email, ROOT.password),
    server.login(ROOT.email, "wrong"),
    server.site.get("/ready"),
  ];
}

async function lockTable({ uri, schema }, table) {
  const host = new pg.Client(uri);
  await host.connect();
  onTestFinished(() => host.end());
  await host.query(`BEGIN; LOCK TABLE ${schema}.${table}`);
  return () => host.query("COMMIT");
}

describeEachStore(
  "a table that another holds locked",
  (kind) => {
    test("gives 503, leaves no session waiting, and the write that gave up never happens", async () => {
      const place = await installation({ kind });
      const server = await place.serve();
      const ana = await server.newUser();
      const { users } = await place.open();
      const unlock = await lockTable(place, "users");
      const write = outcome(users.update(ana.id, { nombre: "Late" }));
      await expectUnavailable(everyKindOfCall(server, ana));
      expect(await write).toBe("UNAVAILABLE");
      await expect.poll(() => place.query("SELECT FROM pg_locks WHERE NOT granted")).toEqual([]);
      await unlock();
      expect((await server.profile(ana.token)).body.data.nombre).toBe("Ana");
    });
  },
  WAYS_TO_POSTGRES,
);

describe.skipIf(!hasPostgres)("PostgreSQL", { timeout: 180_000 }, () => {
  test.each([
    ["killed", (postgres) => postgres.kill(), (postgres) => postgres.start()],
    ["frozen", (postgres) => postgres.signal("SIGSTOP"), (postgres) => postgres.signal("SIGCONT")],
  ])("%s: every call is a 503 within 5 s, and service returns with no restart", async (_name, breakIt, mendIt) => {
    const postgres = await ownPostgres();
    const server = await startServer({ POSTGRESQL_URI: postgres.uri });
    const ana = await server.newUser();
    const { events } = await server.stream("/user/eventos", ana.token);
    await breakIt(postgres);
    for (let wave = 0; wave < 2; wave++) await expectUnavailable(everyKindOfCall(server, ana));
    expect((await server.site.get("/health")).status).toBe(200);

    await mendIt(postgres);
    await expect.poll(async () => (await server.profile(ana.token)).status, { timeout: 30_000 }).toBe(200);
    await server.asRoot("PATCH", `/admin/users/${ana.id}/ban`);
    await expect.poll(() => events).toContainEqual(expect.objectContaining({ type: "banned" }));
    await breakIt(postgres);
    expect(await server.stop()).toBe(0);
  });

  test("killed under load, it loses no acknowledged ban, even where commits are set not to wait for the disk", async () => {
    const postgres = await ownPostgres({ settings: { synchronous_commit: "off", wal_writer_delay: "10s" } });
    const place = await installation({ POSTGRESQL_URI: postgres.uri });
    const waiting = await importPeople(place, 200);
    const servers = [await place.serve(), await place.serve()];
    const banned = [];
    await times(8, async (n) => {
      for (let person = waiting.pop(); person; person = waiting.pop()) {
        const { status } = await servers[n % 2].asRoot("PATCH", `/admin/users/${person.id}/ban`);
        expect([200, 503]).toContain(status);
        if (status === 200 && banned.push(person.token) === 50) await postgres.kill();
      }
    });
    await postgres.start();
    expect(banned.length).toBeGreaterThanOrEqual(50);
    for (const [n, token] of banned.entries()) expect((await servers[n % 2].profile(token)).code).toBe("USER_BANNED");
  });

  test("while writes wait for a lock, the guard goes on", async () => {
    const place = await installation({ kind: "PostgreSQL" });
    const server = await place.serve();
    const ana = await server.newUser();
    const unlock = await lockTable(place, "counters");
    const logins = expectUnavailable(Array.from({ length: 40 }, () => server.login(ROOT.email, ROOT.password)));
    await expect.poll(() => place.query("SELECT FROM pg_locks WHERE NOT granted")).toHaveLength(5);
    expect((await server.profile(ana.token)).status).toBe(200);
    await logins;
    await unlock();
    await expect.poll(async () => (await server.login(ROOT.email, ROOT.password)).status).toBe(200);
  });

  test("a pool that the host has used up gives 503, and gets all its connections back", async () => {
    const place = await storePlace("PostgreSQL");
    const pool = new pg.Pool({ connectionString: place.uri, max: 2 });
    onTestFinished(() => pool.end());
    const { newUser, serve, store } = await library({ store: await place.open(pool), housekeeping: false });
    const [ana, api] = [await newUser(), await serve()];
    const held = await times(2, () => pool.connect());
    const reads = times(150, () => outcome(store.users.findByIds([])));
    await expectUnavailable([api.profile(ana.token), api.login(ana.email, "wrong")]);
    expect(new Set(await reads)).toEqual(new Set(["UNAVAILABLE"]));
    const queued = pool.waitingCount;
    await expectUnavailable([api.profile(ana.token)]);
    expect(pool.waitingCount).toBe(queued);

    for (const client of held) client.release();
    await expect.poll(() => pool.idleCount).toBe(2);
    expect((await api.profile(ana.token)).status).toBe(200);
  });

  test("a standby is refused at the start, and later too, until it is promoted; it may be exported from", async () => {
    const primary = await ownPostgres();
    const place = await installation({ POSTGRESQL_URI: primary.uri });
    const server = await place.serve();
    const ana = await server.newUser();
    const standby = await ownPostgres({ standbyOf: primary });
    const refused = await place.cli(["serve"], { POSTGRESQL_URI: standby.uri, PORT: String(await freePort()) });
    expect(refused).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/standby.*primary\. Check POSTGRESQL_URI/),
    });
    expect((await place.cli(["users", "export"], { POSTGRESQL_URI: standby.uri })).stdout).toContain(ana.email);

    // As after a failover: the address that the server knows now leads to a standby.
    await primary.kill();
    const returned = await ownPostgres({ standbyOf: standby, port: primary.port });
    await expectUnavailable(everyKindOfCall(server, ana));
    await returned.query("SELECT pg_promote()");
    expect([(await server.profile(ana.token)).status, (await server.login(ROOT.email, ROOT.password)).status]).toEqual([
      200, 200,
    ]);
  });

  test("without its synchronous standby, a sign-out that only the primary has is never answered as done", async () => {
    const postgres = await ownPostgres({ settings: { synchronous_commit: "local" } });
    const server = await startServer({ POSTGRESQL_URI: postgres.uri });
    const ana = await server.newUser();
    const signOut = async () => (await server.post("/auth/logout", undefined, ana)).status;
    async function waitFor(names) {
      await postgres.query(`ALTER SYSTEM SET synchronous_standby_names = '${names}'`);
      await postgres.query("SELECT pg_reload_conf()");
      await expect
        .poll(() => postgres.query("SHOW synchronous_standby_names"))
        .toEqual([{ synchronous_standby_names: names }]);
    }
    await waitFor("absent");
    expect(await signOut()).toBe(503);
    await expect.poll(async () => (await server.profile(ana.token)).status).toBe(401);
    expect(await signOut()).toBe(503);
    await waitFor("");
    await expect.poll(signOut).toBe(200);
  });

  test("a wrong URI, password, certificate or privilege names the setting and what to do, and never the password", async () => {
    const [key, certificate] = ["server.key", "server.crt"].map((name) => join(scratchFolder(), name));
    const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost";
    execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], { stdio: "ignore" });
    const files = { "server.key": readFileSync(key), "server.crt": readFileSync(certificate) };
    const { port, query } = await ownPostgres({ settings: { ssl: "on" }, files });
    await query("CREATE ROLE app LOGIN PASSWORD 's3cret'");
    await query("CREATE DATABASE latin TEMPLATE template0 ENCODING LATIN1 LOCALE_PROVIDER libc");
    const place = await installation();
    const uri = `postgresql://app:s3cret@localhost:${port}/postgres`;
    const trusted = `${uri}?sslmode=verify-full&sslrootcert=${certificate}`;
    const cases = [
      [uri.replace("s3cret", "s3cret2"), /password authentication failed.*Correct the user or the password/],
      [uri.replace("s3cret", "s3cret/#"), /percent-encoded/],
      [uri.replace(`${port}`, "x"), /Correct the URI/],
      [uri.replace(`${port}`, await freePort()), /ECONNREFUSED.*See that the server runs/],
      [uri.replace(/postgres$/, "absent"), /Create that database/],
      [uri.replace(/postgres$/, "latin"), /encoding is LATIN1/],
      [`${uri}?sslmode=verify-full`, /self.signed certificate.*sslrootcert=/],
      [trusted, /permission denied.*CREATE SCHEMA "eco_auth" AUTHORIZATION/],
    ];
    for (const [POSTGRESQL_URI, cause] of cases) {
      const { code, stdout, stderr } = await place.cli(["serve"], { POSTGRESQL_URI });
      expect([code, stderr]).toEqual([1, expect.stringMatching(cause)]);
      expect(stderr).toContain("Check POSTGRESQL_URI");
      expect(stdout + stderr).not.toContain("s3cret");
    }
    await query("CREATE SCHEMA eco_auth AUTHORIZATION app");
    expect((await (await place.serve({ POSTGRESQL_URI: trusted })).newUser()).rol).toBe("user");
  });
});
