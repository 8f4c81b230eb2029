import { mongo } from "mongoose";
import { toPage } from "../../base/paging.ts";
import { teamNameKey } from "../../parts/teams/name.ts";
import { OWNER } from "../../parts/teams/roles.ts";
import type { MemberChange, Team, TeamRecord, TeamStore } from "../../parts/teams/team-store.ts";
import type { Membership } from "../../parts/users/standing.ts";
import type { Database } from "./database.ts";
import { afterPosition, NEWEST_FIRST, positionOf } from "./paging.ts";
import { restoreMembers } from "./restore-members.ts";
import type { TeamDocument } from "./team-documents.ts";
import { asRead, isMemberOf, teamsIn, toEntry, toTeamDocument } from "./team-documents.ts";
import { TeamLocks } from "./team-locks.ts";
import type { UserDocument, UserShape } from "./user-documents.ts";
import { hasIdIn, hasTeamsVersion } from "./user-documents.ts";

/** Few enough for one write to meet the store's deadline on a busy server too. */
const MEMBERS_PER_REMOVAL = 500;

const IS_LIVE = { isEnding: { $exists: false } };
const projection = { name: 1, createdAt: 1 };

function toTeam({ _id, name, createdAt }: TeamDocument): Team {
  return { id: _id.toHexString(), name, createdAt };
}

function toRecord(team: TeamDocument): TeamRecord {
  const { version, invitations, isEnding, endedBy } = team;
  return { ...toTeam(team), version, invitations, isEnding, endedBy };
}

/** Replaces one entry of the user's list and leaves the rest, from which a team's deletion may be removing another. */
function memberUpdate(teamId: mongo.ObjectId, membership: Membership | null): mongo.Document[] {
  const others = { $filter: { input: { $ifNull: ["$authTeams", []] }, cond: { $ne: ["$$this.teamId", teamId] } } };
  const authTeams = { $concatArrays: [others, { $literal: membership ? [toEntry(membership)] : [] }] };
  return [{ $set: { authTeams, authTeamsVersion: { $add: [{ $ifNull: ["$authTeamsVersion", 0] }, 1] } } }];
}

export function mongoTeams(database: Database, shape: UserShape): TeamStore {
  const locks = new TeamLocks(database);

  function findTeams(filter: mongo.Document, options: mongo.FindOptions): Promise<TeamDocument[]> {
    return database.read((handles, signal) =>
      teamsIn(handles)
        .find(filter, { ...options, signal })
        .toArray(),
    );
  }

  function findUsers(filter: mongo.Document, options: mongo.FindOptions): Promise<UserDocument[]> {
    return database.read(({ users }, signal) => users.find(filter, { ...options, signal }).toArray());
  }

  async function updateAsRead(team: TeamRecord, $set: Partial<TeamDocument>): Promise<boolean> {
    const { matchedCount } = await database.write((handles) =>
      teamsIn(handles).updateOne(asRead(team), { $set, $inc: { version: 1 } }),
    );
    return matchedCount === 1;
  }

  async function writeMember(
    locked: TeamDocument,
    { userId, teamsVersion, membership }: MemberChange,
  ): Promise<boolean> {
    const { matchedCount } = await database.write(({ users }) =>
      users.updateOne({ ...hasIdIn([userId]), ...hasTeamsVersion(teamsVersion) }, memberUpdate(locked._id, membership)),
    );
    await locks.unlock(locked, matchedCount === 1);
    return matchedCount === 1;
  }

  async function removeMembers(teamId: mongo.ObjectId, filter: mongo.Document): Promise<void> {
    const removal: mongo.Document = { $pull: { authTeams: { teamId } } };
    for (;;) {
      const some = await findUsers(filter, { projection: { _id: 1 }, limit: MEMBERS_PER_REMOVAL });
      if (some.length === 0) return;
      await database.write(({ users }) => users.updateMany({ _id: { $in: some.map((user) => user._id) } }, removal));
    }
  }

  /** The owners go last, so after a crash the members who are left still have an owner. */
  async function finishDeleting(_id: mongo.ObjectId): Promise<boolean> {
    await removeMembers(_id, { ...isMemberOf(_id), $nor: [isMemberOf(_id, { role: OWNER })] });
    await removeMembers(_id, isMemberOf(_id));
    return (await database.write((handles) => teamsIn(handles).deleteOne({ _id }))).deletedCount === 1;
  }

  return {
    async find(id) {
      const team = await locks.readUnlocked(new mongo.ObjectId(id));
      return team && toRecord(team);
    },

    findMany: async (ids) => (await findTeams(hasIdIn(ids), { projection })).map(toTeam),

    async list(start, { limit, after }) {
      const named = start && { nameKey: { $gte: start, $lte: `${start}\u{10FFFF}` } };
      const filter = { ...IS_LIVE, ...named, ...afterPosition(after) };
      return toPage(
        await findTeams(filter, { projection, sort: NEWEST_FIRST, limit: limit + 1 }),
        limit,
        toTeam,
        positionOf,
      );
    },

    async members(teamId, { role, hasKeys }, limit, afterUserId) {
      const filter = {
        ...isMemberOf(new mongo.ObjectId(teamId), role ? { role } : undefined),
        ...(hasKeys && { authKeys: { $exists: true } }),
        ...(afterUserId && { _id: { $lt: new mongo.ObjectId(afterUserId) } }),
      };
      const found = await findUsers(filter, { projection: shape.standing, sort: { _id: -1 }, limit });
      return found.map(shape.toStanding).map((standing) => ({
        ...standing,
        memberships: standing.memberships.filter((membership) => membership.teamId === teamId),
      }));
    },

    async create(team, owner) {
      const write = { userId: owner.userId, role: OWNER, mayEmpty: true };
      const locked: TeamDocument = { ...toTeamDocument(team, 1), write, isBusy: true };
      await database.write((handles) => teamsIn(handles).insertOne(locked));
      return writeMember(locked, owner);
    },

    async change(team, { name, invitations, member }) {
      if (!member)
        return updateAsRead(team, {
          ...(name && { name, nameKey: teamNameKey(name) }),
          ...(invitations && { invitations }),
        });
      const write = {
        userId: member.userId,
        role: member.membership?.role ?? null,
        ...(invitations && { invitations }),
      };
      const locked = await locks.lock(team, write);
      return locked !== null && writeMember(locked, member);
    },

    async delete(team, { id, email, ip }) {
      const hasBegun =
        team.isEnding ||
        (await updateAsRead(team, { isEnding: true, endedBy: { id, email, ip }, isBusy: true, invitations: [] }));
      return hasBegun && finishDeleting(new mongo.ObjectId(team.id));
    },

    restore: (members) => restoreMembers(database, members),

    async tidy() {
      const ending: TeamRecord[] = [];
      for (const { _id } of await findTeams({ isBusy: true }, { projection: { _id: 1 } })) {
        const team = await locks.readUnlocked(_id);
        if (team?.isEnding) ending.push(toRecord(team));
      }
      return ending;
    },
  };
}
