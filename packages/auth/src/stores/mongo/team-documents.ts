import { mongo } from "mongoose";
import type { Author } from "../../parts/audit/record.ts";
import { teamNameKey } from "../../parts/teams/name.ts";
import type { Invitation, Team } from "../../parts/teams/team-store.ts";
import type { Membership } from "../../parts/users/standing.ts";
import type { Handles } from "./database.ts";
import { COLLECTIONS } from "./database.ts";
import type { MembershipEntry } from "./user-documents.ts";

/** A write to one member's document that is under way, or that a crash interrupted. */
export interface MemberWrite {
  userId: string;
  /** The role that the user has once the write has happened. Null when they are then no member. */
  role: string | null;
  /** The team gets these invitations if the write happens. */
  invitations?: Invitation[];
  /** The team may be left with no member, and is then deleted. */
  mayEmpty?: boolean;
}

export interface TeamDocument {
  _id: mongo.ObjectId;
  name: string;
  nameKey: string;
  createdAt: Date;
  version: number;
  invitations: Invitation[];
  /** Set together with `write` or `isEnding`, so that one index finds both. */
  isBusy?: true;
  write?: MemberWrite;
  isEnding?: true;
  endedBy?: Author;
}

export function teamsIn({ db }: Handles): mongo.Collection<TeamDocument> {
  return db.collection(COLLECTIONS.teams);
}

export function asRead({ id, version }: { id: string; version: number }): mongo.Filter<TeamDocument> {
  return { _id: new mongo.ObjectId(id), version };
}

/** The first condition is for the planner, which uses a partial index only when a query plainly implies its filter. */
export function isMemberOf(teamId: mongo.ObjectId, entry?: mongo.Document): mongo.Document {
  if (!entry) return { "authTeams.teamId": teamId };
  return { "authTeams.teamId": { $exists: true }, authTeams: { $elemMatch: { teamId, ...entry } } };
}

export function toTeamDocument({ id, name, createdAt }: Team, version: number): TeamDocument {
  return { _id: new mongo.ObjectId(id), name, nameKey: teamNameKey(name), createdAt, version, invitations: [] };
}

export function toEntry({ id, teamId, role, joinedAt }: Membership): MembershipEntry {
  return { id, teamId: new mongo.ObjectId(teamId), role, joinedAt };
}
