import { existsSync, statSync } from "node:fs";
import type { Store } from "@eco-it/auth";
import { type Finding, surveySecrets } from "@eco-it/auth/internal";
import { findEncryptionKeys, keyFile } from "../settings/encryption-key.ts";
import { secretFile, storedSecret } from "../settings/secret.ts";
import type { Settings } from "../settings/settings.ts";
import { broken, ok, warning } from "./finding.ts";

function checkMode(file: string | undefined): Finding[] {
  const mode = file && process.platform !== "win32" && statSync(file, { throwIfNoEntry: false })?.mode;
  return mode && mode & 0o077 ? [warning(`Other users of this machine can read ${file}. Run chmod 600 on it`)] : [];
}

export async function checkTokenSecret({ JWT_SECRET, JWT_SECRET_PREVIOUS, DATA_DIR }: Settings): Promise<Finding[]> {
  const notes = JWT_SECRET_PREVIOUS
    ? [
        warning(
          "JWT_SECRET_PREVIOUS still verifies tokens. Remove it once TOKEN_LIFETIME_S (12 hours by default) has passed since the change of secret",
        ),
      ]
    : [];
  if (JWT_SECRET) return [ok("JWT_SECRET signs tokens"), ...notes];
  const file = secretFile(DATA_DIR, "JWT_SECRET");
  if (!existsSync(file)) return [ok(`The next start makes ${file}, which signs tokens`), ...notes];
  await storedSecret(DATA_DIR);
  return [ok(`${file} signs tokens`), ...checkMode(file), ...notes];
}

export async function checkEncryptionKey(settings: Settings, store: Store): Promise<Finding[]> {
  const keys = await findEncryptionKeys(settings);
  const counts = await surveySecrets(store, keys);
  const findings = checkMode(keyFile(settings));
  if (counts.unreadable.length > 0)
    findings.push(
      broken(
        `TOTP secrets that no key opens: ${counts.unreadable.length}. Restore their key as ENCRYPTION_KEY or ENCRYPTION_KEY_PREVIOUS, or use users reset-second-factor`,
      ),
    );
  else if (!keys.current && !keyFile(settings) && settings.FEATURES.includes("totp"))
    findings.push(warning("Nobody can add an authenticator app. Set ENCRYPTION_KEY, the same on every instance"));
  if (counts.previous > 0)
    findings.push(warning(`TOTP secrets still under ENCRYPTION_KEY_PREVIOUS: ${counts.previous}. Run keys rotate`));
  return findings.length > 0 ? findings : [ok(`TOTP secrets that the encryption key opens: all ${counts.current}`)];
}
