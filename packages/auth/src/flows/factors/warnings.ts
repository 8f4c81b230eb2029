import { ownOrigins } from "../../base/urls.ts";
import { relyingPartyOf } from "../../parts/factors/relying-party.ts";
import { readConfig } from "../config.ts";
import type { Core } from "../core.ts";

/** The oldest accounts are enough to notice a change. */
const ACCOUNTS_LOOKED_AT = 200;

/** The settings that would keep people out, each in a sentence for the operator. */
export async function findLockOuts(core: Core): Promise<string[]> {
  const { settings, store } = core;
  const rpId = relyingPartyOf(settings);
  const hosts = ownOrigins(settings).map((origin) => new URL(origin).hostname);
  const accounts = await store.users.accountsAfter(null, ACCOUNTS_LOOKED_AT, "passkey");
  const stored = new Set(accounts.flatMap(({ security }) => security?.passkeys?.map((passkey) => passkey.rpId) ?? []));
  // With no relying party, a browser asks for the passkeys of its page's own host.
  const others = [...stored].filter((other) => !(rpId ? [rpId] : hosts).includes(other));
  return [
    settings.secondFactorFor !== "nobody" &&
      readConfig(core).enrolment.length === 0 &&
      "SECOND_FACTOR_FOR asks for a factor that nobody can add. Turn on the feature totp with ENCRYPTION_KEY, or passkeys with PASSKEY_RP_ID",
    rpId &&
      !hosts.some((host) => `.${host}`.endsWith(`.${rpId}`)) &&
      `PASSKEY_RP_ID is ${rpId}, which covers none of ${hosts.join(", ")}, so browsers will refuse passkeys`,
    others.length > 0 &&
      `Stored passkeys belong to ${others.join(", ")}, and browsers will not offer them for ${rpId ?? "this app"}. Check PASSKEY_RP_ID`,
  ].flatMap((warning) => warning || []);
}

export async function warnOfLockOuts(core: Core): Promise<void> {
  for (const warning of await findLockOuts(core)) core.logger.warn({}, warning);
}
