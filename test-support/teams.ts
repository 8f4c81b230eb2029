import jwt from "jsonwebtoken";
import { newId } from "../packages/auth/src/base/ids.ts";
import { newAccount } from "../packages/auth/src/parts/users/user.ts";
import { library, SECRET } from "./library.ts";
import { storePlace } from "./stores.ts";

export const ROLES = {
  owner: ["billing:manage"],
  manager: ["entries:read", "entries:write", "members:invite", "members:manage", "team:update"],
  editor: ["entries:read", "entries:write", "members:invite"],
  viewer: ["entries:read"],
  auditor: ["reports:read"],
  closer: ["team:delete"],
};
export const JOIN_URL = "https://app.example/join";

/** Two instances on one store. A user's `teams` calls the first, and their `far` calls the second. */
export async function withTeams({ kind = "SQLite", teams, ...options } = {}) {
  const place = await storePlace(kind);
  const events = [];
  const instance = async (changes) =>
    library({
      store: await place.open(),
      teams: { roles: ROLES, invitationUrl: JOIN_URL, onEvent: (event) => events.push(event), ...teams },
      housekeeping: false,
      ...options,
      ...changes,
    });
  const near = await instance();
  const far = await instance();
  let count = 0;

  /** Signs the user in now. No password is hashed, which keeps tests with many users quick. */
  function session({ id, email }) {
    const token = jwt.sign({ id, amr: ["pwd"], auth_time: Math.floor(Date.now() / 1000) }, SECRET, {
      expiresIn: "30d",
    });
    const [caller, farCaller] = [near, far].map(({ auth }) => auth.createCaller({ token }));
    return { id, email, token, caller, farCaller, teams: caller.teams, far: farCaller.teams };
  }

  async function people(fieldsOfEach) {
    const accounts = fieldsOfEach.map((fields) =>
      newAccount({ email: `p${++count}@example.com`, nombre: "Ana", createdAt: new Date(), ...fields }),
    );
    await near.store.users.insert(accounts);
    return accounts.map(session);
  }

  const person = async (fields) => (await people([fields]))[0];

  /** Gives the id of a new team, its owner, and a member for each role. It stores them in few writes, and announces nothing. */
  async function team(...otherRoles) {
    const [roles, at] = [["owner", ...otherRoles], new Date()];
    const members = await people(roles.map(() => ({})));
    const team = { id: newId(at), name: "Acme", createdAt: at };
    const membershipAs = (role) => ({ id: newId(at), teamId: team.id, role, joinedAt: at });
    await near.store.teams.restore(
      members.map(({ id }, n) => ({ userId: id, team, membership: membershipAs(roles[n]) })),
    );
    return [team.id, ...members];
  }

  /** Gives the secret that was mailed. */
  async function invite(sender, teamId, email, role = "viewer") {
    await sender.teams.invitations.create({ teamId, email, role });
    return secretIn(near.mails.at(-1));
  }

  /** Each member's role by their id, read as the guard reads it. */
  async function rolesIn(teamId) {
    const members = await far.store.teams.members(teamId, {}, 1000);
    return Object.fromEntries(members.map(({ user, memberships }) => [user.id, memberships[0].role]));
  }

  return { ...near, far, place, events, instance, session, person, team, invite, rolesIn };
}

export function secretIn(mail) {
  return mail.text.match(/#invitation=(\w+)/)[1];
}

/** Runs `rival` to its end just before the next call of a store's method, which settles a race in one known order. */
export function justBefore(part, method, rival) {
  const original = part[method];
  part[method] = async (...args) => {
    part[method] = original;
    await rival();
    return original(...args);
  };
}
