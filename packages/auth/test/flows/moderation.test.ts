import { expect, test, vi } from "vitest";
import { DAY, errorOf, library, NEW_PASSWORD, outcome, PASSWORD, stopClock } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { newAccount } from "../../src/parts/users/user.ts";

async function withRoot(options) {
  const context = await library(options);
  const root = await context.newUser({ rol: "superadmin", nombre: "Root", email: "root@example.com" });
  return { ...context, root, admin: root.caller.admin };
}

test("a ban lasts 7 days, some days, until a time, or for good", async () => {
  stopClock();
  const { admin, newUser } = await withRoot();
  const { id } = await newUser();
  const endOf = async (term) => (await admin.users.ban({ id, ...term })).banHasta;
  expect(await endOf({})).toBe("2040-03-22T12:00:00.000Z");
  expect(await endOf({ dias: "2", permanente: false })).toBe("2040-03-17T12:00:00.000Z");
  expect(await endOf({ hasta: "2041-01-01T00:00:00+02:00" })).toBe("2040-12-31T22:00:00.000Z");
  expect(await endOf({ permanente: true })).toBe("9999-12-31T23:59:59.999Z");
  expect(await endOf({ hasta: "9999-12-31T23:00:00-05:00" })).toBe("9999-12-31T23:59:59.999Z");
  const refused = [
    ["dias", { dias: 0 }],
    ["dias", { dias: 3651 }],
    ["dias", { dias: 1, permanente: true }],
    ["hasta", { hasta: "2040-03-15T12:00:00Z" }],
    ["hasta", { hasta: "2041-01-01T00:00:00" }],
    ["permanente", { permanente: "false" }],
    ["motivo", { motivo: "x".repeat(501) }],
  ];
  for (const [campo, term] of refused) expect((await errorOf(endOf(term))).errores).toMatchObject([{ campo }]);
});

test("only a superadmin makes an admin, and nobody makes a superadmin", async () => {
  const { admin, newUser } = await withRoot();
  const lesser = await newUser({ rol: "admin" });
  const eva = { nombre: "Eva", email: "eva@example.com", password: PASSWORD };
  expect(await outcome(lesser.caller.admin.users.create({ ...eva, rol: "admin" }))).toBe("SUPERADMIN_REQUIRED");
  expect(await outcome(admin.users.create({ ...eva, rol: "superadmin" }))).toBe("VALIDATION");
  expect(await outcome(admin.users.setRole({ id: lesser.id, rol: "superadmin" }))).toBe("VALIDATION");
  expect((await admin.users.create({ ...eva, rol: "admin" })).rol).toBe("admin");
  expect(await outcome(admin.users.create({ ...eva, email: "EVA@example.com" }))).toBe("EMAIL_TAKEN");
});

test("an audit entry that cannot be stored goes to the log, and the change still answers", async () => {
  const { admin, store, logs, newUser } = await withRoot();
  const { id } = await newUser();
  vi.spyOn(store.audit, "append").mockRejectedValue(new Error("full"));
  expect((await admin.users.ban({ id })).status).toBe("banned");
  expect(logs).toMatchObject([{ cause: "full", entry: { type: "ban", targetId: id } }]);
});

describeEachStore("moderation", (kind) => {
  test("the actor must outrank the target", async () => {
    const { root, newUser } = await withRoot({ kind });
    const [otherRoot, admin, peer, user] = await Promise.all(
      ["superadmin", "admin", "admin", "user"].map((rol) => newUser({ rol })),
    );
    const refused = [
      [admin, admin],
      [admin, peer],
      [admin, root],
      [root, root],
      [root, otherRoot],
    ];
    for (const action of ["ban", "unban", "logout", "delete"]) {
      const act = (actor, { id }) => outcome(actor.caller.admin.users[action]({ id }));
      for (const [actor, target] of refused) expect(await act(actor, target), action).toBe("FORBIDDEN_TARGET");
      for (const id of ["nonsense", "0".repeat(24)]) expect(await act(root, { id })).toBe("NOT_FOUND");
      expect(await act(admin, user)).toBe("ok");
    }
    expect(await outcome(root.caller.admin.users.setRole({ id: otherRoot.id, rol: "user" }))).toBe("FORBIDDEN_TARGET");
    await root.caller.admin.users.logout({ id: peer.id.toUpperCase() });
    expect(await outcome(peer.caller.user.profile())).toBe("TOKEN_INVALID");
  });

  test("the list searches, filters, counts and pages, newest first", async () => {
    const clock = stopClock();
    const { admin, store } = await withRoot({ kind });
    const people = [
      { email: "a@example.com", nombre: "Ángela", apellido: "Núñez", rol: "admin" },
      { email: "angel@example.com", nombre: "angel", status: "inactive" },
      {
        email: "c@example.com",
        nombre: "Bruno",
        apellido: "ÅNGEL",
        status: "banned",
        banHasta: new Date(Date.now() + 1000),
      },
      { email: "d@example.com", nombre: "Łukasz", apellido: "50%_.*", status: "banned" },
    ];
    await store.users.insert(people.map((person) => newAccount({ ...person, createdAt: new Date() })));
    async function initials(query) {
      let found = "";
      let page = { nextCursor: null };
      do {
        page = await admin.users.list({ ...query, limit: 2, cursor: page.nextCursor });
        found += page.usuarios.map(({ nombre }) => nombre[0]).join("");
      } while (page.nextCursor);
      expect(page.total).toBe(found.length);
      return found;
    }
    const expected = [
      [{}, "ŁBaÁR"],
      [{ q: "" }, "ŁBaÁR"],
      [{ q: "ANGEL" }, "BaÁ"],
      [{ q: "nunez" }, "Á"],
      [{ q: "luk" }, "Ł"],
      [{ q: "C@" }, "B"],
      [{ q: "50%_.*" }, "Ł"],
      ...["ngel", "%", ".*", "' OR 1=1 --"].map((q) => [{ q }, ""]),
      [{ rol: "user" }, "ŁBa"],
      [{ rol: "admin" }, "Á"],
      [{ status: "banned" }, "ŁB"],
      [{ status: "inactive" }, "a"],
      [{ status: "active" }, "ÁR"],
      [{ rol: "user", status: "active" }, ""],
      [{ q: "áng", rol: "user", status: "banned" }, "B"],
    ];
    for (const [query, found] of expected) expect(await initials(query), JSON.stringify(query)).toBe(found);
    for (const [query, found] of expected) {
      const { total, usuarios } = await admin.users.list({ ...query, maxTotal: 2 });
      expect([total, usuarios.length], JSON.stringify(query)).toEqual([Math.min(2, found.length), found.length]);
    }

    clock.advance(1000);
    expect([await initials({ status: "banned" }), await initials({ rol: "user", status: "active" })]).toEqual([
      "Ł",
      "B",
    ]);
    expect((await admin.users.list({ q: "bruno" })).usuarios).toMatchObject([{ status: "active", banHasta: null }]);
    for (const query of [{ limit: 1001 }, { cursor: "x" }, { maxTotal: 0 }])
      expect(await outcome(admin.users.list(query))).toBe("VALIDATION");
  });

  test("the stats count by UTC day", async () => {
    stopClock();
    const { admin, store } = await withRoot({ kind });
    const midnight = Date.parse("2040-03-15");
    const createdAt = [midnight, midnight - 1, midnight - 29 * DAY, midnight - 29 * DAY - 1];
    const more = [{ rol: "admin" }, { status: "banned" }, { status: "banned", banHasta: new Date(0) }, {}];
    await store.users.insert(
      createdAt.map((time, n) => newAccount({ email: `${n}@example.com`, createdAt: new Date(time), ...more[n] })),
    );
    const { registrosPorDia, ...totals } = await admin.stats();
    expect(totals).toEqual({ totalUsuarios: 5, nuevosHoy: 2, baneados: 1, admins: 2 });
    expect(registrosPorDia).toHaveLength(30);
    expect(registrosPorDia.filter(({ total }) => total)).toEqual([
      { fecha: "2040-02-15", total: 1 },
      { fecha: "2040-03-14", total: 1 },
      { fecha: "2040-03-15", total: 2 },
    ]);
  });

  test("the audit log says who did what to whom, and holds no password", async () => {
    stopClock();
    const { admin, root, anonymous, newUser } = await withRoot({ kind });
    const { id, email, caller } = await newUser();
    await outcome(anonymous.auth.login({ email, password: "wrong guess" }));
    await outcome(anonymous.auth.login({ email: NEW_PASSWORD, password: "in the wrong box" }));
    await caller.user.changePassword({ passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD });
    for (const action of ["ban", "unban", "setRole", "logout", "delete"])
      await admin.users[action]({ id, motivo: "spam", rol: "admin" });

    const first = await admin.audit({ userId: id, limit: 5 });
    const second = await admin.audit({ userId: id, limit: 5, cursor: first.nextCursor });
    expect([...first.logs, ...second.logs].map(({ type }) => type).reverse()).toEqual([
      "register",
      "login",
      "login_failed",
      "password",
      "ban",
      "unban",
      "role_change",
      "logout",
      "delete",
    ]);
    expect(second.nextCursor).toBe(null);
    expect((await admin.audit({ userId: root.id, type: "ban" })).logs).toEqual([
      {
        _id: expect.stringMatching(/^[0-9a-f]{24}$/),
        type: "ban",
        event: "user.banned",
        params: { email, reason: "spam", until: "2040-03-22T12:00:00.000Z" },
        action: "Usuario baneado",
        details: `${email}: spam (hasta 2040-03-22T12:00:00.000Z)`,
        user: root.email,
        actorId: root.id,
        targetId: id,
        ip: "127.0.0.1",
        createdAt: "2040-03-15T12:00:00.000Z",
      },
    ]);
    expect(JSON.stringify(await admin.audit())).not.toMatch(/clave|guess|argon2/);
  });
});

test.each([
  "2099-01-31T17:30Z",
  "2099-01-31T12:30:00-0500",
  "2099-01-31 19:30:00+02",
  "2099-01-31T23:00:00,000000000+05:30",
  "2099-01-31t17:30:00z",
  "20990131T173000Z",
  "2099-01-31T18:30+01:00[Europe/Madrid]",
  "2099-01-31 12:30:00 -0500",
])("a ban until %s ends at 17:30 UTC", async (hasta) => {
  const { newUser } = await library();
  const [root, { id }] = [await newUser({ rol: "superadmin" }), await newUser()];
  expect((await root.caller.admin.users.ban({ id, hasta })).banHasta).toBe("2099-01-31T17:30:00.000Z");
});

describeEachStore("a search", (kind) => {
  test("finds a full name, and a name in any alphabet's capitals; a list follows defaultPageSize", async () => {
    const { newUser, store } = await library({ kind, defaultPageSize: 3 });
    const { users } = (await newUser({ nombre: "Root", rol: "superadmin" })).caller.admin;
    const names = [
      ["José Luis", "Peña Gil"],
      ["José", "Luisón"],
      ["Işıl", "Kılıç"],
      ["AYŞE", "YILMAZ"],
      ["ნინო", null],
      ["Οδυσσέας", null],
      ["Иван", "Groß"],
    ];
    await store.users.insert(
      names.map(([nombre, apellido], n) =>
        newAccount({ nombre, apellido, email: `${n}@example.com`, createdAt: new Date(n) }),
      ),
    );
    const queries = {
      "jose luis": [1, 0],
      "JOSE  LUIS pena g": [0],
      "jose pena": [],
      "IŞIL KILIÇ": [2],
      kilic: [2],
      yılmaz: [3],
      ["ნინო".toUpperCase()]: [4],
      ΟΔΥΣ: [5],
      "ИВАН GROSS": [6],
    };
    for (const [q, expected] of Object.entries(queries)) {
      const { usuarios, total } = await users.list({ q });
      expect([total, usuarios.map(({ email }) => Number(email[0]))], q).toEqual([expected.length, expected]);
    }
    expect((await users.list()).usuarios).toHaveLength(3);
  });
});
