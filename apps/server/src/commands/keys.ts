import { rotateSecrets } from "@eco-it/auth/internal";
import { Command } from "commander";
import { withInstallation } from "../installation.ts";
import { findEncryptionKeys } from "../settings/encryption-key.ts";
import { print } from "../terminal.ts";

const MAX_NAMED = 20;

export const keys = new Command("keys").description("manage the key that seals TOTP secrets");

keys
  .command("rotate")
  .description("seal every secret under ENCRYPTION_KEY, reading those under ENCRYPTION_KEY_PREVIOUS")
  .action(() =>
    withInstallation(async ({ store }, settings) => {
      const { current, previous, unreadable } = await rotateSecrets(store, await findEncryptionKeys(settings));
      await print(`Secrets sealed anew: ${previous}. Already under ENCRYPTION_KEY: ${current}`);
      if (unreadable.length === 0) return;
      throw new Error(
        `Neither key opens ${unreadable.length} of them, and those stay as they are: ${unreadable.slice(0, MAX_NAMED).join(", ")}\n` +
          "Put their key in ENCRYPTION_KEY_PREVIOUS and run this again, or use users reset-second-factor",
      );
    }),
  );
