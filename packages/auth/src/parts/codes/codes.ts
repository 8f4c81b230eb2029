import { createHmac, randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { AuthError } from "../../base/errors.ts";
import { stringField } from "../../base/input.ts";
import { addMs } from "../../base/time.ts";
import type { Core } from "../../flows/core.ts";
import { limitGuesses } from "../limits/guess-limits.ts";
import { rateLimited } from "../limits/rate-limited.ts";
import type { CodeKey, PendingAccount, StoredCode } from "./code-store.ts";

export const CODE_LIFETIME_MINUTES = 10;
const MAX_WRONG_TRIES = 5;
const CLEAR_WAIT_MS = 500;

export const codigo = stringField("el código")
  .overwrite((text) => text.replace(/\s/g, ""))
  .regex(/^\d{6}$/, "Escribe los 6 dígitos del código");

export function newCode(): string {
  return String(randomInt(1_000_000)).padStart(6, "0");
}

/** Keyed, because a plain hash of six digits is undone in a moment. */
function hashCode(core: Core, { purpose, email }: CodeKey, code: string): string {
  return createHmac("sha256", core.keys.codes).update(`${purpose}\n${email}\n${code}`).digest("base64url");
}

export function storeCode(core: Core, key: CodeKey, code: string, pending: PendingAccount | null): Promise<void> {
  const expiresAt = addMs(core.now(), CODE_LIFETIME_MINUTES * 60_000);
  return core.store.codes.put({ ...key, hash: hashCode(core, key, code), expiresAt, pending });
}

/** Refuses a wrong code, and leaves a right one usable. */
export async function checkCode(core: Core, key: CodeKey, code: string): Promise<StoredCode> {
  const stored = await limitGuesses(core, "code", key.email, () =>
    core.store.codes.attempt(key, hashCode(core, key, code), core.now(), MAX_WRONG_TRIES),
  );
  if (!stored) throw new AuthError("INVALID_CODE");
  return stored;
}

export async function useUpCode(core: Core, code: StoredCode): Promise<void> {
  if (!(await core.store.codes.take(code))) throw new AuthError("INVALID_CODE");
}

/** Runs `request` unless one ran within the cooldown. A request that fails spends no cooldown. */
export async function withCooldown(core: Core, key: CodeKey, request: () => Promise<void>): Promise<void> {
  const { codeCooldownS } = core.settings;
  if (codeCooldownS === 0) return request();
  const counter = `cooldown-${key.purpose}:${key.email}`;
  const { hits, msLeft } = await core.store.counters.hit(counter, codeCooldownS);
  if (hits > 1) throw rateLimited(msLeft);
  try {
    await request();
  } catch (error) {
    // When the store is what failed, waiting for it a second time would make the reply late.
    const cleared = core.background.run("clear a cooldown", () => core.store.counters.clear(counter));
    await Promise.race([cleared, sleep(CLEAR_WAIT_MS)]);
    throw error;
  }
}
