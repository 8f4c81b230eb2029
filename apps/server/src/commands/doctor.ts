import { describeCause, diagnoseUrls, type Finding, inspect } from "@eco-it/auth/internal";
import { broken, warning } from "../doctor/finding.ts";
import { checkEncryptionKey, checkTokenSecret } from "../doctor/keys.ts";
import { checkMail, checkProviders, checkStore, checkWebhooks } from "../doctor/services.ts";
import { openInstallation } from "../installation.ts";
import { findEncryptionKey, keyFile } from "../settings/encryption-key.ts";
import { loadSettings, type Settings } from "../settings/settings.ts";
import { print, printable } from "../terminal.ts";

type Report = (topic: string, check: () => Finding[] | Promise<Finding[]>) => Promise<void>;

/** Stands in for the key that the next start would make. */
const FUTURE_KEY = "0".repeat(32);

async function checkInstallation(settings: Settings, report: Report): Promise<Finding[]> {
  const warnings: Finding[] = [];
  const warn = (_details: object, text: string): void => void warnings.push(warning(text));
  const encryptionKey = (await findEncryptionKey(settings)) ?? (keyFile(settings) && FUTURE_KEY);
  const { auth, store } = await openInstallation(
    { ...settings, warnings: [] },
    { readOnly: true, encryptionKey, logger: { warn, error: warn } },
  );
  try {
    await report("keys", () => checkEncryptionKey(settings, store));
    await report("factors", async () => (await inspect(auth).lockOuts()).map(broken));
    await report("providers", () => checkProviders(inspect(auth)));
    await report("webhooks", () => checkWebhooks(settings, store));
    return [...(await checkStore(settings, store)), ...warnings];
  } finally {
    await auth.close();
    await store.close();
  }
}

/** Changes nothing, and calls only what the settings name. */
export async function doctor(): Promise<void> {
  const settings = await loadSettings();
  let faults = 0;
  const report: Report = async (topic, check) => {
    const run = async (): Promise<Finding[]> => check();
    for (const { level, text } of await run().catch((error: unknown) => [broken(describeCause(error))])) {
      if (level === "broken") faults++;
      await print(`${level.padEnd(8)} ${topic.padEnd(10)} ${printable(text)}`);
    }
  };

  await report("settings", () => settings.warnings.map(warning));
  await report("urls", () =>
    diagnoseUrls({
      backUrl: settings.BACK_URL,
      frontUrls: settings.FRONT_URL,
      passkeyRpId: settings.PASSKEY_RP_ID,
      trustsProxy: settings.TRUST_PROXY !== undefined,
      hasPasskeys: settings.FEATURES.includes("passkeys"),
      isProduction: settings.isProduction,
    }),
  );
  await report("mail", () => checkMail(settings));
  await report("keys", () => checkTokenSecret(settings));
  await report("store", () => checkInstallation(settings, report));
  if (faults > 0) throw new Error(faults === 1 ? "One thing is broken" : `${faults} things are broken`);
}
