import { AuthError } from "../../base/errors.ts";
import { recordAudit } from "../../parts/audit/record.ts";
import { enforceBan, isRevoked } from "../../parts/tokens/guard.ts";
import { readToken, revokeToken } from "../../parts/tokens/revoke.ts";
import { issueToken, type Signed } from "../../parts/tokens/signed.ts";
import { actorFor } from "../../parts/users/actor.ts";
import type { User } from "../../parts/users/user.ts";
import type { Core } from "../core.ts";

/** Whoever is signing in. */
export interface Applicant {
  ip: string | null;
  /** The token that they already hold, unverified. It throws for a request that may be forged. */
  token(): string | undefined;
}

/** The last step of a sign-in, once the user has proven who they are. `method` is for the audit log. */
export async function admit(core: Core, applicant: Applicant, user: User, method: string): Promise<Signed> {
  const actor = actorFor(user, applicant.ip);
  try {
    await enforceBan(core, user);
  } catch (error) {
    if (error instanceof AuthError && error.ban) await recordAudit(core, "login_failed", actor, user, error.message);
    throw error;
  }
  // Signing in again ends the token that it replaces. That comes first, since a full list changes the version.
  const held = readToken(core, () => applicant.token());
  const latest = held?.userId === user.id && !isRevoked(held, user) ? await revokeToken(core, held) : null;
  await recordAudit(core, "login", actor, user, method);
  return issueToken(core, latest ?? user);
}
