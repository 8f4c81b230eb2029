import type { Author } from "../../parts/audit/record.ts";
import { recordAudit } from "../../parts/audit/record.ts";
import type { TeamEvent } from "../../parts/host-events.ts";
import { showMember, showTeam } from "../../parts/teams/shown.ts";
import type { Team } from "../../parts/teams/team-store.ts";
import type { Membership } from "../../parts/users/standing.ts";
import type { User } from "../../parts/users/user.ts";
import { publish } from "../announce.ts";
import type { Core } from "../core.ts";

export interface Member {
  user: User;
  membership: Membership;
}

/** Tells the audit log, the webhook and `teams.onEvent` of a change to a team. */
export function announceInTeam(
  core: Core,
  type: TeamEvent["type"],
  by: Author,
  team: Team,
  member?: Member,
): Promise<void> {
  const params = { teamId: team.id, teamName: team.name, ...(member && { role: member.membership.role }) };
  return publish(
    core,
    async () => ({ type, team: showTeam(team), ...(member && { member: showMember(member.user, member.membership) }) }),
    { onEvent: core.settings.teams.onEvent, details: { type, teamId: team.id } },
    () => recordAudit(core, type, by, member?.user ?? null, params),
  );
}

/**
 * Runs every announcement even if an earlier one fails, since the change is already stored. Then it throws the first
 * failure.
 */
export async function announceAll(announcements: (() => Promise<void>)[]): Promise<void> {
  const failures: unknown[] = [];
  for (const announcement of announcements) await announcement().catch((error: unknown) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}
