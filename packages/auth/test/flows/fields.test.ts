import { Types } from "mongoose";
import { expect, test } from "vitest";
import { z } from "zod";
import { codeIn, errorOf, library, outcome, PASSWORD, SECRET } from "../../../../test-support/library.ts";
import { tally } from "../../../../test-support/scratch.ts";
import { describeEachStore, hasMongo, storePlace } from "../../../../test-support/stores.ts";
import { createAuth } from "../../src/index.ts";

const fields = {
  bio: { schema: z.string().trim(), writtenBy: "user" },
  prefs: { schema: z.any(), default: { tags: [] }, writtenBy: "user" },
  plan: { schema: z.enum(["free", "pro"]), default: "free", writtenBy: "admin" },
  credits: { schema: z.int(), default: 0 },
};
const ALL = { bio: " hola ", plan: "pro", credits: 9, fields: { credits: 9 }, rol: "user" };

describeEachStore("fields", (kind) => {
  test("are written only by those who may, and show wherever a user does", async () => {
    const { auth, anonymous, mails, newUser, serve } = await library({ kind, fields });
    const account = { nombre: "Ana", email: "ana@example.com", password: PASSWORD };
    await anonymous.auth.signUp.start({ ...account, ...ALL });
    const { usuario, token } = await anonymous.auth.signUp.verify({ ...account, codigo: codeIn(mails[0]) });
    const { id } = usuario;
    expect(usuario).toMatchObject({ bio: "hola", prefs: { tags: [] }, plan: "free", credits: 0 });

    const api = await serve((app) =>
      app.use("/api", auth.router).get("/api/own", auth.verificarToken, (req, res) => res.json(req.usuario)),
    );
    const { body } = await api.call("PUT", "/user/perfil", { token, body: { ...ALL, bio: "adiós" } });
    expect(body.data).toMatchObject({ bio: "adiós", plan: "free", credits: 0 });
    const { users } = (await newUser({ rol: "admin" })).caller.admin;
    expect(await users.update({ id, ...ALL })).toMatchObject({ bio: "hola", plan: "pro", credits: 0 });
    expect(await users.create({ ...account, ...ALL, email: "eva@example.com" })).toMatchObject({
      plan: "pro",
      credits: 0,
    });
    const latest = await auth.users.update(id, { credits: 9 });
    expect(latest).toMatchObject({ bio: "hola", plan: "pro", credits: 9 });
    expect([
      (await api.get("/own", { token })).body,
      await auth.authenticate(token),
      ...(await users.list({ q: "ana@" })).usuarios,
    ]).toEqual(Array(3).fill(latest));
  });

  test("refuse a value that does not fit or cannot be stored, and change nothing", async () => {
    const { caller } = await (await library({ kind, fields })).newUser();
    const before = await caller.user.profile();
    for (const [campo, value, codigo] of [
      ["bio", 7, "INVALID"],
      ["bio", null, "INVALID"],
      ["bio", "ñ".repeat(4200), "TOO_LARGE"],
      ...[new Date(), Number.NaN, { $gt: 1 }, { a: [{ "\0": 1 }] }, { _bsontype: "x" }, "\ud800"].map((odd) => [
        "prefs",
        odd,
        "WRONG_TYPE",
      ]),
    ]) {
      expect((await errorOf(caller.user.update({ nombre: "Eva", [campo]: value }))).errores).toMatchObject([
        { campo, codigo },
      ]);
    }
    expect(await caller.user.profile()).toEqual(before);
    const prefs = { "a.b": ["$nombre", null, 1.5] };
    expect((await caller.user.update({ prefs })).prefs).toEqual(prefs);
  });

  test("written at once on two instances are all kept, and never pass 8 kB together", async () => {
    const place = await storePlace(kind);
    const [a, b] = [
      await library({ store: await place.open(), fields }),
      await library({ store: await place.open(), fields }),
    ];
    for (let round = 0; round < 5; round++) {
      const { id } = await a.newUser();
      const large = "x".repeat(5000);
      await Promise.all([a.auth.users.update(id, { plan: "pro" }), b.auth.users.update(id, { credits: 1 })]);
      const outcomes = await Promise.all(
        [a.auth.users.update(id, { bio: large }), b.auth.users.update(id, { prefs: large })].map(outcome),
      );
      expect([tally(outcomes), await a.auth.users.get(id)]).toMatchObject([
        { ok: 1, VALIDATION: 1 },
        { plan: "pro", credits: 1 },
      ]);
    }
  });

  test("outlast an instance that lacks them, and show their default where a new schema refuses them", async () => {
    const place = await storePlace(kind);
    const open = async (options) => (await library({ store: await place.open(), ...options })).auth;
    const first = await open({ fields });
    const { id } = await first.createUser({
      nombre: "Ana",
      email: "ana@example.com",
      password: PASSWORD,
      plan: "pro",
      bio: "x",
      credits: 3,
    });
    expect(await (await open()).users.update(id, { nombre: "Eva", plan: "free" })).not.toHaveProperty("plan");
    const throwing = { "~standard": { validate: () => JSON.parse("{") } };
    const stricter = await open({
      fields: {
        plan: { schema: z.literal("team"), default: "team" },
        bio: { schema: throwing },
        credits: { schema: z.int().refine(async () => true) },
      },
    });
    expect(await stricter.users.update(id, { credits: 4 })).toMatchObject({ plan: "team", bio: null, credits: 4 });
    expect(await outcome(stricter.users.update(id, { bio: "y" }))).toBe("INTERNAL");
    expect(await first.users.get(id)).toMatchObject({ nombre: "Eva", plan: "pro", bio: "x", credits: 4 });
  });
});

test.skipIf(!hasMongo)(
  "on MongoDB a field is a key of the document, which the guard reads in its one query",
  async () => {
    const place = await storePlace("MongoDB");
    const { auth, newUser } = await library({
      store: await place.open(),
      fields: { puntos: { schema: z.number() }, favoritos: { schema: z.array(z.string()) } },
    });
    const { id, token } = await newUser({ puntos: 40 });
    const { db } = place.connection;
    const favorite = new Types.ObjectId();
    expect(await db.collection("users").findOneAndUpdate({}, { $set: { favoritos: [favorite] } })).toMatchObject({
      puntos: 40,
    });
    await auth.users.update(id, { puntos: 41 });
    await auth.close();
    await db.command({ profile: 2 });
    expect(await auth.authenticate(token)).toMatchObject({ puntos: 41, favoritos: [String(favorite)] });
    await db.command({ profile: 0 });
    expect(await db.collection("system.profile").countDocuments({ op: "query" })).toBe(1);
  },
);

test("what the host does to a shown value stays with that copy", async () => {
  const { auth, newUser } = await library({ fields });
  const { id } = await newUser();
  (await auth.users.get(id)).prefs.tags.push("x");
  expect((await auth.users.get(id)).prefs).toEqual({ tags: [] });
});

test("OpenAPI and the config describe the fields", async () => {
  const { anonymous, serve } = await library({ fields });
  const { paths } = (await (await serve()).get("/openapi.json")).body;
  const keysOf = ({ requestBody }) => Object.keys(requestBody.content["application/json"].schema.properties).slice(4);
  expect([keysOf(paths["/user/perfil"].put), keysOf(paths["/admin/users/{id}"].patch)]).toEqual([
    ["bio", "prefs"],
    ["bio", "prefs", "plan"],
  ]);
  expect(
    paths["/user/perfil"].get.responses[200].content["application/json"].schema.properties.data.properties.plan.enum,
  ).toEqual(["free", "pro"]);
  expect((await anonymous.auth.config()).fields.map(({ type, choices }) => choices ?? type)).toEqual([
    "string",
    "json",
    ["free", "pro"],
    "number",
  ]);
});

test.each([
  ...[
    "rol",
    "tokenVersion",
    "updatedAt",
    "constructor",
    "password",
    "resetPasswordToken",
    "totpSecret",
    "Plan",
    "my_plan",
  ].map((name) => [{ fields: { [name]: fields.bio } }, `fields.${name}`]),
  [{ fields: { plan: z.string() } }, "fields.plan.schema"],
  [{ fields: { plan: { ...fields.plan, default: "gold" } } }, "fields.plan.default"],
  [{ fields: { plan: { ...fields.plan, writtenBy: "me" } } }, "fields.plan.writtenBy"],
  [{ locale: "fr" }, "locale"],
  [{ appName: "a\r\nBcc: x" }, "appName"],
  [{ features: ["invites"] }, "features.0"],
  [{ signUp: false }, "signUp"],
  [{ signUpDomains: ["@acme.example"] }, "signUpDomains.0"],
  [{ onEvent: {} }, "onEvent"],
  [{ mailer: () => {} }, "mailer"],
  [{ logger: {} }, "logger"],
])("a bad option (%#) stops createAuth by name", async (options, name) => {
  const { store } = await library();
  expect(() => createAuth({ secret: SECRET, store, ...options })).toThrow(`${name}: expected`);
});

test("a check that rejects fails a write, and shows the default on a read", async () => {
  let isDown = false;
  const schema = z.string().refine(async () => !isDown || Promise.reject(new Error("down")));
  const { auth, newUser } = await library({ fields: { team: { schema } } });
  const { id, token } = await newUser({ team: "red" });
  isDown = true;
  expect(await outcome(auth.users.update(id, { team: "blue" }))).toBe("INTERNAL");
  expect((await auth.authenticate(token)).team).toBe(null);
});

test.skipIf(!hasMongo)(
  "another app's object, with its keys in any order, blocks no write to another field",
  async () => {
    const place = await storePlace("MongoDB");
    const { auth, newUser } = await library({ store: await place.open(), fields });
    const { id } = await newUser();
    const prefs = new Map([
      ["2025", 1],
      ["2024", 2],
    ]);
    await place.connection.db.collection("users").updateOne({}, { $set: { prefs } });
    expect(await auth.users.update(id, { credits: 1 })).toMatchObject({ credits: 1, prefs: { 2024: 2, 2025: 1 } });
    expect((await auth.users.update(id, { bio: "x", prefs: 1, plan: "pro", credits: 2 })).credits).toBe(2);
  },
);
