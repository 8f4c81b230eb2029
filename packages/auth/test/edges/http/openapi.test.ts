import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { APP, appCode, authenticator, withFactors } from "../../../../../test-support/factors.ts";
import { googleVisitor } from "../../../../../test-support/google.ts";
import { codeIn, library, PASSWORD } from "../../../../../test-support/library.ts";
import { issuerStandIn, s256 } from "../../../../../test-support/providers.ts";
import { ROUTES } from "../../../src/edges/http/routes.ts";

/** Factors, links, devices, the address and signing in by code, which need steps before them. */
const SECURITY_ROUTES = ROUTES.filter(({ path }) =>
  /second-factor|passkey|^\/auth\/code|security|^\/user\/(password|totp|recovery-codes|identities|devices|email)/.test(
    path,
  ),
);
const TEAM_AND_KEY_ROUTES = ROUTES.filter(({ path }) => /team|\/key|impersonate/.test(path));
const ROUTES_IN_STEPS = [...SECURITY_ROUTES, ...TEAM_AND_KEY_ROUTES];

test("the document is valid OpenAPI 3.1", async () => {
  const { body } = await (await (await library()).serve()).get("/openapi.json");
  const validator = new Validator();
  expect(await validator.validate(body)).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
  expect(body.paths["/auth/login"].post.requestBody.content["application/json"].schema.required).toEqual([
    "email",
    "password",
  ]);
});

test("every route answers as the document says, in success and in refusal", async () => {
  const { auth, serve, mails, newUser } = await library({ codeCooldownS: 0 });
  const api = await serve();
  const { paths, components } = (await api.get("/openapi.json")).body;
  const ajv = addFormats(new Ajv2020({ strict: false }));
  const [root, banned] = [await newUser({ rol: "superadmin" }), await newUser()];
  await root.caller.admin.users.ban({ id: banned.id });

  for (const [index, { method, path, procedure }] of ROUTES.entries()) {
    if (procedure._def.type === "subscription" || ROUTES_IN_STEPS.some((route) => route.procedure === procedure))
      continue;
    const [actor, target] = [await newUser({ rol: "superadmin" }), await newUser()];
    const email = /registro|users$|invitations/.test(path) ? `new${index}@example.com` : target.email;
    const fields = {
      email,
      nombre: "Eva",
      apellido: "Ruiz",
      edad: 30,
      telefono: "300",
      rol: "user",
      password: PASSWORD,
    };
    const { signUp, recovery } = auth.createCaller().auth;
    await (path.includes("registro") ? signUp.start(fields) : recovery.start({ email: target.email }));
    await expect.poll(() => mails.some(({ to }) => to === email || to === target.email)).toBe(true);
    const codigo = codeIn(mails.findLast(({ to }) => to === email || to === target.email));
    const good = { ...fields, codigo, passwordActual: PASSWORD, passwordNueva: PASSWORD };

    const { responses } = paths[path.replace(":id", "{id}")][method];
    const attempts = [
      [{}, {}],
      [banned, {}],
      [root, { email: 1, dias: 0 }, root.id],
      [actor, good, target.id],
    ];
    let status;
    for (const [{ token }, body, id = "x"] of attempts) {
      // Root takes only the calls that fail for it, so that it stays signed in.
      if (token === root.token && procedure._def.inputs.length === 0) continue;
      const reply = await api.call(method.toUpperCase(), path.replace(":id", id), {
        token: path === "/auth/logout" && token === banned.token ? undefined : token,
        body: method === "get" ? undefined : body,
      });
      status = reply.status;
      const described = responses[status];
      expect(described, `${method} ${path} ${status}`).toBeDefined();
      expect(
        ajv.validate({ ...described.content["application/json"].schema, components }, reply.body),
        ajv.errorsText(),
      ).toBe(true);
      if (reply.code) expect(described.headers["X-Error-Code"].schema.enum).toContain(reply.code);
    }
    expect(status, `${method} ${path}`).toBeLessThan(300);
  }
});

/** `call` checks each reply against the document, and goes on with the token of the latest reply that had one. */
async function documented(api) {
  const { body: document } = await api.get("/openapi.json");
  const { paths, components } = document;
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const ajv = addFormats(new Ajv2020({ strict: false }));
  const worked = new Set();
  let token;

  /** First as nobody and with nothing, and then in earnest. */
  async function call(route, body, ...ids) {
    const [method, path] = route.split(" ");
    const url = path.replace(/:\w+/g, () => ids.shift());
    let reply;
    for (const request of [{}, { token, body }]) {
      reply = await api.call(method.toUpperCase(), url, request);
      const described = paths[path.replace(/:(\w+)/g, "{$1}")][method].responses[reply.status];
      expect(
        ajv.validate({ ...described.content["application/json"].schema, components }, reply.body),
        `${route}: ${ajv.errorsText()}`,
      ).toBe(true);
      if (reply.code) expect(described.headers["X-Error-Code"].schema.enum).toContain(reply.code);
    }
    if (reply.status < 300) worked.add(route);
    token = reply.body.token ?? token;
    return reply.body;
  }

  function actAs(user) {
    ({ token } = user);
  }

  return { call, actAs, worked };
}

test("so do the routes for factors, devices and the address, taken in a user's order", async () => {
  const { serve, newUser, mailedCode, mails } = await withFactors({
    backUrl: "http://app.example.com",
    oidc: { work: (await issuerStandIn()).options },
  });
  const api = await serve();
  const { call, actAs, worked } = await documented(api);

  const [email, passkey] = ["eva@example.com", authenticator()];
  const { usuario } = await call("post /auth/code/verify", {
    email,
    codigo: await mailedCode(email, () => call("post /auth/code", { email })),
  });
  await call("post /user/password", { password: PASSWORD });
  await call("post /user/totp/confirm", { codigo: appCode((await call("post /user/totp")).secret) });
  const { recoveryCodes } = await call("post /user/recovery-codes");
  await call("post /auth/second-factor", {
    ticket: (await call("post /auth/login", { email, password: PASSWORD })).ticket,
    codigo: recoveryCodes[0],
  });
  await call("post /user/passkeys", { response: passkey.create((await call("post /user/passkeys/options")).options) });
  await call("post /auth/passkey", { response: passkey.get((await call("post /auth/passkey/options")).options) });
  await call("get /user/security");
  const { location } = await googleVisitor(api, "/auth/oauth/work").signIn(
    `?intent=link&challenge=${s256("v")}&redirect=${APP}`,
  );
  await call("post /user/identities", { proof: location.split("#link=")[1], verifier: "v" });
  await call("delete /user/identities/:provider", undefined, "work");
  await call("delete /user/passkeys/:id", undefined, passkey.id);
  await call("delete /user/totp");
  const codigoActual = await mailedCode(email, () => call("post /user/email", { email: `new.${email}` }));
  await call("post /user/email/confirm", {
    email: `new.${email}`,
    codigoActual,
    codigo: mails.find(({ kind }) => kind === "new-email").code,
  });
  await call("delete /user/devices/:id", undefined, (await call("get /user/devices")).devices[0].id);
  actAs(await newUser({ rol: "admin" }));
  await call("get /admin/users/:id/security", undefined, usuario.id);
  await call("delete /admin/users/:id/second-factor", undefined, usuario.id);
  expect(worked).toEqual(new Set(SECURITY_ROUTES.map(({ method, path }) => `${method} ${path}`)));
});

test("so do the routes for teams, keys and impersonation", async () => {
  const teams = { roles: { editor: ["entries:write"] }, invitationUrl: `${APP}/join` };
  const { serve, newUser, mails } = await withFactors({ teams, apiKeys: { scopes: ["notes:read"] } });
  const { call, actAs, worked } = await documented(await serve());
  const [admin, owner, ana] = [await newUser({ rol: "admin" }), await newUser(), await newUser()];
  const newTeam = async () => (await call("post /teams", { name: "Acme" })).team.id;
  const newKey = async (input) =>
    (await call("post /user/keys", { name: "CI", scopes: ["notes:read"], ...input })).key.id;
  actAs(owner);
  const [teamId, spareId] = [await newTeam(), await newTeam()];
  const inTeam = (route, body, id) => call(route, body, teamId, id);
  async function invite(email) {
    const { invitation } = await inTeam("post /teams/:teamId/invitations", { email, role: "editor" });
    await expect.poll(() => mails.some(({ to }) => to === email)).toBe(true);
    return { id: invitation.id, secret: mails.find(({ to }) => to === email).text.match(/[\da-f]{72}/)[0] };
  }

  const [ofAna, ofEva, unwanted] = [
    await invite(ana.email),
    await invite("eva@example.com"),
    await invite("x@example.com"),
  ];
  const [ownKey, lastKey, teamKey] = [
    await newKey(),
    await newKey(),
    await newKey({ teamId, scopes: ["entries:write"] }),
  ];
  for (const path of ["/teams", "/team-options", "/user/keys", "/user/key-scopes"]) await call(`get ${path}`);
  for (const path of ["", "/members", "/invitations", "/keys"]) await inTeam(`get /teams/:teamId${path}`);
  await inTeam("patch /teams/:teamId", { name: "Initech" });
  await inTeam("delete /teams/:teamId/invitations/:id", undefined, unwanted.id);
  await inTeam("delete /teams/:teamId/keys/:id", undefined, teamKey);
  await call("delete /user/keys/:id", undefined, ownKey);
  await call("delete /teams/:teamId", undefined, spareId);

  await call("post /team-invitations/preview", ofEva);
  const eva = await call("post /team-invitations/sign-up", { ...ofEva, nombre: "Eva", password: PASSWORD });
  actAs(ana);
  await call("post /team-invitations/accept", ofAna);
  actAs(owner);
  await inTeam("patch /teams/:teamId/members/:userId", { role: "owner" }, ana.id);
  await inTeam("delete /teams/:teamId/members/:userId", undefined, ana.id);

  actAs(admin);
  for (const path of ["", "/:teamId", "/:teamId/members"]) await inTeam(`get /admin/teams${path}`);
  await inTeam("post /admin/teams/:teamId/owners", { userId: eva.usuario.id });
  await inTeam("delete /admin/teams/:teamId");
  await call("get /admin/users/:id/keys", undefined, owner.id);
  await call("delete /admin/users/:id/keys/:keyId", undefined, owner.id, lastKey);
  await call("post /admin/users/:id/impersonate", { reason: "Support" }, ana.id);
  expect(worked).toEqual(new Set(TEAM_AND_KEY_ROUTES.map(({ method, path }) => `${method} ${path}`)));

  // An impersonation's replies and refusals are described too.
  for (const route of ["get /user/perfil", "delete /user/perfil", "get /admin/teams", "post /auth/passkey/options"])
    await call(route);
  expect((await call("post /auth/logout")).wasImpersonating).toBe(true);
});
