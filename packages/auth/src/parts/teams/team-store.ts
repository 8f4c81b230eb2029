import type { Page, PageRequest } from "../../base/paging.ts";
import type { Author } from "../audit/record.ts";
import type { Membership, Standing } from "../users/standing.ts";

export interface Team {
  id: string;
  name: string;
  createdAt: Date;
}

export interface Invitation {
  id: string;
  /** In the one spelling of `addressKey`. */
  email: string;
  role: string;
  secretHash: string;
  expiresAt: string;
  senderId: string;
  /** The membership that the sender had. A sender who leaves and comes back has another. */
  senderMembershipId: string;
}

/** A team as it is read for a change. */
export interface TeamRecord extends Team {
  /** Each change to the team, its members or its invitations raises it. It is 0 only in a team as an import left it. */
  version: number;
  invitations: Invitation[];
  /** Its deletion has begun and was interrupted. Nothing but a deletion may follow. */
  isEnding?: boolean;
  /** Who began that deletion. */
  endedBy?: Author;
}

export interface MemberChange {
  userId: string;
  /** The user's `teamsVersion`, as it was read. */
  teamsVersion: number;
  /** Null removes the member. */
  membership: Membership | null;
}

/** A change has a `name` or a `member`, and never both. */
export interface TeamChange {
  name?: string;
  invitations?: Invitation[];
  member?: MemberChange;
}

export interface MemberFilter {
  role?: string;
  /** Leaves out the members who have no API key at all. */
  hasKeys?: true;
}

export interface RestoredMember {
  userId: string;
  team: Team;
  membership: Membership;
}

/**
 * A write takes the team as `find` gave it, and returns false, having done nothing, if the team or the member that it
 * names has changed since. So whatever was read of a team's members after `find` still holds at the moment of the write.
 */
export interface TeamStore {
  find(id: string): Promise<TeamRecord | null>;
  /** One query. Unknown ids are left out. */
  findMany(ids: string[]): Promise<Team[]>;
  /** With `start`, the teams whose name starts with that search key. */
  list(start: string | undefined, page: PageRequest): Promise<Page<Team>>;
  /** By descending user id, which puts the newest accounts first. Each has this team's membership alone. */
  members(teamId: string, filter: MemberFilter, limit: number, afterUserId?: string): Promise<Standing[]>;

  create(team: Team, owner: MemberChange): Promise<boolean>;
  change(team: TeamRecord, change: TeamChange): Promise<boolean>;
  /**
   * Its memberships go with it. Of several calls for one team, only the one that completes the deletion returns true.
   * It rejects with `STILL_REFERENCED` when a host's foreign key forbids it.
   */
  delete(team: TeamRecord, by: Author): Promise<boolean>;

  /**
   * For an import: adds the teams and memberships that are missing. A membership is left out when both its team and its
   * user's memberships have been changed here, since that may have been its removal.
   */
  restore(members: RestoredMember[]): Promise<void>;
  /** Finishes or undoes the writes to members that a crash interrupted. Returns the teams whose deletion is unfinished. */
  tidy(): Promise<TeamRecord[]>;
}
