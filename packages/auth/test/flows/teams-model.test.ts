import fc from "fast-check";
import { expect, test } from "vitest";
import { outcome, stopClock } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { ROLES, secretIn, withTeams } from "../../../../test-support/teams.ts";

const PERMISSIONS = [...new Set(Object.values(ROLES).flat())];
const NAMES = ["owner", "manager", "editor", "viewer", "auditor"];
const WEIGHTS = { invite: 8, accept: 8, setRole: 5, remove: 2, ban: 1, unban: 3, deleteUser: 1, deleteTeam: 1 };
const step = fc.record({
  action: fc.oneof(...Object.entries(WEIGHTS).map(([name, weight]) => ({ arbitrary: fc.constant(name), weight }))),
  picks: fc.array(fc.noBias(fc.nat(9999)), { minLength: 5, maxLength: 5 }),
});

const holds = (role, permission) => role === "owner" || Boolean(ROLES[role]?.includes(permission));
const reaches = (own, role) => (role === "owner" ? own === role : ROLES[role].every((name) => holds(own, name)));
const ownersOf = (roles) => Object.keys(roles).filter((id) => roles[id] === "owner");

/** What the rules say of a team: `roles` by user id, and its invitations. Gives "ok" and changes it, or a code. */
function judge(team, { action, actor, target, role, secret }) {
  const { roles } = team;
  const [own, present] = [roles[actor.id], roles[target.id]];
  if (actor.isBanned) return "USER_BANNED";
  if (action === "accept") {
    const invitation = team.invitations.find((open) => open.secret === secret);
    if (!invitation) return "INVALID_INVITATION";
    if (invitation.email !== actor.email) return "WRONG_ACCOUNT";
    roles[actor.id] = invitation.role;
    team.invitations = team.invitations.filter((open) => open !== invitation);
    return "ok";
  }
  if (!own) return "NOT_A_MEMBER";
  const needed = { invite: "members:invite", deleteTeam: "team:delete" }[action] ?? "members:manage";
  if (!holds(own, needed) && !(action === "remove" && actor === target)) return "PERMISSION_REQUIRED";
  if (action === "deleteTeam") {
    Object.assign(team, { roles: {}, invitations: [] });
    return "ok";
  }
  if (action === "invite") {
    const earlier = team.invitations.find(({ email }) => email === target.email);
    if (!reaches(own, role) || (earlier && !reaches(own, earlier.role))) return "FORBIDDEN_TARGET";
    if (present) return "ALREADY_A_MEMBER";
    team.invitations = team.invitations.filter((open) => open !== earlier);
    team.invitations.push({ email: target.email, role, sender: actor });
    return "ok";
  }
  const next = action === "remove" ? undefined : role;
  if (!present) return "NOT_FOUND";
  if (!reaches(own, present) || (next && !reaches(own, next))) return "FORBIDDEN_TARGET";
  if (next !== "owner" && String(ownersOf(roles)) === target.id) return "LAST_OWNER";
  if (next) roles[target.id] = next;
  else delete roles[target.id];
  return "ok";
}

function send(teams, teamId, { action, target, role, secret }) {
  if (action === "accept") return teams.invitations.accept({ secret });
  if (action === "invite") return teams.invitations.create({ teamId, email: target.email, role });
  if (action === "deleteTeam") return teams.delete({ teamId });
  return teams.members[action]({ teamId, userId: target.id, ...(action === "setRole" && { role }) });
}

describeEachStore("random changes to teams", (kind) => {
  test("on two instances give everyone what the model gives, and leave each team an owner", async () => {
    stopClock();
    const world = await withTeams({ kind });
    const instances = [world, world.far];
    const [firstId, ...users] = await world.team("manager", "editor");
    for (let n = 0; n < 4; n++) users.push(await world.person());
    const teams = [firstId, null].map((id) => ({ id, roles: {}, invitations: [], mailed: [] }));
    teams[0].roles = await world.rolesIn(firstId);
    const seen = new Set();

    async function deleteUser({ auth }, user) {
      const isNeeded = ({ roles }) => String(ownersOf(roles)) === user.id && Object.keys(roles).length > 1;
      const code = await outcome(auth.users.delete(user.id));
      expect(code).toBe(teams.some(isNeeded) ? "LAST_OWNER" : "ok");
      if (code !== "ok") return code;
      for (const { roles } of teams) delete roles[user.id];
      // Someone else takes the address, and must inherit nothing but its invitations.
      users[users.indexOf(user)] = await world.person({ email: user.email });
      return code;
    }

    async function run({ action, picks }) {
      const pick = (list, index) => list[picks[index] % list.length];
      const [{ auth, mails }, team, target] = [pick(instances, 0), pick(teams, 1), pick(users, 2)];
      if (ownersOf(team.roles).length === 0) {
        team.id = (await auth.teams.create({ name: "Acme", ownerId: target.id })).id;
        team.roles[target.id] = "owner";
      }
      if (action === "deleteUser") return deleteUser({ auth }, target);
      if (action === "ban" || action === "unban") {
        const user = (action === "unban" && users.find(({ isBanned }) => isBanned)) || target;
        user.isBanned = action === "ban";
        return outcome(auth.users[action](user.id));
      }
      // Mostly someone who might succeed.
      const { secret = "", email } = pick(team.mailed.slice(-3), 4) ?? {};
      const likely = users.filter((user) => (action === "accept" ? user.email === email : team.roles[user.id]));
      const actor = pick([...likely, ...likely, ...likely, ...likely, target], 3);
      const call = { action, actor, target, role: pick(NAMES, 4), secret };
      const code = await outcome(send(auth.createCaller(actor).teams, team.id, call));
      expect(code, JSON.stringify({ action, picks })).toBe(judge(team, call));
      if (action === "invite" && code === "ok")
        team.mailed.push(Object.assign(team.invitations.at(-1), { secret: secretIn(mails.at(-1)) }));
      return code;
    }

    for (const next of fc.sample(step, { seed: 21, numRuns: kind === "SQLite" ? 300 : 120 })) {
      seen.add(`${next.action} ${await run(next)}`);
      for (const team of teams.filter(({ id }) => id)) {
        const { id, roles } = team;
        team.invitations = team.invitations.filter(
          ({ sender, role }) =>
            !sender.isBanned && holds(roles[sender.id], "members:invite") && reaches(roles[sender.id], role),
        );
        const stored = await world.rolesIn(id);
        expect(stored).toEqual(roles);
        if (Object.keys(stored).length > 0) expect(ownersOf(stored)).not.toEqual([]);
        const asked = users.flatMap((user) => PERMISSIONS.map((permission) => [user, permission]));
        const answers = await Promise.all(asked.map(([user, name]) => world.far.auth.teams.can(user.id, id, name)));
        expect(answers).toEqual(asked.map(([user, name]) => !user.isBanned && holds(roles[user.id], name)));
      }
    }
    expect([...seen]).toEqual(expect.arrayContaining(Object.keys(WEIGHTS).map((action) => `${action} ok`)));
  });

  test("sent all at once leave an owner, and give no rights to those who could not get them", async () => {
    const { team, rolesIn } = await withTeams({ kind });
    const burst = fc.array(fc.tuple(...[4, 4, 3].map((max) => fc.noBias(fc.nat(max)))), { minLength: 8, maxLength: 8 });
    for (const calls of fc.sample(burst, { seed: 21, numRuns: 6 })) {
      const [teamId, ...users] = await team("owner", "owner", "manager", "viewer");
      const codes = await Promise.all(
        calls.map(([actor, target, way], n) => {
          const { teams, user } = users[actor][n % 2 ? "caller" : "farCaller"];
          const member = { teamId, userId: users[target].id };
          // Owners only ever step down, so whoever gains a role above a manager's has taken it.
          const role = actor < 3 ? "manager" : ["owner", "auditor"][way % 2];
          return outcome(
            way < 2
              ? teams.members.setRole({ ...member, role })
              : way === 2
                ? teams.members.remove(member)
                : user.delete(),
          );
        }),
      );
      expect(codes).not.toContain("INTERNAL");
      const roles = await rolesIn(teamId);
      expect(ownersOf(roles), String(codes)).not.toEqual([]);
      for (const { id } of users.slice(3)) expect([undefined, "viewer", "manager"]).toContain(roles[id]);
    }
  });
});
