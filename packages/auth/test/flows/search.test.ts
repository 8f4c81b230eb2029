import { expect, onTestFinished, test, vi } from "vitest";
import { DAY, errorOf, library, outcome, stopClock } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { newAccount } from "../../src/parts/users/user.ts";

/** Oldest first. Each person is known below by the part of their address before the @. */
const PEOPLE = [
  ["mj@initech.com", "María José", "García-Núñez"],
  ["ana@initech.com.co", "Ana", "de la Peña", { rol: "admin" }],
  ["jose@sub.initech.com", "JOSE\u0301", "Mariño", { status: "banned", banHasta: new Date("2040-03-16") }],
  ["odd@example.com", "100% a_b", "O'Neil (x+y) c\\d e!f"],
  ["plain@example.com", "1000 axb", "Straße"],
  ["isik@ñandú.es", "Işık", "Øyvind Дмитрий 김민준"],
  ["no-name@example.com"],
];

async function directory(kind) {
  const context = await library({ kind });
  const accounts = PEOPLE.map(([email, nombre, apellido, others], n) =>
    // Neighbours share a time, so that paging needs the id too.
    newAccount({ email, nombre, apellido, id: `${n}`.padStart(24, "a"), createdAt: new Date(n >> 1), ...others }),
  );
  await context.store.users.insert(accounts);
  const list = (q, query) => context.auth.users.list({ q, match: "words", ...query });
  const namesIn = ({ usuarios }) => usuarios.map(({ email }) => email.split("@")[0]);
  return { ...context, accounts, list, namesIn, find: async (q, query) => namesIn(await list(q, query)) };
}

describeEachStore("a search by words", (kind) => {
  test("finds the start of any word, in any order and with any accents, and reads no wildcard", async () => {
    const { find, accounts } = await directory(kind);
    for (const [q, expected] of Object.entries({
      ...{ jose: ["jose", "mj"], "JOSÉ mari": ["jose", "mj"], "nunez maria": ["mj"], "García-Núñez": ["mj"] },
      ...{ "pena, ana": ["ana"], aria: [], "maria pena": [], name: ["no-name"], "-": [] },
      ...{ "100%": ["odd"], a_b: ["odd"], "%": [], _: [], ".": [], "(x+y)": ["odd"], "c\\d e!f o'n": ["odd"] },
      ...{ strasse: ["plain"], isik: ["isik"], IŞIK: ["isik"], oyv: ["isik"], дмитрии: ["isik"], 김민: ["isik"] },
      ...{ "@Initech.com": ["mj"], "@initech": ["ana", "mj"], "@initech_com": [], "@xn--and-6ma2c.es": ["isik"] },
      ...{ "mj@ini": ["mj"], [accounts[1].id.toUpperCase()]: ["ana"], ["b".repeat(24)]: [] },
    }))
      expect.soft(await find(q), q).toEqual(expected);
    expect(await find("nunez", { match: "start" })).toEqual([]);
  });

  test("pages, counts and filters, and takes a ban that has run out for none", async () => {
    const clock = stopClock();
    const { list, find, namesIn, accounts } = await directory(kind);
    const seen = [];
    for (let page = {}; page.nextCursor !== null; seen.push(namesIn(page))) {
      page = await list("@", { limit: 3, cursor: page.nextCursor });
      expect([page.total, page.isPartial]).toEqual([7, undefined]);
    }
    expect(seen).toEqual([["no-name", "isik", "plain"], ["odd", "jose", "ana"], ["mj"]]);
    expect((await list("@", { maxTotal: 2 })).total).toBe(2);
    expect(await find("@initech", { rol: "admin" })).toEqual(["ana"]);
    expect(await find(accounts[0].id, { rol: "admin" })).toEqual([]);
    const banned = async () => [
      await find("jose", { status: "banned" }),
      await find(accounts[2].id, { status: "banned" }),
    ];
    expect(await banned()).toEqual([["jose"], ["jose"]]);
    clock.advance(DAY);
    expect(await banned()).toEqual([[], []]);
  });

  test("meets each user once over many steps, and says when its time ran out", async () => {
    const { list, find, namesIn, store } = await directory(kind);
    const scan = store.users.scan.bind(store.users);
    const steps = vi.spyOn(store.users, "scan").mockImplementation((filter, after) => scan(filter, after, 1));
    expect(await find("@")).toEqual(["no-name", "isik", "plain", "odd", "jose", "ana", "mj"]);

    const now = performance.now.bind(performance);
    steps.mockClear();
    const hurried = vi.spyOn(performance, "now").mockImplementation(() => now() + steps.mock.calls.length * 1600);
    onTestFinished(() => hurried.mockRestore());
    expect(await list("nunez")).toMatchObject({ usuarios: [], isPartial: true });
    // The indexes still find the start of a first or a last name, and those matches have pages too.
    const first = await list("mari", { limit: 1 });
    expect([namesIn(first), first.isPartial]).toEqual([["jose"], true]);
    expect(await find("mari", { limit: 1, cursor: first.nextCursor })).toEqual(["mj"]);
  });
});

describeEachStore("the audit log's email filter", (kind) => {
  test("finds deleted users, failed sign-ins and earlier addresses, and nobody else", async () => {
    const clock = stopClock();
    const { auth, newUser, signIn } = await library({ kind });
    const root = await newUser({ rol: "superadmin" });
    const ana = await newUser({ email: "ana@ñandú.es" });
    const eva = await newUser({ email: "eva@example.com" });
    for (const step of [
      () => newUser({ email: "ana@ñandú.es.co" }),
      () => root.caller.admin.users.ban({ id: ana.id, motivo: "eva@example.com: spam" }),
      () => root.caller.admin.users.delete({ id: ana.id }),
      () => errorOf(signIn(ana.email)),
      () => auth.users.setEmail(eva.id, "eva@example.org"),
    ]) {
      clock.advance(1000);
      await step();
    }
    const audit = (query) => root.caller.admin.audit(query);
    const events = async (query) => (await audit(query)).logs.map(({ event }) => event);
    const history = ["session.refused", "user.deleted", "user.banned", "session.started", "user.created"];
    for (const email of [" ANA@ñandú.es", "ana@xn--and-6ma2c.es"])
      expect((await events({ email })).sort()).toEqual([...history].sort());
    const first = await audit({ email: ana.email, limit: 2 });
    expect(await events({ email: ana.email, limit: 1, cursor: first.nextCursor })).toEqual(["user.banned"]);
    expect(await events({ email: ana.email, type: "ban" })).toEqual(["user.banned"]);
    expect(await events({ email: ana.email, userId: root.id })).toEqual(["user.deleted", "user.banned"]);
    expect((await events({ email: "eva@example.org" })).sort()).toEqual([
      "email.changed",
      "session.started",
      "user.created",
    ]);
    expect(await events({ email: "eva@example.com" })).not.toContain("user.banned");
    for (const email of ["ana", "%", "a\0b", "\ud800"]) expect(await events({ email })).toEqual([]);
    expect(await outcome(audit({ teamId: "acme" }))).toBe("VALIDATION");
  });
});
