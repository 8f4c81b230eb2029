import type { mongo } from "mongoose";
import type { RestoredMember } from "../../parts/teams/team-store.ts";
import type { Database } from "./database.ts";
import { teamsIn, toEntry, toTeamDocument } from "./team-documents.ts";
import type { MembershipEntry } from "./user-documents.ts";
import { hasIdIn } from "./user-documents.ts";

/** Few enough for one write to meet the store's deadline on a busy server. */
const MEMBERS_PER_WRITE = 250;

interface Offer {
  entry: MembershipEntry;
  hasTeamChanged: boolean;
}

/** Creates the teams that are missing, and returns the version of each that is not being deleted. */
async function insertTeams(database: Database, members: RestoredMember[]): Promise<Map<string, number>> {
  const teams = new Map(members.map(({ team }) => [team.id, team]));
  const inserts = [...teams.values()].map((team) => {
    const { _id, ...$setOnInsert } = toTeamDocument(team, 0);
    return { updateOne: { filter: { _id }, update: { $setOnInsert }, upsert: true } };
  });
  await database.write((handles) => teamsIn(handles).bulkWrite(inserts, { ordered: false }));
  const filter = { ...hasIdIn([...teams.keys()]), isEnding: { $exists: false } };
  const stored = await database.read((handles, signal) =>
    teamsIn(handles)
      .find(filter, { projection: { version: 1 }, signal })
      .toArray(),
  );
  return new Map(stored.map(({ _id, version }) => [_id.toHexString(), version]));
}

/** One update gives each user their own entries. A separate update for each user takes several times as long. */
function additions(offers: Map<string, Offer[]>): mongo.Document[] {
  const place = { $indexOfArray: [{ $literal: [...offers.keys()] }, { $toString: "$_id" }] };
  const isMissing = { $not: { $in: ["$$this.entry.teamId", { $ifNull: ["$authTeams.teamId", []] }] } };
  const mayHaveBeenRemoved = { $and: ["$$this.hasTeamChanged", "$authTeamsVersion"] };
  const taken = {
    $filter: {
      input: { $arrayElemAt: [{ $literal: [...offers.values()] }, place] },
      cond: { $and: [isMissing, { $not: mayHaveBeenRemoved }] },
    },
  };
  const entries = { $map: { input: taken, in: "$$this.entry" } };
  return [{ $set: { authTeams: { $concatArrays: [{ $ifNull: ["$authTeams", []] }, entries] } } }];
}

async function restoreSome(database: Database, members: RestoredMember[]): Promise<void> {
  // The users are read before the teams. So a membership that is being removed is either still held, or its team has changed.
  const holders = await database.read(({ users }, signal) =>
    users
      .find(hasIdIn(members.map(({ userId }) => userId)), { projection: { "authTeams.teamId": 1 }, signal })
      .toArray(),
  );
  const held = new Set(
    holders.flatMap(({ _id, authTeams }) => authTeams?.map(({ teamId }) => `${_id} ${teamId}`) ?? []),
  );
  const versions = await insertTeams(database, members);
  const offers = new Map<string, Offer[]>();
  for (const { userId, membership } of members) {
    const version = versions.get(membership.teamId);
    if (version === undefined || held.has(`${userId} ${membership.teamId}`)) continue;
    offers.set(userId, [...(offers.get(userId) ?? []), { entry: toEntry(membership), hasTeamChanged: version > 0 }]);
  }
  if (offers.size > 0)
    await database.write(({ users }) => users.updateMany(hasIdIn([...offers.keys()]), additions(offers)));
}

export async function restoreMembers(database: Database, members: RestoredMember[]): Promise<void> {
  for (let start = 0; start < members.length; start += MEMBERS_PER_WRITE)
    await restoreSome(database, members.slice(start, start + MEMBERS_PER_WRITE));
}
