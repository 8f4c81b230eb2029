import { expect, test } from "vitest";
import { library, outcome, PASSWORD } from "../../../../../test-support/library.ts";
import { ROUTES } from "../../../src/edges/http/routes.ts";
import { appRouter } from "../../../src/edges/trpc/app-router.ts";

const ACTORS = ["anonymous", "user", "banned", "admin", "superadmin"];
const everyone = (code) => ACTORS.map(() => code);
const signedIn = (code = "ok") => ["TOKEN_REQUIRED", code, "USER_BANNED", code, code];
const ADMINS = ["TOKEN_REQUIRED", "ADMIN_REQUIRED", "USER_BANNED", "ok", "ok"];
const SUPERADMIN = ["TOKEN_REQUIRED", "SUPERADMIN_REQUIRED", "USER_BANNED", "SUPERADMIN_REQUIRED", "ok"];

/** Each procedure, and what it answers each of `ACTORS`. */
const TABLE = {
  "auth.config": everyone("ok"),
  "auth.login": everyone("INVALID_CREDENTIALS"),
  "auth.secondFactor": everyone("SIGN_IN_AGAIN"),
  "auth.passkey.start": everyone("ok"),
  "auth.passkey.finish": everyone("PASSKEY_FAILED"),
  "auth.code.start": everyone("ok"),
  "auth.code.verify": everyone("INVALID_CODE"),
  "auth.logout": everyone("ok"),
  "auth.logoutAll": signedIn(),
  "auth.signUp.start": everyone("ok"),
  "auth.signUp.resend": everyone("ok"),
  "auth.signUp.verify": everyone("INVALID_CODE"),
  "auth.recovery.start": everyone("ok"),
  "auth.recovery.verify": everyone("INVALID_CODE"),
  "auth.recovery.reset": everyone("INVALID_CODE"),
  "user.profile": signedIn(),
  "user.completeProfile": signedIn(),
  "user.update": signedIn(),
  "user.changePassword": signedIn(),
  "user.delete": ["TOKEN_REQUIRED", "ok", "USER_BANNED", "ok", "LAST_SUPERADMIN"],
  "user.setFirstPassword": signedIn("VALIDATION"),
  "user.security": signedIn(),
  "user.totp.start": signedIn(),
  "user.totp.confirm": signedIn("INVALID_CODE"),
  "user.totp.remove": signedIn("NOT_FOUND"),
  "user.totp.newRecoveryCodes": signedIn("NOT_FOUND"),
  "user.passkeys.start": signedIn(),
  "user.passkeys.add": signedIn("PASSKEY_FAILED"),
  "user.passkeys.remove": signedIn("NOT_FOUND"),
  "user.identities.add": signedIn("PROVIDER_FAILED"),
  "user.identities.remove": signedIn("NOT_FOUND"),
  "user.devices.list": signedIn(),
  "user.devices.logout": signedIn("NOT_FOUND"),
  "user.email.start": signedIn(),
  "user.email.confirm": signedIn("INVALID_CODE"),
  "user.events": signedIn(),
  "admin.users.list": ADMINS,
  "admin.users.get": ADMINS,
  "admin.users.create": ADMINS,
  "admin.users.invite": ADMINS,
  "admin.users.update": ADMINS,
  "admin.users.ban": ADMINS,
  "admin.users.unban": ADMINS,
  "admin.users.setRole": SUPERADMIN,
  "admin.users.logout": ADMINS,
  "admin.users.security": ADMINS,
  "admin.users.resetSecondFactor": ADMINS,
  "admin.users.delete": ADMINS,
  "admin.audit": ADMINS,
  "admin.stats": ADMINS,
};

test("every procedure has a row in the table, and a REST route", () => {
  expect(Object.keys(appRouter._def.procedures).sort()).toEqual(Object.keys(TABLE).sort());
  expect(new Set(ROUTES.map(({ procedure }) => procedure))).toEqual(new Set(Object.values(appRouter._def.procedures)));
});

test.each(Object.entries(TABLE))("who may call %s", async (path, expected) => {
  const { anonymous, auth, newUser } = await library({ frontUrls: ["https://app.example.com"] });
  const [user, banned, admin, superadmin] = await Promise.all(
    ["user", "admin", "admin", "superadmin"].map((rol) => newUser({ rol })),
  );
  await superadmin.caller.admin.users.ban({ id: banned.id });

  const answers = [];
  for (const [index, { caller }] of [{ caller: anonymous }, user, banned, admin, superadmin].entries()) {
    const target = await auth.createUser({ nombre: "Eva", email: `target${index}@example.com`, password: PASSWORD });
    // Unknown keys are dropped, so one input suits every procedure.
    const input = {
      ...{ id: target.id, rol: "user", email: `new${index}@example.com`, codigo: "123456" },
      ...{ ticket: "x", proof: "x", verifier: "x", provider: "x", response: {}, codigoActual: "123456" },
      ...{ nombre: "Eva", apellido: "Ruiz", edad: 30, telefono: "300" },
      ...{ password: PASSWORD, passwordActual: PASSWORD, passwordNueva: PASSWORD },
    };
    const takesInput = appRouter._def.procedures[path]._def.inputs.length > 0;
    const call = path.split(".").reduce((router, name) => router[name], caller);
    answers.push(await outcome(call(takesInput ? input : undefined)));
  }
  expect(answers).toEqual(expected);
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
