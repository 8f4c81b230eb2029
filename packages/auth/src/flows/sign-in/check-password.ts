import { waitUntil } from "../../base/time.ts";
import { limitGuesses } from "../../parts/limits/guess-limits.ts";
import { type Account, usableHash } from "../../parts/users/user.ts";
import type { Core } from "../core.ts";

/**
 * Returns the account if the password is right. A wrong password counts against the address, even an unknown address.
 */
export async function checkPassword(
  core: Core,
  email: string,
  account: Account | null,
  password: string,
): Promise<Account | null> {
  const hash = account && usableHash(account, core.now());
  let answerAt = 0;
  let owner: Account | null = null;
  try {
    owner = await limitGuesses(core, "password", email, async () => {
      const verdict = await core.hasher.verify(password, hash);
      answerAt = verdict.answerAt;
      return verdict.isRight ? account : null;
    });
    return owner;
  } finally {
    // The wait comes after the guess has been counted, or guesses that are waiting here would be free. A right password
    // that the limit refuses waits too, or its early 429 would give it away.
    if (!owner) await waitUntil(answerAt);
  }
}
