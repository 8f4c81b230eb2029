import { randomBytes } from "node:crypto";
import { type Auth, AuthError } from "@eco-it/auth";
import { inEnglish } from "@eco-it/auth/internal";
import type { Logger } from "pino";
import type { Settings } from "../settings/settings.ts";

export const DEFAULT_ADMIN_EMAIL = "admin@example.com";
/** In production the printed password ends up in a log, so it expires after this many hours. */
export const PRINTED_PASSWORD_HOURS = 24;

/** Makes a superadmin when the store has none. Returns the password only if it was made up here. */
export async function ensureSuperadmin(auth: Auth, settings: Settings, logger: Logger): Promise<string | undefined> {
  const hasSuperadmin = async (): Promise<boolean> =>
    (await auth.users.list({ rol: "superadmin", limit: 1 })).total > 0;
  if (await hasSuperadmin()) return undefined;
  if (settings.isProduction && !settings.ADMIN_EMAIL) {
    logger.warn("There is no superadmin. Set ADMIN_EMAIL, or run: eco-auth users create --rol superadmin");
    return undefined;
  }

  const email = settings.ADMIN_EMAIL ?? DEFAULT_ADMIN_EMAIL;
  const password = settings.ADMIN_PASSWORD ?? randomBytes(18).toString("base64url");
  const isTemporary = settings.isProduction && !settings.ADMIN_PASSWORD;
  const passwordExpiresAt = isTemporary ? new Date(Date.now() + PRINTED_PASSWORD_HOURS * 3_600_000) : undefined;
  try {
    await auth.createUser({ email, password, passwordExpiresAt, nombre: "Admin", rol: "superadmin" });
    logger.info(`Created the superadmin ${email}`);
    return settings.ADMIN_PASSWORD ? undefined : password;
  } catch (error) {
    if (!(error instanceof AuthError)) throw error;
    if (error.code === "VALIDATION") {
      throw new Error(`ADMIN_PASSWORD: expected a password that the rules allow. ${inEnglish(error).message}`);
    }
    if (error.code !== "EMAIL_TAKEN") throw error;
    // Either another instance has just made it, or someone else holds the address and must not be promoted.
    if (!(await hasSuperadmin())) {
      logger.warn(
        `There is no superadmin, and ${email} is taken. To promote it: eco-auth users set-role ${email} superadmin`,
      );
    }
    return undefined;
  }
}
