import fc from "fast-check";
import { expect, test } from "vitest";
import { withFactors } from "../../../../test-support/factors.ts";
import { DAY, HOUR, MINUTE, outcome, PASSWORD, stopClock } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

const SCOPE = "notes:read";
const RANKS = ["user", "admin", "superadmin"];
const STEPS = 120;
const WEIGHTS = { signIn: 4, makeKey: 3, impersonate: 5, end: 3, endAll: 1, ban: 2, unban: 2, setRole: 2, wait: 2 };
const step = fc.record({
  name: fc.constantFrom(...Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name))),
  a: fc.noBias(fc.nat(999)),
  b: fc.noBias(fc.nat(999)),
});

const isBanned = (person) => person.bannedUntil > Date.now();
const outranks = (one, other) => RANKS.indexOf(one.rol) > RANKS.indexOf(other.rol);

/** What the guard must answer. An impersonation has the admin's credential as `from`. */
function expected({ type, person, from, isEnded, endsAt }) {
  if (type === "key" && isEnded) return "TOKEN_INVALID";
  if (endsAt <= Date.now()) return "TOKEN_EXPIRED";
  if (isEnded || (from && (expected(from) !== "ok" || !outranks(from.person, person)))) return "TOKEN_INVALID";
  return isBanned(person) ? "USER_BANNED" : "ok";
}

/** What a change that needs a recent sign-in must answer. */
function expectedOfChange(held, { needsAdmin = false } = {}) {
  if (expected(held) !== "ok") return expected(held);
  if (held.type !== "token") return held.type === "key" ? "SCOPE_REQUIRED" : "IMPERSONATING";
  if (needsAdmin && held.person.rol === "user") return "ADMIN_REQUIRED";
  return Date.now() - held.madeAt > 10 * MINUTE ? "SIGN_IN_AGAIN" : "ok";
}

describeEachStore("sign-ins, keys and impersonations", (kind) => {
  test("follow the model through a seeded run on two instances", async () => {
    const clock = stopClock();
    const one = await withFactors({ kind, apiKeys: { scopes: [SCOPE] }, tokenLifetimeS: 86_400 });
    const instances = [one.auth, (await one.instance()).auth];
    const people = [];
    for (const rol of ["superadmin", "admin", "admin", "user"]) {
      const { id, email } = await one.newUser({ rol });
      people.push({ id, email, rol, bannedUntil: 0 });
    }
    const credentials = [];
    const seen = new Set();

    async function attempt(call, answer, credentialOf) {
      expect(await outcome(call)).toBe(answer);
      if (answer === "ok") credentials.push({ madeAt: Date.now(), ...credentialOf(await call) });
    }

    const actions = {
      signIn: ({ auth, person }) =>
        attempt(
          auth.createCaller().auth.login({ email: person.email, password: PASSWORD }),
          isBanned(person) ? "USER_BANNED" : "ok",
          ({ token }) => ({ type: "token", token, person, endsAt: Date.now() + DAY }),
        ),
      makeKey: ({ held, caller }) =>
        attempt(
          caller.user.keys.create({ name: "CI", scopes: [SCOPE], expiresInDays: 1 }),
          expectedOfChange(held),
          ({ key, secret }) => ({
            type: "key",
            id: key.id,
            token: secret,
            person: held.person,
            endsAt: Date.now() + DAY,
          }),
        ),
      impersonate({ held, caller, person }) {
        const answer = expectedOfChange(held, { needsAdmin: true });
        const isTarget = outranks(held.person, person) && !isBanned(person);
        return attempt(
          caller.admin.users.impersonate({ id: person.id, reason: "Support" }),
          answer === "ok" && !isTarget ? "FORBIDDEN_TARGET" : answer,
          ({ token }) => ({ type: "impersonation", token, person, from: held, endsAt: Date.now() + HOUR }),
        );
      },
      async end({ auth, held, caller }) {
        await (held.type === "key" ? outcome(auth.keys.revoke(held.person.id, held.id)) : caller.auth.logout());
        held.isEnded = true;
      },
      async endAll({ auth, person }) {
        await auth.users.logout(person.id);
        for (const held of credentials) held.isEnded ||= held.type === "token" && held.person === person;
      },
      async ban({ auth, person }) {
        person.bannedUntil = Date.now() + 30 * MINUTE;
        await auth.users.ban(person.id, { hasta: new Date(person.bannedUntil).toISOString() });
      },
      async unban({ auth, person }) {
        await auth.users.unban(person.id);
        person.bannedUntil = 0;
      },
      async setRole({ auth, person, b }) {
        if (person.rol === "superadmin") return;
        person.rol = RANKS[b % 2];
        await auth.users.setRole(person.id, person.rol);
      },
      wait: ({ b }) => clock.advance([MINUTE, MINUTE, 11 * MINUTE, HOUR, DAY - MINUTE][b % 5]),
    };

    await actions.signIn({ auth: one.auth, person: people[0] });
    for (const [n, { name, a, b }] of fc.sample(step, { seed: 5, numRuns: STEPS }).entries()) {
      const auth = instances[n % 2];
      // Most new credentials are asked for with a token that may make them, or few would ever exist.
      const able = credentials.filter(
        (held) => expectedOfChange(held, { needsAdmin: name === "impersonate" }) === "ok",
      );
      const choices = name !== "end" && b % 3 && able.length > 0 ? able : credentials.slice(-6);
      const held = choices[(a >> 2) % choices.length];
      await actions[name]({ auth, held, b, person: people[a % 4], caller: auth.createCaller(held) });
      const other = instances[(n + 1) % 2];
      const answers = await Promise.all(
        credentials.map(({ token }) => outcome(other.authorize(token, { scope: SCOPE }))),
      );
      expect(answers, `step ${n}, ${name}`).toEqual(credentials.map(expected));
      for (const held of credentials) seen.add(`${held.type} ${expected(held)}`);
    }
    // Each of the three kinds has been seen working, ended, expired and banned.
    expect(seen.size, String([...seen].sort())).toBe(12);
  });
});
