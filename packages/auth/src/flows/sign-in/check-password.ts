import { waitUntil } from "../../base/time.ts";
import { limitGuesses } from "../../parts/limits/guess-limits.ts";
import { type Account, usableHash } from "../../parts/users/user.ts";
import type { Core } from "../core.ts";

/** The account, if this is its password. A wrong one spends the address's limit, known or not. */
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
    // Only once the guess has been counted, or those that wait here would be free ones. A right one that the limit
    // refuses waits too, or its early 429 would give it away.
    if (!owner) await waitUntil(answerAt);
  }
}
