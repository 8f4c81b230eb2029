import { addressKey } from "./email.ts";
import { type Account, newAccount } from "./user.ts";
import type { UserStore } from "./user-store.ts";

/**
 * Stores a new account, or returns null when its address is taken. The unique index settles a race, since we
 * always write one spelling. The look-up finds the spellings that other apps wrote, which the index cannot.
 */
export async function addAccount(users: UserStore, fields: Parameters<typeof newAccount>[0]): Promise<Account | null> {
  if (await users.findAccount("email", fields.email)) return users.confirmWrites().then(() => null);
  const account = newAccount({ ...fields, email: addressKey(fields.email) });
  return (await users.insert([account])) ? account : null;
}
