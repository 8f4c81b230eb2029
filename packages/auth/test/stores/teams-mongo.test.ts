import { mongo } from "mongoose";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { outcome } from "../../../../test-support/library.ts";
import { times } from "../../../../test-support/scratch.ts";
import { hasMongo } from "../../../../test-support/stores.ts";
import { withTeams } from "../../../../test-support/teams.ts";
import { newId } from "../../src/base/ids.ts";
import { newAccount } from "../../src/parts/users/user.ts";

const WRITES = ["insertOne", "updateOne", "updateMany", "findOneAndUpdate", "findOneAndDelete", "deleteOne"];

/** Returns what runs `action` in place of the nth write to users or teams from now on. It gets that write to send. */
function interceptWrites() {
  let trap;
  for (const method of WRITES) {
    const original = mongo.Collection.prototype[method];
    const spy = vi.spyOn(mongo.Collection.prototype, method).mockImplementation(function (...args) {
      const send = () => original.apply(this, args);
      const isCounted = ["users", "auth_teams"].includes(this.collectionName);
      return trap && isCounted && --trap.left === 0 ? trap.action(send) : send();
    });
    onTestFinished(() => spy.mockRestore());
  }
  return (nth, action) => {
    trap = { left: nth, action };
  };
}

// The store sends nothing after a write has failed, so this leaves what a process that died there would leave.
const crash = () => Promise.reject(new Error("the process ends here"));

/** Each gives the call and the roles that it leaves. Ana has an invitation from the editor. */
const CHANGES = {
  "an acceptance": ({ ana, secret, before }) => ({
    call: (caller) => ana[caller].teams.invitations.accept({ secret }),
    after: { ...before, [ana.id]: "viewer" },
  }),
  "a change of role": ({ teamId, owner, editor, before }) => ({
    call: (caller) => owner[caller].teams.members.setRole({ teamId, userId: editor.id, role: "viewer" }),
    after: { ...before, [editor.id]: "viewer" },
  }),
  "a removal": ({ teamId, owner, editor, partner }) => ({
    call: (caller) => owner[caller].teams.members.remove({ teamId, userId: editor.id }),
    after: { [owner.id]: "owner", [partner.id]: "owner" },
  }),
  "an owner's deletion": ({ owner, editor, partner }) => ({
    call: (caller) => partner[caller].user.delete(),
    after: { [owner.id]: "owner", [editor.id]: "editor" },
  }),
};

describe.skipIf(!hasMongo)("teams on MongoDB", () => {
  const open = () => withTeams({ kind: "MongoDB" });
  const storedTeams = ({ place }, filter) => place.connection.collection("auth_teams").countDocuments(filter);

  test("a crash at any write to a member leaves the state from before or after, and a retry completes it", async () => {
    const world = await open();
    const { team, person, invite, rolesIn } = world;
    const atWrite = interceptWrites();
    const cases = [];
    // The three writes lock the team, change the user and unlock the team.
    for (const [name, plan] of Object.entries(CHANGES))
      for (const nth of [1, 2, 3]) {
        const [[teamId, owner, editor, partner], ana] = [await team("editor", "owner"), await person()];
        const [secret, before] = [await invite(editor, teamId, ana.email), await rolesIn(teamId)];
        const { call, after } = plan({ teamId, owner, editor, partner, ana, secret, before });
        atWrite(nth, crash);
        expect(await outcome(call("caller")), `${name} at write ${nth}`).toBe("UNAVAILABLE");
        expect(await rolesIn(teamId), `${name} at write ${nth}`).toEqual(nth === 3 ? after : before);
        cases.push({ name, nth, teamId, call, after });
      }

    // Together, since each waits a moment for the lock's holder.
    await times(cases.length, async (index) => {
      const { name, nth, teamId, call, after } = cases[index];
      const code = await outcome(call("farCaller"));
      const alreadyDone = ["ok", "INVALID_INVITATION", "NOT_FOUND", "TOKEN_USER_NOT_FOUND"];
      expect(nth === 3 ? alreadyDone : ["ok"], `${name} at write ${nth}`).toContain(code);
      expect(await rolesIn(teamId)).toEqual(after);
      const { invitations } = await world.store.teams.find(teamId);
      expect(invitations).toHaveLength(name === "an owner's deletion" ? 1 : 0);
    });
    expect(await storedTeams(world, { isBusy: true })).toBe(0);
  });

  test("a crash in a creation or in the only member's deletion leaves no empty team after the sweep", async () => {
    const world = await open();
    const { far, team, person, rolesIn } = world;
    const atWrite = interceptWrites();
    const [ana, loners] = [await person(), []];
    for (const nth of [1, 2, 3]) {
      atWrite(nth, crash);
      expect(await outcome(ana.teams.create({ name: `Write ${nth}` }))).toBe("UNAVAILABLE");
      const [teamId, loner] = await team();
      atWrite(nth, crash);
      expect(await outcome(loner.caller.user.delete())).toBe("UNAVAILABLE");
      expect(await rolesIn(teamId)).toEqual(nth === 3 ? {} : { [loner.id]: "owner" });
      loners.push(loner);
    }
    expect((await ana.far.list()).teams).toMatchObject([{ name: "Write 3", role: "owner" }]);
    await Promise.all([far.auth.runJobs(), ...loners.slice(0, 2).map(({ farCaller }) => farCaller.user.delete())]);
    expect([await storedTeams(world), await storedTeams(world, { isBusy: true })]).toEqual([1, 0]);
  });

  test("a deletion that crashed keeps an owner, and whatever completes it announces it once", async () => {
    const { auth, far, events, team, person, invite, rolesIn } = await open();
    const atWrite = interceptWrites();
    const ana = await person();
    const completions = [
      // The four writes mark the team, remove its other members, remove its owners and delete it.
      ...[1, 2, 3, 4].map((nth) => [nth, ({ closer, teamId }) => closer.far.delete({ teamId })]),
      [3, ({ owner, teamId }) => owner.far.delete({ teamId })],
      [2, ({ owner }) => owner.farCaller.user.delete()],
      [2, () => far.auth.runJobs()],
    ];
    for (const [nth, complete] of completions) {
      const [teamId, owner, closer] = await team("closer");
      const secret = await invite(owner, teamId, ana.email);
      atWrite(nth, crash);
      expect(await outcome(closer.teams.delete({ teamId }))).toBe("UNAVAILABLE");
      expect((await rolesIn(teamId))[owner.id]).toBe(nth < 4 ? "owner" : undefined);
      expect(await outcome(ana.far.delete({ teamId }))).toBe("NOT_A_MEMBER");
      if (nth > 1) expect(await outcome(ana.far.invitations.accept({ secret }))).toBe("INVALID_INVITATION");

      await complete({ teamId, owner, closer });
      expect([await auth.teams.get(teamId), await rolesIn(teamId)]).toEqual([null, {}]);
      expect(events.splice(0)).toMatchObject([{ type: "team.deleted", team: { id: teamId } }]);
      const { items } = await far.store.audit.list({ teamId }, { limit: 1 });
      expect(items).toMatchObject([{ event: "team.deleted", actorId: closer.id }]);
    }
  });

  test.each(["leaves", "deletes the account"])(
    "a write that arrives after its lock was broken does nothing: %s",
    async (way) => {
      const { team, rolesIn } = await open();
      const [teamId, ana, bea] = await team("owner", "viewer");
      interceptWrites()(2, async (send) => {
        await bea.far.members.remove({ teamId, userId: bea.id });
        return send();
      });
      const going = way === "leaves" ? ana.teams.members.remove({ teamId, userId: ana.id }) : ana.caller.user.delete();
      expect(await outcome(going)).toBe("LAST_OWNER");
      const roles = await rolesIn(teamId);
      expect([roles[ana.id], roles[bea.id]]).toEqual(["owner", undefined]);
    },
  );

  test("each query for members reads an index in order, and little more than it returns", async () => {
    const { store, place, team } = await open();
    const [teamId] = await team("owner");
    const at = new Date();
    const accounts = await times(600, (n) => newAccount({ email: `${n}@example.com`, createdAt: at }));
    const members = accounts.slice(0, 300).map(({ id }) => id);
    await store.users.insert(accounts);
    const membership = { teamId, role: "viewer", joinedAt: at };
    const stored = await store.teams.find(teamId);
    await store.teams.restore(
      members.map((userId) => ({ userId, team: stored, membership: { ...membership, id: newId(at) } })),
    );

    const find = vi.spyOn(mongo.Collection.prototype, "find");
    onTestFinished(() => find.mockRestore());
    for (const [filter, after, count] of [
      [{}, undefined, 10],
      [{}, members[100], 10],
      [{ role: "owner" }, undefined, 2],
      [{ role: "owner" }, members[100], 2],
      [{ hasKeys: true }, undefined, 0],
    ]) {
      expect(await store.teams.members(teamId, filter, 10, after)).toHaveLength(count);
      const [query, { signal: _, ...options }] = find.mock.lastCall;
      const users = place.connection.db.collection("users");
      const { queryPlanner, executionStats } = await users.find(query, options).explain("executionStats");
      const plan = JSON.stringify(queryPlanner.winningPlan);
      expect(plan).toMatch(/"indexName":"auth_team_/);
      expect(plan).not.toContain('"SORT"');
      expect(executionStats.totalKeysExamined, plan).toBeLessThanOrEqual(count + 2);
    }
  });
});
