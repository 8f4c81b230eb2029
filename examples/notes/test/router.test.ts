import { openSqliteStore } from "@eco-it/auth/sqlite";
import { expect, onTestFinished, test } from "vitest";
import { createNotesAuth } from "../src/server/auth.ts";
import { Notes } from "../src/server/notes.ts";
import { FREE_NOTES, router } from "../src/server/router.ts";

async function team() {
  const notes = new Notes(":memory:");
  const auth = createNotesAuth(notes, { secret: "x".repeat(32), store: await openSqliteStore(":memory:") });
  onTestFinished(() => auth.close());

  const owner = await auth.createUser({
    nombre: "Eva",
    email: "owner@example.com",
    password: "a long enough password",
  });
  const { id: teamId } = await auth.teams.create({ name: "Acme", ownerId: owner.id });
  const appFor = (token) => router.createCaller({ ...auth.createContext({ token }), users: auth.users, notes });

  async function join(nombre, fields, role = "editor") {
    const account = { nombre, email: `${nombre}@example.com`, password: "a long enough password" };
    const { id } = await auth.createUser({ ...account, ...fields });
    await auth.teams.addMember(teamId, id, role);
    return { id, app: appFor((await auth.createCaller().auth.login(account)).token) };
  }
  return { auth, join, teamId, owner };
}

test("the plan limits a user's notes, which leave with them", async () => {
  const { auth, join, teamId } = await team();
  const [ana, luis] = [await join("Ana"), await join("Luis")];
  for (let n = 1; n < FREE_NOTES; n++) await ana.app.add({ teamId, text: "note" });
  await expect(ana.app.add({ teamId, text: "one more" })).rejects.toThrow("free plan");
  await auth.users.update(ana.id, { plan: "pro" });
  await ana.app.add({ teamId, text: "one more" });
  await auth.users.delete(ana.id);
  expect(await luis.app.list({ teamId })).toMatchObject(
    ["Luis", "Eva"].map((author) => ({ author, text: "Joined the team." })),
  );
});

test("a viewer only reads, nobody sees another team's notes, and a removal ends a subscription", async () => {
  const { auth, join, teamId, owner } = await team();
  const ana = await join("Ana", {}, "viewer");
  const other = await auth.teams.create({ name: "Other", ownerId: owner.id });
  await expect(ana.app.add({ teamId, text: "note" })).rejects.toThrow("does not allow");
  await expect(ana.app.list({ teamId: other.id })).rejects.toThrow("not a member");
  const ended = expect((await ana.app.changes({ teamId })).next()).rejects.toThrow("not a member");
  await auth.teams.removeMember(teamId, ana.id);
  await ended;
});

test("only a moderator bans, never an admin, and the ban ends a subscription", async () => {
  const { join, teamId } = await team();
  const [ana, mod, admin] = [
    await join("Ana"),
    await join("Mod", { isModerator: true }),
    await join("Root", { rol: "admin" }),
  ];
  await expect(ana.app.ban({ userId: mod.id, reason: "" })).rejects.toThrow("Only moderators");
  await expect(mod.app.ban({ userId: admin.id, reason: "" })).rejects.toMatchObject({ code: "FORBIDDEN" });
  const ended = expect((await ana.app.changes({ teamId })).next()).rejects.toThrow("User banned");
  await mod.app.ban({ userId: ana.id, reason: "spam" });
  await ended;
});
