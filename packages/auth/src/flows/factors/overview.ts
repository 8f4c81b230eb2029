import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { parseId } from "../../base/ids.ts";
import { providerOfLink } from "../../parts/providers/catalogue.ts";
import { needsTwoFactors } from "../../parts/tokens/access.ts";
import { linksOf } from "../../parts/users/identities.ts";
import type { Revision } from "../../parts/users/revise.ts";
import { factorKindsOf, type Link } from "../../parts/users/security.ts";
import { type Account, usableHash } from "../../parts/users/user.ts";
import { isoTime } from "../../parts/users/usuario.ts";
import type { Core } from "../core.ts";

export const shownPasskey = z.object({
  id: z.string(),
  name: z.string(),
  createdAt: isoTime,
  lastUsedAt: isoTime.nullable(),
});

export const securityOverview = z.object({
  hasPassword: z.boolean(),
  totp: z.boolean(),
  recoveryCodesLeft: z.number(),
  passkeys: z.array(shownPasskey),
  identities: z.array(z.object({ provider: z.string(), createdAt: isoTime })),
});

export async function readSecurity(core: Core, givenId: string): Promise<z.infer<typeof securityOverview>> {
  const id = parseId(givenId);
  const account = id && (await core.store.users.findAccount("id", id));
  if (!account) throw new AuthError("NOT_FOUND");
  const { totp, passkeys = [] } = account.security ?? {};
  return {
    hasPassword: usableHash(account, core.now()) !== null,
    totp: Boolean(totp),
    recoveryCodesLeft: totp?.recoveryCodes.length ?? 0,
    passkeys: passkeys.map((passkey) => shownPasskey.parse(passkey)),
    identities: linksOf(account).map((link) => ({
      provider: nameOfLink(core, link),
      createdAt: link.addedAt ?? account.createdAt.toISOString(),
    })),
  };
}

/** Returns the provider's name in today's settings, or else the name that it had when it was linked. */
export function nameOfLink({ settings }: Core, link: Link): string {
  return providerOfLink(settings, link)?.name ?? link.provider;
}

/** Refuses to remove the account's last sign-in method, or its last second factor when the policy requires one. */
export function requireWayIn({ settings, now }: Core, before: Account, removal: Revision): void {
  const after = { ...before, ...removal, security: { ...before.security, ...removal.security } };
  const hasWayIn = (account: Account): boolean =>
    Boolean(usableHash(account, now()) || account.security?.passkeys?.length) ||
    linksOf(account).some((link) => providerOfLink(settings, link));
  const meetsPolicy = ({ security, rol }: Account): boolean =>
    factorKindsOf(security) !== null || !needsTwoFactors(settings, rol);
  if ([hasWayIn, meetsPolicy].some((holds) => holds(before) && !holds(after))) throw new AuthError("LAST_WAY_IN");
}
