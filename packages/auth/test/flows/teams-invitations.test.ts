import { expect, test } from "vitest";
import { DAY, outcome, PASSWORD, stopClock } from "../../../../test-support/library.ts";
import { webhookReceiver } from "../../../../test-support/receiver.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { JOIN_URL, justBefore, secretIn, withTeams } from "../../../../test-support/teams.ts";

const NEW = "new@example.com";
const outcomes = (...calls) => Promise.all(calls.map(outcome));
const accept = ({ far }, secret) => outcome(far.invitations.accept({ secret }));

describeEachStore("a team's invitation", (kind) => {
  test("is mailed and kept as a hash, and works once, for 7 days, for its own address", async () => {
    const clock = stopClock();
    const { auth, store, mails, anonymous, team, person, invite } = await withTeams({ kind });
    const [[teamId, owner], ana, bea] = [await team(), await person(), await person()];
    const reply = await owner.teams.invitations.create({ teamId, email: ana.email.toUpperCase(), role: "editor" });
    const secret = secretIn(mails[0]);
    const expiresAt = new Date(Date.now() + 7 * DAY).toISOString();
    expect(reply).toEqual({ invitation: { id: expect.any(String), email: ana.email, role: "editor", expiresAt } });
    expect(await owner.far.invitations.list({ teamId })).toEqual({ invitations: [reply.invitation] });
    expect(mails).toMatchObject([{ to: ana.email, text: expect.stringContaining(`${JOIN_URL}#invitation=`) }]);
    const stored = [await store.teams.find(teamId), await store.audit.list({}, { limit: 100 })];
    expect(JSON.stringify(stored)).not.toContain(secret.slice(-32));

    const preview = (secret) => anonymous.teams.invitations.preview({ secret });
    expect(await preview(secret)).toEqual({ teamName: "Acme", email: ana.email, role: "editor", hasAccount: true });
    const wrong = ["", teamId, teamId.padEnd(72, "0"), secret.slice(24).padStart(72, "0")];
    expect(tally(await outcomes(...wrong.map(preview)))).toEqual({ INVALID_INVITATION: 4 });
    expect([await accept(bea, secret), await accept(owner, secret)]).toEqual(["WRONG_ACCOUNT", "WRONG_ACCOUNT"]);

    const late = await invite(owner, teamId, bea.email);
    clock.advance(7 * DAY - 1);
    const codes = await times(4, (n) => outcome((n % 2 ? ana.far : ana.teams).invitations.accept({ secret })));
    expect(tally(codes)).toEqual({ ok: 1, INVALID_INVITATION: 3 });
    expect(await outcome(invite(owner, teamId, ana.email))).toBe("ALREADY_A_MEMBER");
    await auth.teams.removeMember(teamId, ana.id);
    clock.advance(1);
    expect([await accept(ana, secret), await accept(bea, late)]).toEqual(Array(2).fill("INVALID_INVITATION"));
    expect(await owner.far.invitations.list({ teamId })).toEqual({ invitations: [] });
  });

  test("that a rival request has just spent is dead", async () => {
    const { store, team, person, invite } = await withTeams({ kind });
    const [[teamId, owner], ana] = [await team(), await person()];
    const secret = await invite(owner, teamId, ana.email);
    justBefore(store.users, "findStandings", () => accept(ana, secret));
    expect(await outcome(ana.teams.invitations.accept({ secret }))).toBe("INVALID_INVITATION");
  });

  test("follows the address, and lets no former member back in", async () => {
    const { auth, team, person, invite } = await withTeams({ kind });
    const [[teamId, owner], ana, bea] = [await team(), await person(), await person()];
    const secret = await invite(owner, teamId, ana.email);
    await auth.users.setEmail(ana.id, "moved@example.com");
    expect(await accept(ana, secret)).toBe("WRONG_ACCOUNT");
    const heir = await person({ email: ana.email });
    expect(await accept(heir, secret)).toBe("ok");
    await auth.users.delete(heir.id);
    const next = await person({ email: ana.email });
    expect([await accept(next, secret), await next.teams.list()]).toEqual(["INVALID_INVITATION", { teams: [] }]);

    await auth.teams.addMember(teamId, bea.id, "viewer");
    const spare = await invite(owner, teamId, NEW, "manager");
    await auth.users.setEmail(bea.id, NEW);
    expect(await accept(bea, spare)).toBe("ALREADY_A_MEMBER");
    await auth.teams.removeMember(teamId, bea.id);
    expect(await accept(bea, spare)).toBe("INVALID_INVITATION");
  });

  test("is replaced or revoked only by someone who could have sent it", async () => {
    const { team, person, invite } = await withTeams({ kind });
    const [[teamId, owner, editor], [otherId, neighbour], ana] = [await team("editor"), await team(), await person()];
    const first = await invite(owner, teamId, ana.email, "manager");
    const [{ id }] = (await editor.far.invitations.list({ teamId })).invitations;
    expect(
      await outcomes(
        invite(editor, teamId, ana.email),
        editor.far.invitations.revoke({ teamId, id }),
        neighbour.far.invitations.revoke({ teamId: otherId, id }),
      ),
    ).toEqual(["FORBIDDEN_TARGET", "FORBIDDEN_TARGET", "NOT_FOUND"]);
    const second = await invite(owner, teamId, ana.email);
    const { invitations } = await editor.far.invitations.list({ teamId });
    expect([invitations.length, await accept(ana, first)]).toEqual([1, "INVALID_INVITATION"]);
    await editor.far.invitations.revoke({ teamId, id: invitations[0].id });
    expect(await accept(ana, second)).toBe("INVALID_INVITATION");
  });

  test("dies for good with its sender's right, also while it is being stored or accepted", async () => {
    const { store, far, mails, team, person, invite, instance } = await withTeams({ kind });
    const { teams, users } = far.auth;
    const off = await instance({ features: [] });
    const ana = await person();
    const demote = (role) => (teamId, id) => teams.setRole(teamId, id, role);
    const losses = {
      ban: [(_, id) => users.ban(id), (_, id) => users.unban(id)],
      "ban with the feature off": [(_, id) => off.auth.users.ban(id), (_, id) => users.unban(id)],
      removal: [teams.removeMember, (teamId, id) => teams.addMember(teamId, id, "manager")],
      "no right to invite": [demote("viewer"), demote("manager")],
      "no right to that role": [demote("editor"), demote("manager")],
      "deleted team": [teams.delete, () => {}],
    };
    for (const [name, [lose, regain]] of Object.entries(losses))
      for (const moment of ["stored", "accepted"]) {
        const [teamId, , sender] = await team("manager");
        const send = () => invite(sender, teamId, ana.email, "manager");
        if (moment === "accepted") await send();
        const secret = () => secretIn(mails.at(-1));
        justBefore(store.teams, "change", () => lose(teamId, sender.id));
        const raced = moment === "stored" ? send() : ana.teams.invitations.accept({ secret: secret() });
        expect(await outcome(raced), `${name} while ${moment}`).not.toBe("ok");
        await regain(teamId, sender.id);
        expect(await accept(ana, secret()), `${name} while ${moment}`).toBe("INVALID_INVITATION");
      }

    const [teamId, , leaver, promoted] = await team("editor", "editor");
    const [dead, kept] = [await invite(leaver, teamId, NEW), await invite(promoted, teamId, ana.email)];
    await users.delete(leaver.id);
    await teams.setRole(teamId, promoted.id, "manager");
    expect([await accept(ana, dead), await accept(ana, kept)]).toEqual(["INVALID_INVITATION", "ok"]);
  });

  test("signs a new person up once, and never opens an account that exists", async () => {
    const asked = [];
    const signUp = (attempt) => asked.push(attempt) && attempt.email !== "no@example.com";
    const { auth, far, anonymous, team, person, invite, signIn } = await withTeams({ kind, signUp });
    const [[teamId, owner], ana] = [await team(), await person()];
    const secrets = [];
    for (const email of [NEW, "no@example.com", ana.email]) secrets.push(await invite(owner, teamId, email));
    expect(asked).toEqual([]);
    const join = (secret, { teams } = anonymous, password = PASSWORD) =>
      teams.invitations.signUp({ secret, nombre: "Eva", password });
    expect(await outcomes(join(secrets[0], anonymous, "short"), join(secrets[1]), join(secrets[2]))).toEqual([
      "VALIDATION",
      "SIGN_UP_CLOSED",
      "EMAIL_TAKEN",
    ]);
    expect(asked).toEqual([{ email: "no@example.com", method: "team-invitation" }]);

    const tries = await Promise.allSettled([join(secrets[0]), join(secrets[0], far.anonymous)]);
    const joined = tries.flatMap(({ value }) => value ?? []);
    expect(joined).toMatchObject([{ usuario: { email: NEW, rol: "user" }, team: { id: teamId, role: "viewer" } }]);
    expect((await auth.authorize(joined[0].token, { teamId })).usuario.id).toBe((await signIn(NEW)).id);
    expect(await outcome(join(secrets[0]))).toBe("INVALID_INVITATION");
  });

  test("a team has 100 open at most, and a user sends 100 a day, on any instance", async () => {
    const clock = stopClock();
    const { store, team, invite, mails } = await withTeams({ kind });
    const [teamId, owner, editor] = await team("editor");
    await invite(owner, teamId, NEW);
    const record = await store.teams.find(teamId);
    const invitations = await times(99, (n) => ({ ...record.invitations[0], id: `${n}`, email: `${n}@example.com` }));
    await store.teams.change(record, { invitations });
    const send = (teams, email) => outcome(teams.invitations.create({ teamId, email, role: "viewer" }));
    const last = await Promise.all([send(owner.teams, "a@example.com"), send(owner.far, "b@example.com")]);
    expect(tally(last)).toEqual({ ok: 1, LIMIT_REACHED: 1 });

    await times(99, () => store.counters.hit(`team-invitations:${editor.id}`, DAY / 1000));
    const replacing = await Promise.all([send(editor.teams, "1@example.com"), send(editor.far, "2@example.com")]);
    expect(tally(replacing)).toEqual({ ok: 1, RATE_LIMITED: 1 });
    mails.length = 0;
    expect([await send(editor.teams, "3@example.com"), mails]).toEqual(["RATE_LIMITED", []]);
    clock.advance(7 * DAY);
    expect(await send(editor.far, "c@example.com")).toBe("ok");
  });
});

test("a mail that fails leaves the earlier invitation working, and a team's name adds no markup", async () => {
  const { team, person, invite, instance, mails } = await withTeams();
  const [[teamId, owner], ana] = [await team(), await person()];
  await owner.teams.update({ teamId, name: "<b>Acme</b>" });
  const secret = await invite(owner, teamId, ana.email);
  expect(mails[0].html).not.toContain("<b>Acme");
  const { auth } = await instance({ mailer: { send: () => Promise.reject(new Error("down")) } });
  expect(await outcome(invite(auth.createCaller(owner), teamId, ana.email))).not.toBe("ok");
  expect(await accept(ana, secret)).toBe("ok");
});

test("a ban withdraws invitations although its webhook cannot be queued", async () => {
  const { auth, team, person, invite, instance } = await withTeams();
  const [[teamId, owner], ana] = [await team(), await person()];
  const secret = await invite(owner, teamId, ana.email);
  const hooked = await instance((await webhookReceiver()).options);
  hooked.store.webhooks.add = () => Promise.reject(new Error("down"));
  expect(await outcome(hooked.auth.users.ban(owner.id))).not.toBe("ok");
  await auth.users.unban(owner.id);
  expect(await accept(ana, secret)).toBe("INVALID_INVITATION");
});
