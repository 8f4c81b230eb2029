import { expect, test } from "vitest";
import { library, NEW_PASSWORD, outcome } from "../../../../../test-support/library.ts";
import { describeEachStore } from "../../../../../test-support/stores.ts";

const NOBODY = "0".repeat(24);

describeEachStore("auth.users", (kind) => {
  test("reads a user, or null for nobody", async () => {
    const { auth, newUser } = await library({ kind });
    const ana = await (await newUser()).caller.user.profile();
    expect([await auth.users.get(ana.id), await auth.users.findByEmail(` ${ana.email.toUpperCase()}`)]).toEqual([
      ana,
      ana,
    ]);
    expect(await auth.users.list({ q: "ana" })).toEqual({ usuarios: [ana], total: 1, nextCursor: null });
    for (const key of [NOBODY, "x", undefined, { $ne: null }]) {
      expect([await auth.users.get(key), await auth.users.findByEmail(key)]).toEqual([null, null]);
    }
  });

  test("writes hold at once, and the log names whoever they were made by", async () => {
    const { auth, newUser, signIn, store } = await library({ kind });
    const [root, ana] = [await newUser({ rol: "superadmin" }), await newUser()];
    const { users } = auth;
    const by = { by: root.id };
    expect(await users.update(ana.id, { apellido: "Ruiz", edad: 30, telefono: "300", rol: "admin" }, by)).toMatchObject(
      { perfilCompleto: true, rol: "user" },
    );
    expect((await users.ban(ana.id, { hasta: new Date("2099-01-01") }, by)).banHasta).toBe("2099-01-01T00:00:00.000Z");
    expect(await outcome(ana.caller.user.profile())).toBe("USER_BANNED");
    await users.unban(ana.id, by);
    await users.setRole(ana.id, "admin", by);
    await users.logout(ana.id, by);
    expect(await outcome(ana.caller.user.profile())).toBe("TOKEN_INVALID");
    await users.setPassword(ana.id, NEW_PASSWORD, by);
    expect((await signIn(ana.email, NEW_PASSWORD)).rol).toBe("admin");
    await users.delete(ana.id, by);
    const { items } = await store.audit.list({ userId: ana.id }, { limit: 20 });
    expect(String(items.filter(({ actorId }) => actorId === root.id).map(({ type }) => type))).toBe(
      "delete,password,logout,role_change,unban,ban,update",
    );
  });

  test("whoever a write is made by needs the rank for it", async () => {
    const { auth, newUser } = await library({ kind });
    const { users } = auth;
    const [user, peer, banned, admin, otherAdmin, root] = await Promise.all(
      ["user", "user", "admin", "admin", "admin", "superadmin"].map(async (rol) => (await newUser({ rol })).id),
    );
    await users.ban(banned);
    const writes = [
      (id, by) => users.update(id, { nombre: "Eva" }, { by }),
      (id, by) => users.update(id, { nombre: "Eva", by }),
      (id, by) => users.ban(id, { by }),
      (id, by) => users.setPassword(id, NEW_PASSWORD, { by }),
      ...["unban", "logout", "delete"].map((name) => (id, by) => users[name](id, { by })),
    ];
    const refused = [
      [user, user],
      [admin, user],
      [otherAdmin, admin],
      [root, admin],
      [root, root],
      [user, banned],
      [user, NOBODY],
      [user, undefined],
    ];
    for (const write of writes) {
      for (const [id, by] of refused) expect(await outcome(write(id, by))).toBe("FORBIDDEN_TARGET");
      expect(await outcome(write(peer, user))).toBe("ok");
    }
    for (const [rol, by] of [
      ["admin", admin],
      ["superadmin", root],
    ])
      expect(await outcome(users.setRole(user, rol, { by }))).toBe("FORBIDDEN_TARGET");
    expect(await outcome(users.unban(admin, user))).toBe("FORBIDDEN_TARGET");
  });
});

test("a bad value, a missing user and the last superadmin are refused by name", async () => {
  const { auth, newUser } = await library();
  const { id } = await newUser({ rol: "superadmin" });
  const { users } = auth;
  const calls = [
    users.update(id, { edad: 0 }),
    users.ban(id, { hasta: new Date(Number.NaN) }),
    users.setRole(id, "owner"),
    users.setPassword(id, "short"),
    users.unban(NOBODY),
    users.delete(id),
  ];
  expect(await Promise.all(calls.map(outcome))).toEqual([
    ...Array(4).fill("VALIDATION"),
    "NOT_FOUND",
    "LAST_SUPERADMIN",
  ]);
});
