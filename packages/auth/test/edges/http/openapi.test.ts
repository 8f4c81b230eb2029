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
    if (procedure._def.type === "subscription" || SECURITY_ROUTES.some((route) => route.procedure === procedure))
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

test("so do the routes for factors, devices and the address, taken in a user's order", async () => {
  const { serve, newUser, mailedCode, mails } = await withFactors({
    backUrl: "http://app.example.com",
    oidc: { work: (await issuerStandIn()).options },
  });
  const api = await serve();
  const { body: document } = await api.get("/openapi.json");
  const { paths, components } = document;
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const ajv = addFormats(new Ajv2020({ strict: false }));
  const worked = new Set();
  let token;

  /** First as nobody and with nothing, and then in earnest. */
  async function call(route, body, id = "") {
    const [method, path] = route.split(" ");
    let reply;
    for (const request of [{}, { token, body }]) {
      reply = await api.call(method.toUpperCase(), path.replace(/:\w+/, id), request);
      const described = paths[path.replace(/:(\w+)/, "{$1}")][method].responses[reply.status];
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
  ({ token } = await newUser({ rol: "admin" }));
  await call("get /admin/users/:id/security", undefined, usuario.id);
  await call("delete /admin/users/:id/second-factor", undefined, usuario.id);
  expect(worked).toEqual(new Set(SECURITY_ROUTES.map(({ method, path }) => `${method} ${path}`)));
});
