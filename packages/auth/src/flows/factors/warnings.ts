import { passkeyOrigins, relyingPartyOf } from "../../parts/factors/relying-party.ts";
import { readConfig } from "../config.ts";
import type { Core } from "../core.ts";

/** The oldest accounts are enough to notice a change. */
const ACCOUNTS_LOOKED_AT = 200;

/** Tells the operator of settings that would keep people out. */
export async function warnOfLockOuts(core: Core): Promise<void> {
  const { settings, store, logger } = core;
  if (settings.secondFactorFor !== "nobody" && readConfig(core).enrolment.length === 0) {
    logger.warn(
      {},
      "SECOND_FACTOR_FOR asks for a factor that nobody can add. Turn on the feature totp with ENCRYPTION_KEY, or passkeys with PASSKEY_RP_ID",
    );
  }
  const rpId = relyingPartyOf(settings);
  const hosts = passkeyOrigins(settings).map((origin) => new URL(origin).hostname);
  if (rpId && !hosts.some((host) => `.${host}`.endsWith(`.${rpId}`)))
    logger.warn(
      {},
      `PASSKEY_RP_ID is ${rpId}, which covers none of ${hosts.join(", ")}, so browsers will refuse passkeys`,
    );
  const accounts = await store.users.accountsAfter(null, ACCOUNTS_LOOKED_AT, "passkey");
  const stored = new Set(accounts.flatMap(({ security }) => security?.passkeys?.map((passkey) => passkey.rpId) ?? []));
  // With no relying party, a browser asks for the passkeys of its page's own host.
  const others = [...stored].filter((other) => !(rpId ? [rpId] : hosts).includes(other));
  if (others.length > 0)
    logger.warn(
      {},
      `Stored passkeys belong to ${others.join(", ")}, and browsers will not offer them for ${rpId ?? "this app"}. Check PASSKEY_RP_ID`,
    );
}
