import { AUDIT_NOTES as NOTES } from "../../base/messages/es.ts";
import type { AuditType } from "./audit-store.ts";

type None = Record<string, never>;

/** How someone signed in or signed up. With `provider`, `label` is the name on its button. */
export type Method =
  | { method: "password" | "code" | "passkey" | "totp" | "recovery_code" | "invitation" | "team-invitation" }
  | { method: "provider"; provider: string; label: string };

type InTeam = { teamId: string; teamName: string };
type OfKey = { keyId: string; keyName: string; teamId: string | null };

/** The parameters of each event. Programs read these names, so a released one never changes. */
export interface AuditEvents {
  "user.created": Method | { method: "admin"; rol: string };
  /** The names of the fields, with commas between. */
  "user.updated": { fields: string };
  /** `until` is null for a permanent ban. */
  "user.banned": { reason: string | null; until: string | null };
  "user.unbanned": None;
  "user.role_changed": { rol: string };
  "user.deleted": None;
  "users.imported": { files: string; count: number };
  "email.changed": { previous: string };
  "password.changed": None;
  "password.reset": None;
  "password.reclaimed": None;
  "provider.linked": { provider: string; label: string };
  "provider.unlinked": { provider: string; label: string };
  "provider.reclaimed": None;
  "totp.added": None;
  "totp.removed": None;
  "recovery_codes.replaced": None;
  "recovery_code.used": None;
  "passkey.added": None;
  "passkey.removed": None;
  "passkey.reclaimed": None;
  "second_factor.reset": None;
  "session.started": Method;
  "session.refused": { reason: "password" | "passkey" | "totp" | "recovery_code" | "banned" };
  "session.ended": None;
  "session.all_ended": None;
  "team.created": InTeam;
  "team.updated": InTeam;
  "team.deleted": InTeam;
  "member.added": InTeam & { role: string };
  "member.role_changed": InTeam & { role: string };
  "member.removed": InTeam & { role: string };
  "invitation.sent": InTeam & { invited: string; role: string };
  "invitation.revoked": InTeam & { invited: string; role: string };
  /** The scopes have commas between. */
  "key.created": OfKey & { scopes: string };
  "key.revoked": OfKey;
  "impersonation.started": { reason: string };
  "impersonation.stopped": None;
}
export type AuditEvent = keyof AuditEvents;

const METHOD_NOTES = {
  password: NOTES.password,
  code: NOTES.emailedCode,
  passkey: NOTES.passkey,
  totp: NOTES.totp,
  recovery_code: NOTES.recoveryCode,
  invitation: NOTES.invitation,
  "team-invitation": NOTES.teamInvitation,
};

function noteOfMethod(how: Method): string {
  return how.method === "provider" ? how.label : METHOD_NOTES[how.method];
}

function noteOfBan({ reason, until }: AuditEvents["user.banned"]): string {
  const term = until ? NOTES.until(until) : NOTES.permanent;
  return reason ? `${reason} (${term})` : term;
}

function noteOfRefusal({ reason }: AuditEvents["session.refused"]): string {
  if (reason === "password") return "";
  return reason === "banned" ? NOTES.banned : METHOD_NOTES[reason];
}

function noteInTeam(what: string): (params: InTeam & { role?: string; invited?: string }) => string {
  return ({ teamName, role, invited }) => `${what} (${[teamName, invited, role].filter(Boolean).join(", ")})`;
}

/** This gives each event its `type`, and the Spanish note that goes into its `details`. */
export const AUDIT_EVENTS: {
  [Event in AuditEvent]: { type: AuditType; note?: string | ((params: AuditEvents[Event]) => string) };
} = {
  "user.created": { type: "register", note: (how) => (how.method === "admin" ? how.rol : noteOfMethod(how)) },
  "user.updated": { type: "update", note: ({ fields }) => fields },
  "user.banned": { type: "ban", note: noteOfBan },
  "user.unbanned": { type: "unban" },
  "user.role_changed": { type: "role_change", note: ({ rol }) => rol },
  "user.deleted": { type: "delete" },
  "users.imported": { type: "import", note: ({ files, count }) => `${files}: ${count}` },
  "email.changed": { type: "email", note: ({ previous }) => previous },
  "password.changed": { type: "password" },
  "password.reset": { type: "password", note: NOTES.reset },
  "password.reclaimed": { type: "password", note: NOTES.passwordRemoved },
  "provider.linked": { type: "link", note: ({ label }) => label },
  "provider.unlinked": { type: "link", note: ({ label }) => `${label}: ${NOTES.linkRemoved}` },
  "provider.reclaimed": { type: "link", note: NOTES.linkRemoved },
  "totp.added": { type: "factor", note: NOTES.totpAdded },
  "totp.removed": { type: "factor", note: NOTES.totpRemoved },
  "recovery_codes.replaced": { type: "factor", note: NOTES.newRecoveryCodes },
  "recovery_code.used": { type: "factor", note: NOTES.recoveryCode },
  "passkey.added": { type: "factor", note: NOTES.passkeyAdded },
  "passkey.removed": { type: "factor", note: NOTES.passkeyRemoved },
  "passkey.reclaimed": { type: "factor", note: NOTES.passkeyRemoved },
  "second_factor.reset": { type: "factor", note: NOTES.factorsReset },
  "session.started": { type: "login", note: noteOfMethod },
  "session.refused": { type: "login_failed", note: noteOfRefusal },
  "session.ended": { type: "logout" },
  "session.all_ended": { type: "logout", note: NOTES.allTokens },
  "team.created": { type: "team", note: noteInTeam(NOTES.teamCreated) },
  "team.updated": { type: "team", note: noteInTeam(NOTES.teamRenamed) },
  "team.deleted": { type: "team", note: noteInTeam(NOTES.teamDeleted) },
  "member.added": { type: "team", note: noteInTeam(NOTES.memberAdded) },
  "member.role_changed": { type: "team", note: noteInTeam(NOTES.memberRoleChanged) },
  "member.removed": { type: "team", note: noteInTeam(NOTES.memberRemoved) },
  "invitation.sent": { type: "team", note: noteInTeam(NOTES.invitationSent) },
  "invitation.revoked": { type: "team", note: noteInTeam(NOTES.invitationRevoked) },
  "key.created": { type: "key", note: ({ keyName }) => `${NOTES.keyCreated} (${keyName})` },
  "key.revoked": { type: "key", note: ({ keyName }) => `${NOTES.keyRevoked} (${keyName})` },
  "impersonation.started": { type: "impersonation", note: ({ reason }) => reason },
  "impersonation.stopped": { type: "impersonation", note: NOTES.ended },
};
