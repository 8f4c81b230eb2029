import type { TeamInfo, TeamMember } from "./teams/shown.ts";
import type { Usuario } from "./users/usuario.ts";

/** `onEvent` gets this event after a change to a user. */
export interface AuthEvent {
  /** The type says what happened. */
  type: "user.created" | "user.updated" | "user.banned" | "user.unbanned" | "user.role_changed" | "user.deleted";
  /** This is the user after the change, or as they were before a deletion. */
  usuario: Usuario;
}

/** `teams.onEvent` gets this event after a change to a team or its members. */
export interface TeamEvent {
  /** The type says what happened. */
  type: "team.created" | "team.updated" | "team.deleted" | "member.added" | "member.role_changed" | "member.removed";
  /** This is the team that changed. */
  team: TeamInfo;
  /** In a `member.*` event, this is the member who changed. */
  member?: TeamMember;
}
