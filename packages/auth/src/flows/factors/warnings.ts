import { ownOrigins } from "../../base/urls.ts";
import { relyingPartyOf } from "../../parts/factors/relying-party.ts";
import { unseal } from "../../parts/factors/sealing.ts";
import { readConfig } from "../config.ts";
import type { Core } from "../core.ts";

/** Checking this many of the oldest accounts is enough to notice that a setting has changed. */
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
  const webHosts = ownOrigins(settings).flatMap((origin) => (/^https?:/.test(origin) ? new URL(origin).hostname : []));
  const isCovered = (host: string): boolean => `.${host}`.endsWith(`.${rpId}`);
  const uncovered = [...new Set(webHosts)].filter((host) => !isCovered(host));
  return [
    settings.secondFactorFor !== "nobody" &&
      readConfig(core).enrolment.length === 0 &&
      "SECOND_FACTOR_FOR asks for a factor that nobody can add. Turn on the feature totp with ENCRYPTION_KEY, or passkeys with PASSKEY_RP_ID",
    rpId &&
      !hosts.some(isCovered) &&
      `PASSKEY_RP_ID is ${rpId}, which covers none of ${hosts.join(", ")}, so browsers will refuse passkeys`,
    hosts.some(isCovered) &&
      uncovered.length > 0 &&
      `PASSKEY_RP_ID is ${rpId}, which does not cover ${uncovered.join(", ")}, so browsers will refuse passkeys there. Use a domain that covers every host of BACK_URL and FRONT_URL`,
    others.length > 0 &&
      `Stored passkeys belong to ${others.join(", ")}, and browsers will not offer them for ${rpId ?? "this app"}. Check PASSKEY_RP_ID`,
  ].flatMap((warning) => warning || []);
}

/** A store that was restored with the wrong encryption key would otherwise show no fault until a sign-in fails. */
async function warnOfWrongKey({ store, sealing, logger }: Core): Promise<void> {
  if (!sealing.current) return;
  const accounts = await store.users.accountsAfter(null, ACCOUNTS_LOOKED_AT, "totp");
  if (accounts.every(({ id, security }) => unseal(sealing, id, security?.totp?.secret ?? "") !== null)) return;
  logger.warn(
    {},
    "The store holds TOTP secrets that the encryption key does not open, so those users' codes will fail. Restore their key as ENCRYPTION_KEY or ENCRYPTION_KEY_PREVIOUS",
  );
}

export async function warnOfLockOuts(core: Core): Promise<void> {
  await warnOfWrongKey(core);
  for (const warning of await findLockOuts(core)) core.logger.warn({}, warning);
}
