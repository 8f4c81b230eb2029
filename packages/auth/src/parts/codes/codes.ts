import { createHmac, randomInt } from "node:crypto";
import { AuthError } from "../../base/errors.ts";
import { fault } from "../../base/faults.ts";
import { stringInput } from "../../base/input.ts";
import { addMs, MINUTE_MS } from "../../base/time.ts";
import type { GuessNeeds } from "../limits/guess-limits.ts";
import { limitGuesses } from "../limits/guess-limits.ts";
import { rateLimited } from "../limits/rate-limited.ts";
import { addressKey } from "../users/email.ts";
import type { CodeKey, CodePurpose, CodeStore, StoredCode } from "./code-store.ts";

interface CodeNeeds extends GuessNeeds {
  store: GuessNeeds["store"] & { codes: CodeStore };
  settings: { codeCooldownS: number };
  now(): Date;
}

export const CODE_LIFETIME_MINUTES = 10;
const MAX_WRONG_TRIES = 5;

export const codigo = stringInput("codigo")
  .overwrite((text) => text.replace(/\s/g, ""))
  .regex(/^\d{6}$/, fault("BAD_FORMAT", "notACode"));

export function codeKey(purpose: CodePurpose, address: string): CodeKey {
  return { purpose, email: addressKey(address) };
}

export function newCode(): string {
  return String(randomInt(1_000_000)).padStart(6, "0");
}

/** The hash is keyed, because a plain hash of six digits can be reversed in a moment. */
function hashCode(needs: CodeNeeds, { purpose, email }: CodeKey, code: string): string {
  return createHmac("sha256", needs.keys.codes).update(`${purpose}\n${email}\n${code}`).digest("base64url");
}

export function storeCode(
  needs: CodeNeeds,
  key: CodeKey,
  code: string,
  { pending = null, accountId = null }: Partial<Pick<StoredCode, "pending" | "accountId">> = {},
): Promise<void> {
  const expiresAt = addMs(needs.now(), CODE_LIFETIME_MINUTES * MINUTE_MS);
  return needs.store.codes.put({ ...key, hash: hashCode(needs, key, code), expiresAt, pending, accountId });
}

/** Refuses a wrong code, and leaves a right one usable. */
export async function checkCode(needs: CodeNeeds, key: CodeKey, code: string): Promise<StoredCode> {
  const stored = await limitGuesses(needs, "code", key.email, () =>
    needs.store.codes.attempt(key, hashCode(needs, key, code), needs.now(), MAX_WRONG_TRIES),
  );
  if (!stored) throw new AuthError("INVALID_CODE");
  return stored;
}

function cooldownCounter({ purpose, email }: CodeKey): string {
  return `cooldown-${purpose}:${email}`;
}

function clearCooldown(needs: CodeNeeds, key: CodeKey): Promise<void> {
  return needs.background.runAndWaitBriefly("clear a cooldown", () => needs.store.counters.clear(cooldownCounter(key)));
}

/** The cooldown protects a mailbox from strangers. Whoever used the code holds that mailbox, so the cooldown ends. */
export async function useUpCode(needs: CodeNeeds, code: StoredCode): Promise<void> {
  if (!(await needs.store.codes.take(code))) throw new AuthError("INVALID_CODE");
  if (needs.settings.codeCooldownS > 0) await clearCooldown(needs, code);
}

/** Runs `request` unless one ran within the cooldown. A request that fails spends no cooldown. */
export async function withCooldown(needs: CodeNeeds, key: CodeKey, request: () => Promise<void>): Promise<void> {
  const { codeCooldownS } = needs.settings;
  if (codeCooldownS === 0) return request();
  const count = await needs.store.counters.hit(cooldownCounter(key), codeCooldownS);
  if (count.hits > 1) throw rateLimited(count);
  try {
    await request();
  } catch (error) {
    await clearCooldown(needs, key);
    throw error;
  }
}
