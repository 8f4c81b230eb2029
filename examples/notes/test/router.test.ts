import { openSqliteStore } from "@eco-it/auth/sqlite";
import { expect, onTestFinished, test } from "vitest";
import { createNotesAuth } from "../src/server/auth.ts";
import { Notes } from "../src/server/notes.ts";
import { FREE_NOTES, router } from "../src/server/router.ts";

async function team() {
  const notes = new Notes(":memory:");
  const auth = createNotesAuth(notes, { secret: "x".repeat(32), store: await openSqliteStore(":memory:") });
  onTestFinished(() => auth.close());

  async function join(nombre, fields) {
    const account = { nombre, email: `${nombre}@example.com`, password: "a long enough password" };
    const { id } = await auth.createUser({ ...account, ...fields });
    const { token } = await auth.createCaller().auth.login(account);
    return { id, app: router.createCaller({ ...auth.createContext({ token }), users: auth.users, notes }) };
  }
  return { auth, join };
}

test("the plan limits a user's notes, which leave with them", async () => {
  const { auth, join } = await team();
  const [ana, eva] = [await join("Ana"), await join("Eva")];
  for (let n = 1; n < FREE_NOTES; n++) await ana.app.add("note");
  await expect(ana.app.add("one more")).rejects.toThrow("free plan");
  await auth.users.update(ana.id, { plan: "pro" });
  await ana.app.add("one more");
  await auth.users.delete(ana.id);
  expect(await eva.app.list()).toMatchObject([{ author: "Eva", text: "Joined the team." }]);
});

test("only a moderator bans, never an admin, and the ban ends a subscription", async () => {
  const { join } = await team();
  const [ana, mod, admin] = [
    await join("Ana"),
    await join("Mod", { isModerator: true }),
    await join("Root", { rol: "admin" }),
  ];
  await expect(ana.app.ban({ userId: mod.id, reason: "" })).rejects.toThrow("Only moderators");
  await expect(mod.app.ban({ userId: admin.id, reason: "" })).rejects.toMatchObject({ code: "FORBIDDEN" });
  const ended = expect((await ana.app.changes()).next()).rejects.toThrow("User banned");
  await mod.app.ban({ userId: ana.id, reason: "spam" });
  await ended;
});
