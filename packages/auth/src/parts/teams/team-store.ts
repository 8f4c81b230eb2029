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
  /** The address is normalized by `addressKey`. */
  email: string;
  role: string;
  secretHash: string;
  expiresAt: string;
  senderId: string;
  /** This is the sender's membership at the time. A sender who leaves and comes back gets a new membership id. */
  senderMembershipId: string;
}

/** A team as it is read for a change. */
export interface TeamRecord extends Team {
  /**
   * Each change to the team, its members or its invitations raises the version. It is 0 only in an imported team that
   * has not changed since.
   */
  version: number;
  invitations: Invitation[];
  /** True when the team's deletion began and was interrupted. The only change allowed then is to finish deleting. */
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
 * Each write takes the team as `find` returned it. If the team, or the member being changed, has changed since then,
 * the write does nothing and returns false. So whatever was read about the members after `find` still holds at the
 * moment of the write.
 */
export interface TeamStore {
  find(id: string): Promise<TeamRecord | null>;
  /** Reads the teams in one query. Unknown ids are left out. */
  findMany(ids: string[]): Promise<Team[]>;
  /** Lists teams. With `start`, it lists only the teams whose name starts with that search key. */
  list(start: string | undefined, page: PageRequest): Promise<Page<Team>>;
  /** Lists members by descending user id, so the newest accounts come first. Each has only this team's membership. */
  members(teamId: string, filter: MemberFilter, limit: number, afterUserId?: string): Promise<Standing[]>;

  create(team: Team, owner: MemberChange): Promise<boolean>;
  change(team: TeamRecord, change: TeamChange): Promise<boolean>;
  /**
   * Deletes a team with its memberships. Of several calls for one team, only the call that completes the deletion
   * returns true. It rejects with `STILL_REFERENCED` when a foreign key of the host's forbids the deletion.
   */
  delete(team: TeamRecord, by: Author): Promise<boolean>;

  /**
   * Adds the teams and memberships of an import that are missing. A membership is skipped when both its team and its
   * user's memberships have changed in this store, since the member may have been removed on purpose.
   */
  restore(members: RestoredMember[]): Promise<void>;
  /**
   * Finishes or undoes the writes to members that a crash interrupted. Returns the teams whose deletion is unfinished.
   */
  tidy(): Promise<TeamRecord[]>;
}
