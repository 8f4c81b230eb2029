import type { Client } from "@eco-it/client";
import type { Config } from "../state/config.ts";
import { recallInTab, rememberInTab } from "../state/remembered.ts";
import { Refusal } from "../wording/checks.ts";

// Signing in at a provider leaves the page. So the purpose of the visit is kept in the tab's storage, and the screen
// for that purpose takes the outcome when the browser comes back.

type Purpose = "sign-in" | "confirm" | "link";

const returns = new WeakMap<Client, { purpose: Purpose; outcome: Promise<unknown> }>();

/** Whether the URL holds the outcome of a visit to a provider. The outcome can include a token. */
export function holdsProviderOutcome(): boolean {
  const { search, hash } = window.location;
  return new URLSearchParams(search).has("error") || new URLSearchParams(hash.slice(1)).has("attempt");
}

/**
 * Remembers the visit's purpose, and returns the URL to come back to. That URL has no fragment, since the server
 * replaces it. This throws if the server does not know the page's origin, since the user would otherwise land on a bare
 * JSON error.
 */
export function prepareVisit(purpose: Purpose, { origins }: Config): string {
  const { origin, pathname, search } = window.location;
  if (!origins.includes(origin)) throw new Refusal((t) => t.signIn.wrongOrigin(origins.join(", ")));
  rememberInTab("visit", purpose);
  return origin + pathname + search;
}

/** If the browser is back from a visit that one of our buttons began, this starts to complete the sign-in. */
export function noteProviderReturn(client: Client): void {
  const purpose = recallInTab<Purpose>("visit");
  if (!purpose) return;
  rememberInTab("visit", null);
  if (!holdsProviderOutcome()) return;
  // Linking is completed by the linking screen, which may first have to ask the user to sign in again.
  const outcome = purpose === "link" ? Promise.resolve() : client.finishSignIn();
  outcome.catch(() => {});
  returns.set(client, { purpose, outcome });
}

/** Returns the outcome of the visit that has just ended. Only the first caller with the right purpose gets it. */
export function takeProviderReturn(client: Client, purpose: Purpose): Promise<unknown> | undefined {
  noteProviderReturn(client);
  const found = returns.get(client);
  if (found?.purpose !== purpose) return undefined;
  returns.delete(client);
  return found.outcome;
}
