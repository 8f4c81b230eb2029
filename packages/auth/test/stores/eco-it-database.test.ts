import * as bcrypt from "@node-rs/bcrypt";
import { Schema, Types } from "mongoose";
import { describe, expect, test } from "vitest";
import { errorOf, library, NEW_PASSWORD, outcome, PASSWORD } from "../../../../test-support/library.ts";
import { hasMongo, mongoDatabase } from "../../../../test-support/stores.ts";
import { openMongoStore } from "../../src/mongo.ts";

/** A database as Eco-It's app fills it: through a mongoose model, with its defaults and its own fields. */
async function ecoItDatabase(options) {
  const { connection } = await mongoDatabase();
  const User = connection.model(
    "User",
    new Schema(
      {
        ...{ nombre: String, apellido: String, telefono: String, edad: Number, password: String },
        email: { type: String, unique: true },
        perfilCompleto: { type: Boolean, default: true },
        authProvider: { type: String, default: "local" },
        googleId: { type: String, default: null },
        rol: { type: String, default: "user" },
        status: { type: String, default: "active" },
        banHasta: { type: Date, default: null },
        banReason: { type: String, default: null },
        ...{ puntos: Number, puntosFavoritos: [Schema.ObjectId], ultimaConexion: Date, resetPasswordToken: String },
      },
      { timestamps: true },
    ),
  );
  await User.init();
  const password = await bcrypt.hash(PASSWORD, 4);
  const ownFields = {
    puntos: 40,
    puntosFavoritos: [new Types.ObjectId()],
    ultimaConexion: new Date(5),
    resetPasswordToken: "reset-secret",
  };
  await User.create([
    { email: "root@example.com", nombre: "Root", password, rol: "superadmin" },
    { email: "ana@example.com", nombre: "Ána", password, ...ownFields },
    { email: "luis@example.com", nombre: "Luis", authProvider: "google", googleId: "108" },
  ]);
  const oldIds = [1, 2, 3].map((second) => Types.ObjectId.createFromTime(1_600_000_000 + second));
  await User.collection.insertMany(
    oldIds.map((_id, n) => ({ _id, email: `old${n}@example.com`, password, telefono: 300, edad: "28" })),
  );

  const context = await library({ store: await openMongoStore(connection), ...options });
  return {
    ...context,
    User,
    connection,
    password,
    ownFields,
    admin: (await context.signIn("root@example.com")).caller.admin,
  };
}

describe.skipIf(!hasMongo)("an existing Eco-It database", () => {
  test("old documents that lack fields sign in, page and can be banned", async () => {
    const { admin, signIn } = await ecoItDatabase();
    const old = await signIn("old0@example.com");
    expect(old).toMatchObject({
      rol: "user",
      status: "active",
      nombre: null,
      telefono: "300",
      edad: 28,
      createdAt: "2020-09-13T12:26:41.000Z",
    });

    const emails = [];
    for (let cursor = null, page = 0; page < 6; page++) {
      const { usuarios, nextCursor } = await admin.users.list({ limit: 1, cursor });
      emails.push(usuarios[0].email);
      cursor = nextCursor;
    }
    expect(new Set(emails).size).toBe(6);
    expect(emails.slice(3)).toEqual(["old2@example.com", "old1@example.com", "old0@example.com"]);
    expect(await admin.users.list({ rol: "user", status: "active" })).toMatchObject({
      total: 5,
      usuarios: { length: 5 },
    });

    await admin.users.ban({ id: old.id });
    expect(await outcome(old.caller.user.profile())).toBe("USER_BANNED");
  });

  test("our writes leave that app's fields alone, and no reply shows them", async () => {
    const { User, admin, ownFields, signIn } = await ecoItDatabase();
    const ana = await signIn("ana@example.com");
    await ana.caller.user.update({ nombre: "Inés" });
    await ana.caller.auth.logout();
    for (const action of ["ban", "unban", "setRole", "logout"]) await admin.users[action]({ id: ana.id, rol: "admin" });
    expect(await User.findById(ana.id).lean()).toMatchObject({ ...ownFields, nombre: "Inés", rol: "admin" });
    expect(JSON.stringify([ana.token, await admin.users.list()])).not.toMatch(/reset|puntos/i);
  });

  test("what that app writes while we run is found, and its bans hold", async () => {
    const { User, admin, password, signIn } = await ecoItDatabase();
    await User.create({ email: "new@example.com", nombre: "Íñigo", password });
    expect((await admin.users.list({ q: "inigo" })).total).toBe(1);
    const { caller, id } = await signIn("new@example.com");
    await User.updateOne({ _id: id }, { status: "banned", banReason: "spam" });
    expect((await errorOf(caller.user.profile())).ban).toEqual({
      banReason: "spam",
      banHasta: "9999-12-31T23:59:59.999Z",
    });
  });

  test("in bcrypt mode that app can still read every password", async () => {
    const { User, password, signIn, newUser } = await ecoItDatabase({ passwordHash: "bcrypt" });
    const ana = await signIn("ana@example.com");
    expect((await User.findById(ana.id)).password).toBe(password);
    await ana.caller.user.changePassword({ passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD });
    expect(await bcrypt.verify(NEW_PASSWORD, (await User.findById(ana.id)).password)).toBe(true);
    expect(await bcrypt.verify(PASSWORD, (await User.findById((await newUser()).id)).password)).toBe(true);
  });

  test("a shared connection gets no model of ours, stays open, and gains only auth_ collections", async () => {
    const { connection, store } = await ecoItDatabase();
    await store.close();
    expect([connection.readyState, connection.modelNames()]).toEqual([1, ["User"]]);
    const names = (await connection.listCollections()).map(({ name }) => name);
    expect(names.filter((name) => !name.startsWith("auth_"))).toEqual(["users"]);
  });
});
