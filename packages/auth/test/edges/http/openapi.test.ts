import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { codeIn, library, PASSWORD } from "../../../../../test-support/library.ts";
import { ROUTES } from "../../../src/edges/http/routes.ts";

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
    if (procedure._def.type === "subscription") continue;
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
