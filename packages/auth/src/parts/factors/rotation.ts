import { revise } from "../users/revise.ts";
import type { Account } from "../users/user.ts";
import type { UserStore } from "../users/user-store.ts";
import { type Sealing, seal, unseal } from "./sealing.ts";

const BATCH_SIZE = 200;

interface Rotation {
  resealed: number;
  /** Those that were under the current key already. */
  current: number;
  /** The emails of those whose secret neither key opens. */
  unreadable: string[];
}

/** Seals every TOTP secret under the current key. It is safe beside running instances, and to run again. */
export async function resealSecrets(
  users: UserStore,
  sealing: Sealing & Required<Pick<Sealing, "current">>,
): Promise<Rotation> {
  const rotation: Rotation = { resealed: 0, current: 0, unreadable: [] };
  for (let batch: Account[] | undefined; batch?.length !== 0; ) {
    batch = await users.accountsAfter(batch?.at(-1)?.id ?? null, BATCH_SIZE, "totp");
    for (const { id, email } of batch) {
      const user = await revise(users, id, ({ security: { totp } = {} }) => {
        if (!totp) return null;
        const secret = unseal(sealing, id, totp.secret);
        if (secret === null) rotation.unreadable.push(email);
        else if (unseal({ current: sealing.current }, id, totp.secret) !== null) rotation.current++;
        else return { security: { totp: { ...totp, secret: seal(sealing.current, id, secret) } } };
        return null;
      });
      if (user) rotation.resealed++;
    }
  }
  return rotation;
}
