import { expect, test } from "vitest";
import { library, outcome, PASSWORD } from "../../../../../test-support/library.ts";
import { ROUTES } from "../../../src/edges/http/routes.ts";
import { appRouter } from "../../../src/edges/trpc/app-router.ts";

const PEOPLE = ["anonymous", "user", "banned", "admin", "superadmin"];
const everyone = (code) => PEOPLE.map(() => code);
const signedIn = (code = "ok") => ["TOKEN_REQUIRED", code, "USER_BANNED", code, code];
const ADMINS = ["TOKEN_REQUIRED", "ADMIN_REQUIRED", "USER_BANNED", "ok", "ok"];
const SUPERADMIN = ["TOKEN_REQUIRED", "SUPERADMIN_REQUIRED", "USER_BANNED", "SUPERADMIN_REQUIRED", "ok"];

// The key is a superadmin's and has every scope. The impersonation is a superadmin's, of an admin.
const inPersonOnly = (people) => ({ people, key: "SCOPE_REQUIRED", impersonation: "IMPERSONATING" });
const alsoImpersonated = (people) => ({ people, key: "SCOPE_REQUIRED", impersonation: "ok" });

/** Each procedure, and what it answers each of `PEOPLE`, an API key and an impersonation. */
const TABLE = {
  "auth.config": alsoImpersonated(everyone("ok")),
  "auth.login": inPersonOnly(everyone("INVALID_CREDENTIALS")),
  "auth.secondFactor": inPersonOnly(everyone("SIGN_IN_AGAIN")),
  "auth.passkey.start": inPersonOnly(everyone("ok")),
  "auth.passkey.finish": inPersonOnly(everyone("PASSKEY_FAILED")),
  "auth.code.start": inPersonOnly(everyone("ok")),
  "auth.code.verify": inPersonOnly(everyone("INVALID_CODE")),
  "auth.logout": alsoImpersonated(everyone("ok")),
  "auth.logoutAll": inPersonOnly(signedIn()),
  "auth.signUp.start": inPersonOnly(everyone("ok")),
  "auth.signUp.resend": inPersonOnly(everyone("ok")),
  "auth.signUp.verify": inPersonOnly(everyone("INVALID_CODE")),
  "auth.recovery.start": inPersonOnly(everyone("ok")),
  "auth.recovery.verify": inPersonOnly(everyone("INVALID_CODE")),
  "auth.recovery.reset": inPersonOnly(everyone("INVALID_CODE")),
  "user.profile": alsoImpersonated(signedIn()),
  "user.completeProfile": inPersonOnly(signedIn()),
  "user.update": inPersonOnly(signedIn()),
  "user.changePassword": inPersonOnly(signedIn()),
  "user.delete": inPersonOnly(["TOKEN_REQUIRED", "ok", "USER_BANNED", "ok", "LAST_SUPERADMIN"]),
  "user.setFirstPassword": inPersonOnly(signedIn("VALIDATION")),
  "user.security": alsoImpersonated(signedIn()),
  "user.totp.start": inPersonOnly(signedIn()),
  "user.totp.confirm": inPersonOnly(signedIn("INVALID_CODE")),
  "user.totp.remove": inPersonOnly(signedIn("NOT_FOUND")),
  "user.totp.newRecoveryCodes": inPersonOnly(signedIn("NOT_FOUND")),
  "user.passkeys.start": inPersonOnly(signedIn()),
  "user.passkeys.add": inPersonOnly(signedIn("PASSKEY_FAILED")),
  "user.passkeys.remove": inPersonOnly(signedIn("NOT_FOUND")),
  "user.identities.add": inPersonOnly(signedIn("PROVIDER_FAILED")),
  "user.identities.remove": inPersonOnly(signedIn("NOT_FOUND")),
  "user.devices.list": alsoImpersonated(signedIn()),
  "user.devices.logout": inPersonOnly(signedIn("NOT_FOUND")),
  "user.keys.create": inPersonOnly(signedIn()),
  "user.keys.list": alsoImpersonated(signedIn()),
  "user.keys.scopes": alsoImpersonated(signedIn()),
  "user.keys.revoke": inPersonOnly(signedIn("NOT_FOUND")),
  "user.email.start": inPersonOnly(signedIn()),
  "user.email.confirm": inPersonOnly(signedIn("INVALID_CODE")),
  "user.events": alsoImpersonated(signedIn()),
  "teams.create": inPersonOnly(signedIn()),
  "teams.list": alsoImpersonated(signedIn()),
  "teams.options": alsoImpersonated(signedIn()),
  "teams.get": alsoImpersonated(signedIn()),
  "teams.update": inPersonOnly(signedIn()),
  "teams.delete": inPersonOnly(signedIn()),
  "teams.members.list": alsoImpersonated(signedIn()),
  "teams.members.setRole": inPersonOnly(signedIn()),
  "teams.members.remove": inPersonOnly(signedIn()),
  "teams.invitations.create": inPersonOnly(signedIn()),
  "teams.invitations.list": alsoImpersonated(signedIn()),
  "teams.invitations.revoke": inPersonOnly(signedIn("NOT_FOUND")),
  "teams.invitations.preview": inPersonOnly(everyone("INVALID_INVITATION")),
  "teams.invitations.accept": inPersonOnly(signedIn("INVALID_INVITATION")),
  "teams.invitations.signUp": inPersonOnly(everyone("INVALID_INVITATION")),
  "teams.keys.list": alsoImpersonated(signedIn()),
  "teams.keys.revoke": inPersonOnly(signedIn("NOT_FOUND")),
  "admin.users.list": inPersonOnly(ADMINS),
  "admin.users.get": inPersonOnly(ADMINS),
  "admin.users.create": inPersonOnly(ADMINS),
  "admin.users.invite": inPersonOnly(ADMINS),
  "admin.users.invitation": inPersonOnly(ADMINS),
  "admin.users.update": inPersonOnly(ADMINS),
  "admin.users.ban": inPersonOnly(ADMINS),
  "admin.users.unban": inPersonOnly(ADMINS),
  "admin.users.setRole": inPersonOnly(SUPERADMIN),
  "admin.users.logout": inPersonOnly(ADMINS),
  "admin.users.security": inPersonOnly(ADMINS),
  "admin.users.resetSecondFactor": inPersonOnly(ADMINS),
  "admin.users.impersonate": inPersonOnly(ADMINS),
  "admin.users.keys.list": inPersonOnly(ADMINS),
  "admin.users.keys.revoke": inPersonOnly(ADMINS),
  "admin.users.delete": inPersonOnly(ADMINS),
  "admin.teams.list": inPersonOnly(ADMINS),
  "admin.teams.get": inPersonOnly(ADMINS),
  "admin.teams.members": inPersonOnly(ADMINS),
  "admin.teams.makeOwner": inPersonOnly(ADMINS),
  "admin.teams.delete": inPersonOnly(ADMINS),
  "admin.audit": inPersonOnly(ADMINS),
  "admin.stats": inPersonOnly(ADMINS),
};

test("every procedure has a row in the table, and a REST route", () => {
  expect(Object.keys(appRouter._def.procedures).sort()).toEqual(Object.keys(TABLE).sort());
  expect(new Set(ROUTES.map(({ procedure }) => procedure))).toEqual(new Set(Object.values(appRouter._def.procedures)));
});

test.each(Object.entries(TABLE))("who may call %s", async (path, expected) => {
  const scopes = ["notes:read"];
  const { anonymous, auth, newUser } = await library({ frontUrls: ["https://app.example.com"], apiKeys: { scopes } });
  const [user, banned, admin, superadmin] = await Promise.all(
    ["user", "admin", "admin", "superadmin"].map((rol) => newUser({ rol })),
  );
  await superadmin.caller.admin.users.ban({ id: banned.id });
  const { secret } = await auth.keys.create(superadmin.id, { name: "CI", scopes });
  const { token } = await superadmin.caller.admin.users.impersonate({ id: admin.id, reason: "Support" });
  // These two go first, since a person's call may end them.
  const actors = [
    { id: superadmin.id, caller: auth.createCaller({ token: secret }) },
    { id: admin.id, caller: auth.createCaller({ token }) },
    ...[{ caller: anonymous }, user, banned, admin, superadmin],
  ];

  /** The target is in the team. The actor owns it, except on an admin's route, which needs no membership. */
  async function teamFor(actor, target) {
    const ownerId = path.startsWith("admin.") || !actor.id || actor === banned ? user.id : actor.id;
    const { id } = await auth.teams.create({ name: "Acme", ownerId });
    await auth.teams.addMember(id, target.id, "member");
    return id;
  }

  const answers = [];
  for (const [index, actor] of actors.entries()) {
    const target = await auth.createUser({ nombre: "Eva", email: `target${index}@example.com`, password: PASSWORD });
    const teamId = path.includes("teams.") ? await teamFor(actor, target) : undefined;
    const keyId = path.includes("keys.") && (await auth.keys.create(target.id, { name: "CI", scopes })).key.id;
    // Unknown keys are dropped, so one input suits every procedure.
    const input = {
      ...{ id: target.id, rol: "user", email: `new${index}@example.com`, codigo: "123456" },
      ...{ ticket: "x", proof: "x", verifier: "x", provider: "x", response: {}, codigoActual: "123456" },
      ...{ nombre: "Eva", apellido: "Ruiz", edad: 30, telefono: "300" },
      ...{ password: PASSWORD, passwordActual: PASSWORD, passwordNueva: PASSWORD },
      ...{ teamId, userId: target.id, role: "admin", name: "Acme", secret: "x", scopes, keyId, reason: "Support" },
    };
    const takesInput = appRouter._def.procedures[path]._def.inputs.length > 0;
    const call = path.split(".").reduce((router, name) => router[name], actor.caller);
    answers.push(await outcome(call(takesInput ? input : undefined)));
  }
  const [key, impersonation, ...people] = answers;
  expect({ people, key, impersonation }).toEqual(expected);
});

test("every mutation that takes no input refuses one with content, and does nothing", async () => {
  const { newUser } = await library();
  const { caller, id } = await newUser();
  const bare = Object.entries(appRouter._def.procedures).filter(
    ([, { _def }]) => _def.type === "mutation" && _def.inputs.length === 0,
  );
  expect(bare.length).toBeGreaterThan(2);
  for (const [path] of bare) {
    const call = path.split(".").reduce((router, name) => router[name], caller);
    for (const input of [{ id }, id, 0, [id]]) expect(await outcome(call(input)), path).toBe("VALIDATION");
  }
  expect(await outcome(caller.user.delete({}))).toBe("ok");
});
