import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { parseId } from "../../base/ids.ts";
import { needsTwoFactors } from "../../parts/tokens/access.ts";
import { linksOf } from "../../parts/users/identities.ts";
import type { Security } from "../../parts/users/security.ts";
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
    identities: linksOf(account).map(({ provider, addedAt }) => ({
      provider,
      createdAt: addedAt ?? account.createdAt.toISOString(),
    })),
  };
}

/** Refuses a removal that would leave the account with no way in, or without a factor that the policy asks for. */
export function requireWayIn({ settings, now }: Core, account: Account, removal: Security): void {
  const { totp, passkeys = [] } = { ...account.security, ...removal };
  if (passkeys.length > 0) return;
  const hasOtherWay = usableHash(account, now()) || linksOf(account).some(({ provider }) => settings[provider]);
  const losesLastWay = !hasOtherWay && "passkeys" in removal;
  if (losesLastWay || (!totp && needsTwoFactors(settings, account.rol))) throw new AuthError("LAST_WAY_IN");
}
