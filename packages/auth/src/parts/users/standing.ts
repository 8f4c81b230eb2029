import type { ApiKey } from "./api-key.ts";
import type { User } from "./user.ts";

export interface Membership {
  /** A member who leaves and comes back gets a new id, so their earlier keys and invitations do not work again. */
  id: string;
  teamId: string;
  role: string;
  joinedAt: Date;
}

/** A standing is a user with the API keys and memberships that also decide their access. One query reads it all. */
export interface Standing {
  user: User;
  apiKeys: ApiKey[];
  memberships: Membership[];
  /** This version rises when the user joins or leaves a team, or gets another role in a team. */
  teamsVersion: number;
}

export function membershipIn(
  standing: Standing | null | undefined,
  teamId: string | undefined,
): Membership | undefined {
  return standing?.memberships.find((membership) => membership.teamId === teamId);
}

/** A team's key ends for good when its user leaves that team. */
export function isOrphaned(key: ApiKey, standing: Standing): boolean {
  return key.team !== null && membershipIn(standing, key.team.id)?.id !== key.team.membershipId;
}
