import { type Sealing, seal, sealingKeys, unseal } from "../../parts/factors/sealing.ts";
import type { Store } from "../../parts/store.ts";
import { revise } from "../../parts/users/revise.ts";
import type { Account } from "../../parts/users/user.ts";

const BATCH_SIZE = 200;

export interface EncryptionKeys {
  current?: string;
  previous?: string;
}

/** How many TOTP secrets each key opens, and the emails of those whose secret neither opens. */
interface Survey {
  current: number;
  previous: number;
  unreadable: string[];
}

function keyThatOpens({ current, previous }: Sealing, { id, security }: Account): "current" | "previous" | undefined {
  const sealed = security?.totp?.secret ?? "";
  if (unseal({ current }, id, sealed) !== null) return "current";
  return unseal({ previous }, id, sealed) === null ? undefined : "previous";
}

async function survey(
  { users }: Store,
  sealing: Sealing,
  onPrevious?: (id: string) => Promise<unknown>,
): Promise<Survey> {
  const found: Survey = { current: 0, previous: 0, unreadable: [] };
  for (let batch: Account[] | undefined; batch?.length !== 0; ) {
    batch = await users.accountsAfter(batch?.at(-1)?.id ?? null, BATCH_SIZE, "totp");
    for (const account of batch) {
      const key = keyThatOpens(sealing, account);
      if (key) found[key]++;
      else found.unreadable.push(account.email);
      if (key === "previous") await onPrevious?.(account.id);
    }
  }
  return found;
}

export function surveySecrets(store: Store, { current, previous }: EncryptionKeys): Promise<Survey> {
  return survey(store, sealingKeys(current, previous));
}

/** Seals every secret under the current key, and returns the survey from before. It is safe beside running instances. */
export async function rotateSecrets(store: Store, { current, previous }: EncryptionKeys): Promise<Survey> {
  const sealing = sealingKeys(current, previous);
  const key = sealing.current;
  if (!key) throw new Error("ENCRYPTION_KEY: expected the new key, with the old one in ENCRYPTION_KEY_PREVIOUS");
  const found = await survey(store, sealing, (id) =>
    revise(store.users, id, ({ security: { totp } = {} }) => {
      const secret = totp && unseal(sealing, id, totp.secret);
      return secret ? { security: { totp: { ...totp, secret: seal(key, id, secret) } } } : null;
    }),
  );
  // The operator will drop the old key, so a secret that only looks rotated must not be rolled back.
  await store.users.confirmWrites();
  return found;
}
