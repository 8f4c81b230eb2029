import { describe, expect, test } from "vitest";
import { installation, ROOT, startServer } from "../../../../test-support/command.ts";
import { times } from "../../../../test-support/scratch.ts";
import { hasMongo } from "../../../../test-support/stores.ts";
import { ownMongod, replicaSet } from "./mongod.ts";
import { importPeople } from "./people.ts";

describe.skipIf(!hasMongo)("MongoDB", { timeout: 180_000 }, () => {
  test.each([
    ["stopped", (mongod) => mongod.kill(), (mongod) => mongod.start()],
    ["frozen", (mongod) => mongod.signal("SIGSTOP"), (mongod) => mongod.signal("SIGCONT")],
  ])("%s: every call is a 503 within 5 s, and service returns with no restart", async (_name, breakIt, mendIt) => {
    const mongod = await ownMongod();
    const server = await startServer({ MONGODB_URI: `mongodb://${mongod.host}/auth` });
    const ana = await server.newUser();
    const { events } = await server.stream("/user/eventos", ana.token);
    await breakIt(mongod);

    // The second wave meets a driver that already knows of the outage.
    for (let wave = 0; wave < 2; wave++) {
      const start = performance.now();
      const replies = await Promise.all([
        server.profile(ana.token),
        server.get("/trpc/user.profile", ana),
        server.login(ROOT.email, ROOT.password),
        server.login(ROOT.email, "wrong"),
        server.post("/user/recuperar-password", { email: ana.email }),
        server.site.get("/ready"),
      ]);
      expect(performance.now() - start).toBeLessThan(5000);
      expect(replies.map(({ status, code }) => `${status} ${code}`)).toEqual(replies.map(() => "503 UNAVAILABLE"));
    }
    expect((await server.site.get("/health")).status).toBe(200);

    await mendIt(mongod);
    await expect.poll(async () => (await server.site.get("/ready")).status, { timeout: 30_000 }).toBe(200);
    expect((await server.profile(ana.token)).status).toBe(200);
    await server.asRoot("PATCH", `/admin/users/${ana.id}/ban`);
    await expect.poll(() => events).toContainEqual(expect.objectContaining({ type: "banned" }));

    await breakIt(mongod);
    expect(await server.stop()).toBe(0);
  });

  test("taking no writes: logins are a 503, and reads and the export go on", async () => {
    const mongod = await ownMongod();
    const place = await installation({ MONGODB_URI: `mongodb://${mongod.host}/auth` });
    const server = await place.serve();
    const ana = await server.newUser();
    await mongod.command({ fsync: 1, lock: true });
    for (let wave = 0; wave < 2; wave++) {
      const logins = await times(110, () => server.login(ROOT.email, ROOT.password));
      expect(new Set(logins.map(({ status }) => status))).toEqual(new Set([503]));
      expect((await server.profile(ana.token)).status).toBe(200);
    }
    expect((await place.cli(["users", "export"])).stdout).toContain(ana.email);
    await mongod.command({ fsyncUnlock: 1 });
    await expect.poll(async () => (await server.login(ROOT.email, ROOT.password)).status).toBe(200);
  });

  test("with no majority, a sign-out that only the primary has is never answered as done", async () => {
    const set = await replicaSet(3, { electionTimeoutMillis: 60_000 });
    const server = await startServer({ MONGODB_URI: `mongodb://${set.hosts}/auth?replicaSet=rs` });
    const ana = await server.newUser();
    const primary = await set.primary();
    const secondaries = set.members.filter((member) => member !== primary);
    const signOut = async () => (await server.post("/auth/logout", undefined, ana)).status;

    for (const member of secondaries) member.signal("SIGSTOP");
    expect([await signOut(), (await server.profile(ana.token)).status, await signOut()]).toEqual([503, 401, 503]);
    for (const member of secondaries) member.signal("SIGCONT");
    await expect.poll(signOut, { timeout: 30_000 }).toBe(200);
  });

  test("a primary killed under load loses no acknowledged ban, and lets no banned user in", async () => {
    const set = await replicaSet();
    // The URI asks for weaker guarantees, which the store must not take.
    const place = await installation({
      MONGODB_URI: `mongodb://${set.hosts}/auth?replicaSet=rs&w=1&readPreference=secondary`,
    });
    const waiting = await importPeople(place, 1000);
    const servers = [await place.serve(), await place.serve()];
    const primary = await set.primary();
    const banned = [];
    const answers = new Set();

    await times(8, async (n) => {
      while (banned.length < 300 && waiting.length > 0) {
        const { id, token } = waiting.pop();
        const { status } = await servers[n % 2].asRoot("PATCH", `/admin/users/${id}/ban`);
        expect([200, 503]).toContain(status);
        if (status !== 200) continue;
        if (banned.push(token) === 100) await primary.kill();
        answers.add((await servers[(n + 1) % 2].profile(token)).status);
      }
    });

    expect(banned.length).toBeGreaterThanOrEqual(300);
    expect([...answers].filter((status) => status !== 503)).toEqual([403]);
    for (const [n, token] of banned.entries()) expect((await servers[n % 2].profile(token)).code).toBe("USER_BANNED");
  });
});
