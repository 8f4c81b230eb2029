import { client } from "../api.ts";
import { goTo } from "../site.ts";

/** What the sign-in page should say, kept in the history entry that leads to it. */
export type SignInNotice = "expired" | "signOutFailed";

function goToSignIn(notice?: SignInNotice): void {
  goTo("/login", { replace: true, state: { notice } });
}

/** Someone who chose to leave is not sent back to their page after the next sign-in. */
export async function signOut(): Promise<void> {
  const confirmed = client.logout();
  goToSignIn();
  if (!(await confirmed)) goToSignIn("signOutFailed");
}

export const LEAVING = { signOut, onLeft: (): void => goToSignIn() };
