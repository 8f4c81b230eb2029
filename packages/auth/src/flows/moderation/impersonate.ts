import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject, missing, textInput } from "../../base/input.ts";
import { auditEntry } from "../../parts/audit/record.ts";
import { signImpersonation } from "../../parts/tokens/jwt.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { showCaller } from "../../parts/tokens/principal.ts";
import type { UserActor } from "../../parts/users/actor.ts";
import { outranks } from "../../parts/users/actor.ts";
import { currentBan } from "../../parts/users/bans.ts";
import type { Core } from "../core.ts";
import type { Signed } from "../sign-in/gate.ts";
import { findTarget, targetInputs } from "./target.ts";

export const impersonateInput = inputObject({
  ...targetInputs,
  reason: textInput("motivo", 500, { multiline: true }).min(1, missing("motivo")),
});

/**
 * Issues a token with which an admin views the app as a user. Only an audit entry is stored, since the guard checks the
 * admin's rank and session again on each request.
 */
export async function impersonate(
  core: Core,
  actor: UserActor,
  admin: Principal,
  { id, reason }: z.output<typeof impersonateInput>,
): Promise<Signed> {
  const user = await findTarget(core, id);
  if (!outranks(actor, user)) throw new AuthError("FORBIDDEN_TARGET");
  // The admin would see nothing but the ban, and a client would take `USER_BANNED` here for the admin's own ban.
  if (currentBan(user, core.now()))
    throw new AuthError("FORBIDDEN_TARGET", { phrase: ({ refusals }) => refusals.targetIsBanned });
  // Other audit entries follow their change. This entry comes first, so that no impersonation goes unrecorded.
  await core.store.audit.append(auditEntry(core.now(), "impersonation.started", actor, user, { reason }));
  const token = signImpersonation(core.keys, user, admin.token, core.now());
  return { token, usuario: await showCaller(core, { ...admin, user, impersonator: admin.user }) };
}
