import { expect, test } from "vitest";
import { outcome } from "../../../../test-support/library.ts";
import { describeEachStore, WAYS_TO_POSTGRES } from "../../../../test-support/stores.ts";
import { withTeams } from "../../../../test-support/teams.ts";

function hostTables(kind) {
  test("blocks a deletion of the team or of its only member, which then changes nothing", async () => {
    const { auth, place, events, team, rolesIn } = await withTeams({ kind });
    const { query, schema } = place;
    for (const [n, rule] of ["", "DEFERRABLE INITIALLY DEFERRED", "ON DELETE SET NULL"].entries()) {
      const [teamId, owner] = await team();
      await query(`CREATE TABLE ${schema}.posts${n} (team text NOT NULL REFERENCES ${schema}.teams (id) ${rule})`);
      await query(`INSERT INTO ${schema}.posts${n} VALUES ($1)`, [teamId]);
      await owner.teams.update({ teamId, name: "Initech" });
      expect(await query(`SELECT id, name FROM ${schema}.posts${n} JOIN ${schema}.teams ON id = team`)).toEqual([
        { id: teamId, name: "Initech" },
      ]);

      events.length = 0;
      expect(await outcome(owner.teams.delete({ teamId })), rule).toBe("STILL_REFERENCED");
      expect(await outcome(owner.caller.user.delete()), rule).toBe("STILL_REFERENCED");
      expect([await rolesIn(teamId), events]).toEqual([{ [owner.id]: "owner" }, []]);
      await query(`DELETE FROM ${schema}.posts${n}`);
      await owner.caller.user.delete();
      expect(await auth.teams.get(teamId)).toBeNull();
    }
  });

  test("that cascades takes the host's rows along, also those that refer to the only member", async () => {
    const { place, team } = await withTeams({ kind });
    const { query, schema } = place;
    const [[teamId, ana], [otherId, bea]] = [await team(), await team()];
    await query(`CREATE TABLE ${schema}.posts (team text REFERENCES ${schema}.teams ON DELETE CASCADE,
      author text REFERENCES ${schema}.users)`);
    await query(`INSERT INTO ${schema}.posts VALUES ($1, $2), ($3, $4)`, [teamId, ana.id, otherId, bea.id]);
    await ana.teams.delete({ teamId });
    await bea.caller.user.delete();
    expect(await query(`SELECT team FROM ${schema}.posts UNION SELECT team_id FROM ${schema}.memberships`)).toEqual([]);
  });

  test("to a user whom the store keeps leaves their team in place", async () => {
    const { auth, store, place, team, rolesIn } = await withTeams({ kind });
    const [[teamId, ana], [otherId, root]] = [await team(), await team()];
    await place.query(`CREATE TABLE ${place.schema}.posts (author text REFERENCES ${place.schema}.users)`);
    await place.query(`INSERT INTO ${place.schema}.posts VALUES ($1)`, [ana.id]);
    await store.users.update(root.id, { rol: "superadmin" });
    expect(await outcome(auth.users.delete(ana.id))).toBe("STILL_REFERENCED");
    expect(await outcome(auth.users.delete(root.id))).toBe("LAST_SUPERADMIN");
    expect([await rolesIn(teamId), await rolesIn(otherId)]).toEqual([{ [ana.id]: "owner" }, { [root.id]: "owner" }]);
  });
}

describeEachStore("a host's foreign key", hostTables, WAYS_TO_POSTGRES);
