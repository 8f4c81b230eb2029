import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import { waitUntil } from "../../base/time.ts";
import { typedPassword } from "../../parts/passwords/rules.ts";
import { proofBy } from "../../parts/tokens/proof.ts";
import { anyEmail, isEmail } from "../../parts/users/email.ts";
import type { Account } from "../../parts/users/user.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { checkPassword } from "./check-password.ts";
import type { Signed } from "./gate.ts";
import { admit } from "./gate.ts";

/** Stored hashes differ in cost. Without a floor, the time of a failure would tell who has an account. */
const FAILURE_FLOOR_MS = 250;

export const loginInput = inputObject({ email: anyEmail, password: typedPassword });

export async function login(
  core: Core,
  requester: Requester,
  { email, password }: z.output<typeof loginInput>,
): Promise<Signed> {
  const earliestFailure = performance.now() + FAILURE_FLOOR_MS;
  const found = await core.store.users.findAccount("email", email);
  const account = await checkPassword(core, email, found, password);
  if (!account) {
    // Text that is not an address stays out of the audit log. It may be a password typed into the wrong box.
    await announce(
      core,
      "session.refused",
      { id: null, email: isEmail(email) ? email : null, ip: requester.ip },
      found,
      { reason: "password" },
    );
    await waitUntil(earliestFailure);
    throw new AuthError("INVALID_CREDENTIALS");
  }
  await upgradeHash(core, account, password);
  return admit(core, requester, account, proofBy("password", core.now()), { method: "password" });
}

async function upgradeHash(core: Core, { id, passwordHash }: Account, password: string): Promise<void> {
  const upgraded = passwordHash && (await core.hasher.upgrade(password, passwordHash));
  if (!upgraded) return;
  // The condition keeps this from undoing a change of password made meanwhile.
  await core.store.users.update(id, { passwordHash: upgraded }, { passwordHash });
}
