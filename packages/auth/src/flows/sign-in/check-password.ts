import { limitGuesses } from "../../parts/limits/guess-limits.ts";
import { type Account, usableHash } from "../../parts/users/user.ts";
import type { Core } from "../core.ts";

/** The account, if this is its password. A wrong one spends the address's limit, known or not. */
export function checkPassword(
  core: Core,
  email: string,
  account: Account | null,
  password: string,
): Promise<Account | null> {
  const hash = account && usableHash(account, core.now());
  return limitGuesses(core, "password", email, async () =>
    (await core.hasher.verify(password, hash)) ? account : null,
  );
}
