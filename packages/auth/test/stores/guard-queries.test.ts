import { mongo } from "mongoose";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { library } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

/** Returns what counts the driver's queries for users or memberships from now on. */
function countQueries(kind) {
  const spy =
    kind === "MongoDB" ? vi.spyOn(mongo.Collection.prototype, "find") : vi.spyOn(pg.Client.prototype, "query");
  onTestFinished(() => spy.mockRestore());
  const textOf = ([query], n) => (kind === "MongoDB" ? spy.mock.contexts[n].collectionName : (query.text ?? query));
  return () => spy.mock.calls.map(textOf).filter((text) => /users|memberships|teams/.test(text)).length;
}

describeEachStore(
  "the guard",
  (kind) => {
    test("sends one query for a team's key, and one for an impersonation in a team", async () => {
      const work = [];
      const teams = { roles: { editor: ["entries:write"] } };
      const { auth, newUser } = await library({ kind, teams, waitUntil: (task) => work.push(task) });
      const [admin, ana] = [await newUser({ rol: "admin" }), await newUser()];
      const { id: teamId } = await auth.teams.create({ name: "Acme", ownerId: ana.id });
      const { secret } = await auth.keys.create(ana.id, { name: "CI", teamId, scopes: teams.roles.editor });
      const { token } = await admin.caller.admin.users.impersonate({ id: ana.id, reason: "Support" });
      const need = { teamId, permission: "entries:write" };
      // The first use of a key is recorded in the background.
      await auth.authorize(secret, need);
      await Promise.all(work);

      const queries = countQueries(kind);
      await auth.authorize(secret, need);
      expect(queries()).toBe(1);
      await auth.authorize(token, need);
      expect(queries()).toBe(2);
    });
  },
  ["PostgreSQL", "MongoDB"],
);
