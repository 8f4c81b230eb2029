import { expect, test } from "vitest";
import { errorOf, MINUTE, outcome, stopClock } from "../../../../test-support/library.ts";
import { webhookReceiver } from "../../../../test-support/receiver.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { justBefore, ROLES, withTeams } from "../../../../test-support/teams.ts";

const OURS = ["team:update", "team:delete", "members:invite", "members:manage", "keys:manage"];
const UNKNOWN = "f".repeat(24);
const outcomes = (...calls) => Promise.all(calls.map(outcome));

describeEachStore("teams", (kind) => {
  test("are created, listed, renamed, paged and deleted", async () => {
    const { auth, person, rolesIn } = await withTeams({ kind });
    const [ana, ...others] = await times(4, () => person());
    const { team } = await ana.teams.create({ name: "Añil $x" });
    const { team: twin } = await ana.far.create({ name: "Añil $x" });
    const teamId = team.id;
    expect(team).toMatchObject({ name: "Añil $x", role: "owner", createdAt: expect.stringMatching(/Z$/) });
    expect(new Set(team.permissions)).toEqual(new Set([...OURS, ...Object.values(ROLES).flat()]));
    expect(await ana.far.list()).toEqual({ teams: [team, twin] });
    for (const name of ["", " ", "x".repeat(101), "a\0b", 7])
      expect(await outcome(ana.teams.update({ teamId, name }))).toBe("VALIDATION");
    const name = "ﷺ".repeat(100);
    await ana.teams.update({ teamId, name });
    expect(await ana.far.get({ teamId: teamId.toUpperCase() })).toEqual({ team: { ...team, name } });

    for (const { id } of others) await auth.teams.addMember(teamId, id, "viewer");
    const first = await others[0].far.members.list({ teamId, limit: 3 });
    const second = await auth.teams.members(teamId, { limit: 3, cursor: first.nextCursor });
    expect(first.members.map(({ userId }) => userId)).toEqual(others.map(({ id }) => id).reverse());
    const shown = { userId: ana.id, email: ana.email, nombre: "Ana", apellido: null, role: "owner" };
    expect(second).toEqual({ members: [{ ...shown, joinedAt: expect.any(String) }], nextCursor: null });

    await ana.far.delete({ teamId });
    expect([await auth.teams.get(teamId), await rolesIn(teamId)]).toEqual([null, {}]);
    expect([await auth.teams.listFor(ana.id), await auth.teams.listFor(others[0].id)]).toEqual([[twin], []]);
  });

  test("each call needs its permission in that team, and an outsider learns nothing", async () => {
    const { auth, team, person } = await withTeams({ kind });
    const [teamId, owner, viewer, former] = await team("viewer", "owner");
    const [[, neighbour], root] = [await team(), await person({ rol: "superadmin" })];
    await auth.teams.removeMember(teamId, former.id);
    const tryAll = ({ far }, teamId) =>
      outcomes(
        far.get({ teamId }),
        far.members.list({ teamId }),
        far.update({ teamId, name: "Mine" }),
        far.delete({ teamId }),
        far.members.setRole({ teamId, userId: viewer.id, role: "undefined" }),
        far.members.remove({ teamId, userId: UNKNOWN }),
        far.invitations.create({ teamId, email: owner.email, role: "viewer" }),
        far.invitations.list({ teamId }),
        far.invitations.revoke({ teamId, id: UNKNOWN }),
      );
    expect(await tryAll(viewer, teamId)).toEqual(["ok", "ok", ...Array(7).fill("PERMISSION_REQUIRED")]);
    for (const outsider of [neighbour, root, former])
      expect(tally(await tryAll(outsider, teamId))).toEqual({ NOT_A_MEMBER: 9 });
    for (const id of [UNKNOWN, "acme", "\0"]) expect(tally(await tryAll(owner, id))).toEqual({ NOT_A_MEMBER: 9 });
  });

  test("nobody grants or takes more than they hold, and acting on an owner needs a recent sign-in", async () => {
    const clock = stopClock();
    const { team, session, rolesIn } = await withTeams({ kind });
    const [teamId, owner, manager, viewer, auditor, partner] = await team("manager", "viewer", "auditor", "owner");
    const set = (actor, { id }, role) => actor.far.members.setRole({ teamId, userId: id, role });
    const remove = (actor, { id }) => actor.teams.members.remove({ teamId, userId: id });
    const invite = (actor, role) => actor.teams.invitations.create({ teamId, email: "new@example.com", role });
    const before = await rolesIn(teamId);
    const beyond = await outcomes(
      ...["owner", "auditor"].flatMap((role) => [
        set(manager, viewer, role),
        set(manager, manager, role),
        invite(manager, role),
      ]),
      ...[owner, auditor].flatMap((target) => [set(manager, target, "viewer"), remove(manager, target)]),
    );
    expect(tally(beyond)).toEqual({ FORBIDDEN_TARGET: 10 });
    expect(
      await outcomes(set(owner, viewer, "constructor"), invite(owner, "Viewer"), set(owner, { id: UNKNOWN }, "viewer")),
    ).toEqual(["VALIDATION", "VALIDATION", "NOT_FOUND"]);

    clock.advance(11 * MINUTE);
    const late = [set(owner, viewer, "owner"), set(owner, partner, "viewer"), remove(owner, partner)];
    expect(tally(await outcomes(...late, invite(owner, "owner"), owner.teams.delete({ teamId })))).toEqual({
      SIGN_IN_AGAIN: 5,
    });
    expect(await rolesIn(teamId)).toEqual(before);

    expect((await set(manager, viewer, "manager")).member).toMatchObject({ userId: viewer.id, role: "manager" });
    await remove(viewer, manager);
    await remove(auditor, auditor);
    await set(session(owner), partner, "viewer");
    expect(await rolesIn(teamId)).toEqual({ [owner.id]: "owner", [viewer.id]: "manager", [partner.id]: "viewer" });
  });

  test("a change is judged again when another instance has changed the actor or the target meanwhile", async () => {
    const { store, far, team, rolesIn } = await withTeams({ kind });
    const [teamId, , manager, viewer] = await team("manager", "viewer");
    const promote = () => manager.teams.members.setRole({ teamId, userId: viewer.id, role: "editor" });
    const remove = () => manager.teams.members.remove({ teamId, userId: viewer.id });
    const rename = () => manager.teams.update({ teamId, name: "Mine" });
    for (const [call, { id }, role, code] of [
      [promote, manager, "editor", "PERMISSION_REQUIRED"],
      [rename, manager, "editor", "PERMISSION_REQUIRED"],
      [promote, viewer, "owner", "FORBIDDEN_TARGET"],
      [remove, viewer, "auditor", "FORBIDDEN_TARGET"],
    ]) {
      const before = await rolesIn(teamId);
      justBefore(store.teams, "change", () => far.auth.teams.setRole(teamId, id, role));
      expect(await outcome(call())).toBe(code);
      expect(await rolesIn(teamId)).toEqual({ ...before, [id]: role });
      await far.auth.teams.setRole(teamId, id, before[id]);
    }
    justBefore(store.teams, "change", () => far.auth.users.delete(viewer.id));
    expect([await outcome(promote()), (await rolesIn(teamId))[viewer.id]]).toEqual(["NOT_FOUND", undefined]);

    const [otherId, , closer] = await team("closer");
    justBefore(store.teams, "delete", () => far.auth.teams.removeMember(otherId, closer.id));
    expect(await outcome(closer.teams.delete({ teamId: otherId }))).toBe("NOT_A_MEMBER");
  });

  test("the last owner cannot go by any way, also while the feature is off", async () => {
    const { auth, team, person, instance, rolesIn } = await withTeams({ kind });
    const [[teamId, owner, viewer], root] = [await team("viewer"), await person({ rol: "superadmin" })];
    const off = await instance({ features: [] });
    const refused = await outcomes(
      owner.teams.members.remove({ teamId, userId: owner.id }),
      owner.teams.members.setRole({ teamId, userId: owner.id, role: "manager" }),
      owner.caller.user.delete(),
      root.caller.admin.users.delete({ id: owner.id }),
      auth.teams.removeMember(teamId, owner.id),
      auth.teams.setRole(teamId, owner.id, "viewer"),
      auth.users.delete(owner.id),
      off.auth.users.delete(owner.id),
    );
    expect(tally(refused)).toEqual({ LAST_OWNER: 8 });
    await viewer.caller.user.delete();
    expect(await outcome(owner.teams.members.remove({ teamId, userId: owner.id }))).toBe("LAST_OWNER");
    expect(await rolesIn(teamId)).toEqual({ [owner.id]: "owner" });
  });

  test("of two owners who go at once, one stays", async () => {
    const { team, rolesIn } = await withTeams({ kind });
    const ways = [
      (caller, teamId, own) => caller.teams.members.remove({ teamId, userId: own.id }),
      (caller, teamId, _own, other) => caller.teams.members.setRole({ teamId, userId: other.id, role: "viewer" }),
      (caller) => caller.user.delete(),
    ];
    for (const [index, first] of ways.entries())
      for (const second of ways.slice(index)) {
        const [teamId, ana, bea] = await team("owner", "viewer");
        const codes = await outcomes(first(ana.caller, teamId, ana, bea), second(bea.farCaller, teamId, bea, ana));
        expect(codes).toContain("ok");
        expect(tally(Object.values(await rolesIn(teamId))).owner, String(codes)).toBe(1);
      }
  });

  test("deleting an account takes the teams that have nobody else, unless that changes meanwhile", async () => {
    const clock = stopClock();
    const { auth, store, far, team, session, rolesIn } = await withTeams({ kind });
    const [[teamId, ana], [sharedId, bea]] = [await team(), await team()];
    await auth.teams.addMember(sharedId, ana.id, "viewer");
    justBefore(store.users, "delete", () => far.auth.teams.addMember(teamId, bea.id, "viewer"));
    expect(await outcome(ana.caller.user.delete())).toBe("LAST_OWNER");
    await auth.teams.removeMember(teamId, bea.id);
    justBefore(store.users, "delete", async () => {
      await far.auth.teams.setRole(sharedId, ana.id, "owner");
      await far.auth.teams.setRole(sharedId, bea.id, "viewer");
    });
    expect(await outcome(ana.caller.user.delete())).toBe("LAST_OWNER");
    await auth.teams.setRole(sharedId, bea.id, "owner");

    clock.advance(11 * MINUTE);
    expect(await outcome(ana.caller.user.delete())).toBe("SIGN_IN_AGAIN");
    await session(ana).caller.user.delete();
    expect([await auth.teams.get(teamId), await rolesIn(sharedId)]).toEqual([null, { [bea.id]: "owner" }]);
  });

  test("a user is in 100 teams at most, also when the last place is taken twice at once", async () => {
    const { auth, store, team, person, invite } = await withTeams({ kind });
    const [[teamId, owner], ana] = [await team(), await person()];
    await store.teams.restore(
      await times(99, (n) => {
        const [id, at] = [String(n).padStart(24, "a"), new Date()];
        const membership = { id, teamId: id, role: "owner", joinedAt: at };
        return { userId: ana.id, team: { id, name: "Old", createdAt: at }, membership };
      }),
    );
    const secret = await invite(owner, teamId, ana.email);
    const codes = await outcomes(
      ana.teams.create({ name: "A" }),
      ana.far.create({ name: "B" }),
      ana.far.invitations.accept({ secret }),
    );
    expect(tally(codes)).toEqual({ ok: 1, LIMIT_REACHED: 2 });
    expect(await auth.teams.listFor(ana.id)).toHaveLength(100);
    const stored = await store.teams.list(undefined, { limit: 200 });
    expect(stored.items).toHaveLength(codes[2] === "ok" ? 100 : 101);
  });

  test("a site's admins find teams, and need rank over every owner to name an owner or to delete", async () => {
    const clock = stopClock();
    const { auth, team, person, session, rolesIn } = await withTeams({ kind });
    const [teamId, owner, viewer] = await team("viewer");
    const [admin, peer] = await times(2, () => person({ rol: "admin" }));
    const other = await auth.teams.create({ name: "Ñandú 100%", ownerId: owner.id });
    const { teams } = admin.farCaller.admin;
    const found = async (query) => (await teams.list(query)).teams.map(({ id }) => id);
    const { nextCursor: cursor } = await teams.list({ limit: 1 });
    expect(await Promise.all([{}, { cursor }, { q: "NANDU 1" }, { q: teamId }, { q: "%" }].map(found))).toEqual([
      [other.id, teamId],
      [teamId],
      [other.id],
      [teamId],
      [],
    ]);
    expect((await teams.members({ teamId })).members).toHaveLength(2);
    expect(await outcomes(owner.caller.admin.teams.list(), teams.members({ teamId: UNKNOWN }))).toEqual([
      "ADMIN_REQUIRED",
      "NOT_FOUND",
    ]);

    const makeOwner = ({ id }) => teams.makeOwner({ teamId, userId: id });
    await auth.teams.addMember(teamId, admin.id, "viewer");
    expect(await outcomes(makeOwner({ id: admin.id.toUpperCase() }), makeOwner(peer))).toEqual([
      "FORBIDDEN_TARGET",
      "NOT_FOUND",
    ]);
    await auth.teams.addMember(teamId, peer.id, "owner");
    expect(tally(await outcomes(makeOwner(viewer), teams.delete({ teamId })))).toEqual({ FORBIDDEN_TARGET: 2 });
    await auth.teams.removeMember(teamId, peer.id);
    await makeOwner(viewer);
    expect((await rolesIn(teamId))[viewer.id]).toBe("owner");
    clock.advance(11 * MINUTE);
    expect(tally(await outcomes(makeOwner(viewer), teams.delete({ teamId })))).toEqual({ SIGN_IN_AGAIN: 2 });
    await session(admin).caller.admin.teams.delete({ teamId });
    expect(await rolesIn(teamId)).toEqual({});
  });

  test("onEvent, webhooks and the audit log tell of each change once", async () => {
    stopClock();
    const { auth, events, person } = await withTeams({ kind });
    const [root, owner, ana, bea] = [await person({ rol: "superadmin" }), ...(await times(3, () => person()))];
    const teamId = (await owner.teams.create({ name: "Acme" })).team.id;
    for (const { id } of [ana, bea]) await auth.teams.addMember(teamId, id, "viewer");
    await owner.teams.update({ teamId, name: "Initech" });
    await times(2, () => owner.teams.members.setRole({ teamId, userId: ana.id, role: "editor" }));
    await owner.far.members.remove({ teamId, userId: ana.id });
    await auth.users.delete(bea.id);
    const deletions = await outcomes(owner.teams.delete({ teamId }), owner.far.delete({ teamId }));
    expect(tally(deletions)).toEqual({ ok: 1, NOT_A_MEMBER: 1 });
    const told = [
      ["team.created"],
      ["member.added", owner.id, "owner"],
      ["member.added", ana.id, "viewer"],
      ["member.added", bea.id, "viewer"],
      ["team.updated"],
      ["member.role_changed", ana.id, "editor"],
      ["member.removed", ana.id, "editor"],
      ["member.removed", bea.id, "viewer"],
      ["team.deleted"],
    ];
    expect(events.map(({ type, member }) => (member ? [type, member.userId, member.role] : [type]))).toEqual(told);
    expect(events.at(-1).team).toEqual({ id: teamId, name: "Initech", createdAt: new Date().toISOString() });

    await owner.teams.create({ name: "Another" });
    const { logs } = await root.caller.admin.audit({ teamId });
    expect(logs.reverse()).toMatchObject(
      told.map(([event, targetId = null]) => ({ type: "team", event, targetId, params: { teamId } })),
    );
    expect(logs.at(-1).actorId).toBe(owner.id);
  });
});

test("webhooks carry the events, and a listener that fails undoes nothing", async () => {
  const hook = await webhookReceiver();
  const teams = { onEvent: () => Promise.reject(new Error("the host's own")) };
  const { auth, logs, person } = await withTeams({ teams, housekeeping: true, ...hook.options });
  const owner = await person();
  const { id } = await auth.teams.create({ name: "Acme", ownerId: owner.id });
  await expect.poll(() => hook.calls.length).toBe(2);
  expect(hook.calls.toSorted((a, b) => a.type.localeCompare(b.type))).toMatchObject([
    { type: "member.added", data: { team: { id }, member: { userId: owner.id, role: "owner" } } },
    { type: "team.created", data: { team: await auth.teams.get(id) } },
  ]);
  expect(logs).toMatchObject(Array(2).fill({ teamId: id, message: expect.stringContaining("onEvent failed") }));
});

test("canCreate limits users, and not the host's own code", async () => {
  const answers = { "yes@example.com": true, "truthy@example.com": 1 };
  const canCreate = async ({ email }) => answers[email] ?? Promise.reject(new Error("the host's own"));
  const { auth, person } = await withTeams({ teams: { canCreate } });
  const users = await Promise.all([...Object.keys(answers), "fails@example.com"].map((email) => person({ email })));
  expect(await outcomes(...users.map(({ teams }) => teams.create({ name: "Acme" })))).toEqual([
    "ok",
    "PERMISSION_REQUIRED",
    "UNAVAILABLE",
  ]);
  expect((await users[1].teams.options()).mayCreate).toBe(false);
  expect(await outcome(auth.teams.create({ name: "Acme", ownerId: users[1].id }))).toBe("ok");
});

test("the default roles are admin and member, and a role that is no longer defined holds nothing", async () => {
  const { team, instance } = await withTeams();
  const [teamId, owner, manager] = await team("manager");
  const { auth } = await instance({ teams: {} });
  expect((await auth.createCaller(owner).teams.options()).roles).toEqual([
    { name: "owner", permissions: OURS },
    { name: "admin", permissions: OURS.filter((name) => name !== "team:delete") },
    { name: "member", permissions: [] },
  ]);
  expect(await auth.teams.listFor(manager.id)).toMatchObject([{ role: "manager", permissions: [] }]);
  expect(await outcome(auth.createCaller(manager).teams.update({ teamId, name: "Mine" }))).toBe("PERMISSION_REQUIRED");
});

test("trusted calls refuse what does not exist, and can says no for anything unknown or banned", async () => {
  const { auth, team, instance } = await withTeams();
  const [id, owner, viewer] = await team("viewer");
  const { teams } = auth;
  const missing = await outcomes(
    teams.create({ name: "Acme", ownerId: UNKNOWN }),
    teams.members(UNKNOWN),
    teams.addMember(UNKNOWN, viewer.id, "viewer"),
    teams.addMember(id, "nobody", "viewer"),
    teams.setRole(id, UNKNOWN, "viewer"),
    teams.removeMember(id, "nobody"),
    teams.delete(undefined),
  );
  expect(tally(missing)).toEqual({ NOT_FOUND: 7 });
  expect(await outcome(teams.addMember(id, viewer.id, "editor"))).toBe("ALREADY_A_MEMBER");
  expect(await teams.can(viewer.id, id, "entries:read")).toBe(true);
  await auth.users.ban(viewer.id);
  for (const asked of [
    [viewer.id, id, "entries:read"],
    [owner.id, id, "entries:raed"],
    [owner.id, id],
    [owner.id, undefined, "entries:read"],
  ])
    expect(await teams.can(...asked)).toBe(false);
  const off = await instance({ features: [] });
  expect((await errorOf(off.auth.teams.get(id))).code).toBe("NOT_CONFIGURED");
});
