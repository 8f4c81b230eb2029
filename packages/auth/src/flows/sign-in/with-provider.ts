import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { recordAudit } from "../../parts/audit/record.ts";
import type { Signed } from "../../parts/tokens/signed.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { email } from "../../parts/users/email.ts";
import { apellido, MAX_NAME_LENGTH, nombre } from "../../parts/users/profile-input.ts";
import { nameFromEmail, type User } from "../../parts/users/user.ts";
import type { UserChange } from "../../parts/users/user-store.ts";
import type { Core } from "../core.ts";
import { type Applicant, admit } from "./gate.ts";

/** OpenID Connect's user info. Any claim but `sub` may be missing, and one we cannot use counts as missing. */
const userInfo = z.object({
  sub: z.string().min(1).max(255),
  email: email.optional().catch(undefined),
  email_verified: z.unknown().optional(),
  hd: z.string().optional().catch(undefined),
  name: nombre.optional().catch(undefined),
  given_name: nombre.optional().catch(undefined),
  family_name: apellido.optional().catch(undefined),
});
type UserInfo = z.output<typeof userInfo>;

function failure(reason: string): AuthError {
  return new AuthError("GOOGLE_FAILED", { cause: new Error(reason) });
}

function isGmail(address: string): boolean {
  return /@(gmail|googlemail)\.com$/i.test(address);
}

/**
 * Whoever created an account through Google with an address outside Gmail may have lost that mailbox since, so
 * its present holder takes the account without the link. Where Google vouches, the next sign-in links it again.
 */
export function withoutDoubtfulLink({ authProvider, email }: User): UserChange {
  return authProvider === "google" && !isGmail(email) ? { googleId: null } : {};
}

export async function signInWithGoogle(core: Core, applicant: Applicant, claims: unknown): Promise<Signed> {
  const { ip } = applicant;
  const { data: info } = userInfo.safeParse(claims);
  if (!info) throw failure("the user info has no sub");
  // The second try finds what a concurrent sign-in by the same person wrote.
  const user = (await findLinkOrCreate(core, ip, info)) ?? (await findLinkOrCreate(core, ip, info));
  if (!user) throw failure("another Google account is linked to this address");
  return admit(core, applicant, user, "Google");
}

async function findLinkOrCreate(core: Core, ip: string | null, info: UserInfo): Promise<User | null> {
  const { users } = core.store;
  const linked = await users.findAccount("googleId", info.sub);
  if (linked) return linked;

  const isVerified = info.email_verified === true || info.email_verified === "true";
  if (!info.email || !isVerified) throw failure("Google has not verified the address");
  const owner = await users.findAccount("email", info.email);
  if (owner?.googleId === info.sub) return owner;
  if (owner) {
    // For any other address Google checked once, and the mailbox may have changed hands.
    const vouches = isGmail(info.email) || Boolean(info.hd);
    if (!vouches && !core.settings.google?.trustEmail) throw new AuthError("LINK_REQUIRED");
    const user = await users.update(owner.id, { googleId: info.sub }, { hasNoGoogleId: true });
    if (user) await recordAudit(core, "link", actorFor(user, ip), user, "Google");
    return user;
  }

  const account = await addAccount(users, {
    email: info.email,
    nombre: info.given_name ?? info.name ?? nameFromEmail(info.email).slice(0, MAX_NAME_LENGTH),
    apellido: info.family_name,
    authProvider: "google",
    googleId: info.sub,
    createdAt: core.now(),
  });
  if (account) await recordAudit(core, "register", actorFor(account, ip), account, "Google");
  return account;
}
