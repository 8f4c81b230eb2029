import { initTRPC } from "@trpc/server";
import { createExpressMiddleware } from "@trpc/server/adapters/express";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { errorOf, isFetchShell, outcome, PASSWORD } from "../../../../../test-support/library.ts";
import { describeEachStore } from "../../../../../test-support/stores.ts";
import { ROLES, secretIn, withTeams } from "../../../../../test-support/teams.ts";
import { teamProcedure } from "../../../src/index.ts";

const t = initTRPC.create();

/** Gives what asks every kind of guard the same question. Each answers with the team, its role or an error code. */
async function everyGuard({ auth, serve }, permission) {
  const api = await serve();
  const host = await serve((app) =>
    app.get("/api/:teamId", auth.requireTeam(permission), (req, res) => res.json(req.team)),
  );
  const router = t.router({ team: t.procedure.concat(teamProcedure(permission)).query(({ ctx }) => ctx.team) });
  const settled = (call) => call.catch(async () => (await errorOf(call)).code);
  const search = (teamId) => new URLSearchParams({ teamId, ...(permission && { permission }) });
  const guards = [
    (token, teamId) => host.get(`/${teamId}`, { token }).then(({ code, body }) => code ?? body),
    (token, teamId) => settled(router.createCaller(auth.createContext({ token })).team({ teamId })),
    (token, teamId) =>
      settled(auth.authorize(token, { teamId, ...(permission && { permission }) }).then(({ team }) => team)),
  ];
  return async ({ token }, teamId) => {
    const answers = [];
    for (const guard of guards) answers.push(await guard(token, teamId));
    const { code, headers } = await api.get(`/check/scoped?${search(teamId)}`, { token });
    expect(answers).toEqual(guards.map(() => answers[0]));
    expect(code ?? headers.get("x-user-team-role")).toBe(answers[0].role ?? answers[0]);
    return answers[0];
  };
}

// The shell makes no difference to a store, so the run through Fetch takes one.
const kinds = isFetchShell ? ["SQLite"] : undefined;

function onEachStore(kind) {
  test("judges the live membership in the named team, with one query", async () => {
    const world = await withTeams({ kind });
    const { store, far, team, person } = world;
    const [[teamId, owner, editor, viewer], [otherId]] = [await team("editor", "viewer"), await team()];
    await far.auth.teams.addMember(otherId, editor.id, "viewer");
    const [mayWrite, isMember] = [await everyGuard(world, "entries:write"), await everyGuard(world)];

    const spies = [store.users, store.teams].flatMap((part) => Object.keys(part).map((name) => vi.spyOn(part, name)));
    expect(await mayWrite(editor, teamId.toUpperCase())).toEqual({
      id: teamId,
      role: "editor",
      permissions: ROLES.editor,
    });
    expect(spies.flatMap(({ mock }) => mock.calls)).toEqual(Array(4).fill([editor.id, teamId]));

    const root = await person({ rol: "superadmin" });
    const together = await Promise.all([
      mayWrite(editor, otherId),
      mayWrite(viewer, teamId),
      mayWrite(owner, otherId),
      isMember(root, teamId),
      isMember(owner, "f".repeat(24)),
      isMember(owner, "acme"),
      isMember({}, "acme"),
      isMember(viewer, teamId),
      mayWrite(owner, teamId),
    ]);
    expect(together.map((answer) => answer.role ?? answer)).toEqual([
      ...Array(2).fill("PERMISSION_REQUIRED"),
      ...Array(4).fill("NOT_A_MEMBER"),
      ...["TOKEN_REQUIRED", "viewer", "owner"],
    ]);

    for (const [change, user, code] of [
      [() => far.auth.teams.setRole(teamId, editor.id, "viewer"), editor, "PERMISSION_REQUIRED"],
      [() => far.auth.teams.removeMember(teamId, editor.id), editor, "NOT_A_MEMBER"],
      [() => far.auth.users.ban(viewer.id), viewer, "USER_BANNED"],
      [() => far.auth.teams.delete(teamId), owner, "NOT_A_MEMBER"],
      [() => far.auth.users.logout(owner.id), owner, "TOKEN_INVALID"],
    ]) {
      await change();
      expect(await mayWrite(user, teamId)).toBe(code);
    }
  });

  test("ends a subscription once it would refuse, and a stream that asks is told of each change", async () => {
    const { auth, far, team, serve } = await withTeams({ kind });
    const [teamId, owner, demoted, removed] = await team("editor", "editor");
    const api = await serve();
    const [asking, plain] = [
      await api.stream("/user/eventos?teams", removed.token),
      await api.stream("/user/eventos", removed.token),
    ];
    const told = (count) => expect.poll(() => asking.events.filter(({ type }) => type === "teams").length).toBe(count);
    await expect.poll(() => asking.events[0]).toEqual({ type: "ready" });

    const router = t.router({
      feed: t.procedure.concat(teamProcedure("entries:write")).subscription(async function* () {
        yield "first";
        await new Promise(() => {});
      }),
    });
    const ends = [];
    for (const { token } of [demoted, removed, owner]) {
      const feed = (await router.createCaller(auth.createContext({ token })).feed({ teamId }))[Symbol.asyncIterator]();
      await feed.next();
      ends.push(outcome(feed.next()));
    }
    await far.auth.teams.setRole(teamId, demoted.id, "viewer");
    await far.auth.teams.removeMember(teamId, removed.id);
    expect([await ends[0], await ends[1]]).toEqual(["PERMISSION_REQUIRED", "NOT_A_MEMBER"]);
    await told(1);
    await far.auth.teams.addMember(teamId, removed.id, "viewer");
    await told(2);
    await far.auth.teams.setRole(teamId, removed.id, "editor");
    await told(3);
    await far.auth.teams.delete(teamId);
    await told(4);
    expect(await ends[2]).toBe("NOT_A_MEMBER");
    expect(plain.events.filter(({ type }) => type === "teams")).toEqual([]);
  });
}

describeEachStore("the team guard", onEachStore, kinds);

test("a permission that no role has refuses the owner too, and is logged once", async () => {
  const world = await withTeams();
  const [teamId, owner] = await world.team();
  expect(await (await everyGuard(world, "entries:wirte"))(owner, teamId)).toBe("PERMISSION_REQUIRED");
  expect(world.logs).toEqual([{ message: expect.stringContaining('"entries:wirte"') }]);
  expect((await (await everyGuard(world, "billing:manage"))(owner, teamId)).role).toBe("owner");
});

test("a slip in a guard's use lets nobody through", async () => {
  const { auth, team, serve } = await withTeams({ features: ["teams"] });
  const [[teamId, owner], api] = [await team(), await serve()];
  const id = `teamId=${teamId}`;
  for (const query of [
    ...["", "teamId=", "permission=entries:read", `${id}&${id}`, `${id}&permission=`, `${id}&permision=team:delete`],
    ...[`${id}&permission=entries:read&permission=team:delete`, `${id}&scope=notes:read`],
  ])
    expect((await api.get(`/check/scoped?${query}`, owner)).status, query).toBe(400);
  for (const need of [undefined, {}, { permission: "entries:read" }, { teamId, permission: undefined }])
    await expect(auth.authorize(owner.token, need)).rejects.toThrow(TypeError);
  expect(await outcome(auth.authorize(owner.token, { teamId: undefined }))).toBe("NOT_A_MEMBER");
  const host = await serve((app) => app.get("/api/posts", auth.requireTeam(), (_req, res) => res.end()));
  expect((await host.get(`/posts?${id}`, owner)).status).toBe(500);
});

test("teamProcedure keeps a host's own input, and each call of a batch is judged in its own team", async () => {
  const { auth, team, serve } = await withTeams();
  const [[teamId, owner], [otherId]] = [await team(), await team()];
  const text = z.object({ text: z.string().trim() });
  const router = t.router({
    after: t.procedure
      .concat(teamProcedure())
      .input(text)
      .query(({ input }) => input),
    before: t.procedure
      .input(text)
      .concat(teamProcedure())
      .query(({ input }) => input),
  });
  const { createContext } = auth;
  const api = await serve((app) => app.use("/api", createExpressMiddleware({ router, createContext })));
  const inputs = [teamId, teamId, otherId, [teamId]].map((teamId) => ({ teamId, text: " hi ", extra: 1 }));
  const { body } = await api.get(`/after,before,after,after?batch=1&input=${JSON.stringify({ ...inputs })}`, owner);
  expect(body.map(({ result, error }) => result?.data ?? error.data.httpStatus)).toEqual([
    ...Array(2).fill({ teamId, text: "hi" }),
    ...[403, 403],
  ]);
});

test("the REST routes answer with their statuses, and the path decides which team is meant", async () => {
  const { mails, team, person, serve } = await withTeams();
  const [api, ana, bea, [otherId]] = [await serve(), await person(), await person(), await team()];
  async function call(status, route, { token }, body) {
    const reply = await api.call(...route.split(" "), { token, body });
    expect([reply.status, reply.body.success], `${route} ${reply.text}`).toEqual([status, status < 400]);
    return reply.body;
  }
  const { id } = (await call(201, "POST /teams", ana, { name: "Acme" })).team;
  const path = `/teams/${id}`;
  const invite = (email) => call(201, `POST ${path}/invitations`, ana, { email, role: "viewer" });
  const mailed = () => ({ secret: secretIn(mails.at(-1)) });
  expect((await call(200, `PATCH ${path}`, ana, { name: "Initech", teamId: otherId })).team.id).toBe(id);
  await call(403, `GET /teams/${otherId}?teamId=${id}`, ana);

  await call(200, `DELETE ${path}/invitations/${(await invite(bea.email)).invitation.id}`, ana);
  await call(400, "POST /team-invitations/accept", bea, mailed());
  await invite(bea.email);
  await call(200, `GET ${path}/invitations`, ana);
  await call(403, "POST /team-invitations/accept", ana, mailed());
  await call(200, "POST /team-invitations/accept", bea, mailed());
  await invite("new@example.com");
  expect((await call(200, "POST /team-invitations/preview", {}, mailed())).hasAccount).toBe(false);
  const eva = await call(201, "POST /team-invitations/sign-up", {}, { ...mailed(), nombre: "Eva", password: PASSWORD });
  expect((await call(200, "GET /teams", eva)).teams).toEqual([eva.team]);

  expect((await call(200, `GET ${path}/members?limit=2`, eva)).members).toHaveLength(2);
  await call(400, `GET ${path}/members?cursor=x`, eva);
  await call(200, `PATCH ${path}/members/${bea.id}`, ana, { role: "editor" });
  await call(200, `DELETE ${path}/members/${bea.id}`, bea);
  await call(409, `DELETE ${path}/members/${ana.id}`, ana);
  await call(200, `DELETE ${path}`, ana);
});

test("while the feature is off, the routes are the host's and no guard lets a member in", async () => {
  const { team, instance } = await withTeams();
  const [teamId, owner] = await team();
  const { auth, serve } = await instance({ features: ["check"] });
  const host = await serve((app) => {
    app.get("/api/guarded/:teamId", auth.requireTeam(), (_req, res) => res.end());
    app.use("/api", auth.router, (_req, res) => res.sendStatus(418));
  });
  for (const path of ["/teams", `/teams/${teamId}`, "/trpc/teams.list", "/admin/teams"])
    expect((await host.get(path, owner)).status, path).toBe(418);
  expect((await host.get(`/guarded/${teamId}`, owner)).code).toBe("NOT_CONFIGURED");
  expect(await outcome(auth.createCaller(owner).teams.list())).toBe("NOT_CONFIGURED");
  expect((await (await serve()).get(`/check/scoped?teamId=${teamId}`, owner)).status).toBe(400);
});
