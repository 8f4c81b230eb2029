import { randomBytes, randomUUID } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { commandSchemas, describeError } from "@eco-it/auth/internal";
import { decodeText } from "../encoding.ts";

/** A hard link appears whole or not at all, and only once. So instances that start together get the same secret. */
function createSecretFile(file: string): void {
  const draft = `${file}.${randomUUID()}`;
  try {
    writeFileSync(draft, randomBytes(32).toString("hex"), { mode: 0o600, flush: true });
    linkSync(draft, file);
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    rmSync(draft, { force: true });
  }
}

const FILES = { JWT_SECRET: "jwt-secret", ENCRYPTION_KEY: "encryption-key" };
type Setting = keyof typeof FILES;

export function secretFile(dataFolder: string, setting: Setting): string {
  return join(dataFolder, FILES[setting]);
}

/** Returns the secret in the data folder that replaces this setting. The file is created on first use. */
export async function storedSecret(dataFolder: string, setting: Setting = "JWT_SECRET"): Promise<string> {
  const file = secretFile(dataFolder, setting);
  try {
    mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    if (!existsSync(file)) createSecretFile(file);
    const { data, error } = commandSchemas.options.shape.secret.safeParse(
      (await decodeText(readFileSync(file))).trim(),
    );
    if (error) throw new Error(error.issues[0]?.message);
    return data;
  } catch (error) {
    throw new Error(`Cannot use the secret in ${file}; check DATA_DIR or set ${setting}: ${describeError(error)}`);
  }
}
