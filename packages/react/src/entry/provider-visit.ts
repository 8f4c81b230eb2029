import type { Client } from "@eco-it/client";
import type { Config } from "../state/config.ts";
import { recallInTab, rememberInTab } from "../state/remembered.ts";
import { Refusal } from "../wording/checks.ts";

// A visit to a provider leaves the page. The tab notes what the visit is for, and the screen for that takes its outcome.

type Purpose = "sign-in" | "confirm" | "link";

const returns = new WeakMap<Client, { purpose: Purpose; outcome: Promise<unknown> }>();

/** Whether the address holds the outcome of a visit to a provider. The outcome can include a token. */
export function holdsProviderOutcome(): boolean {
  const { search, hash } = window.location;
  return new URLSearchParams(search).has("error") || new URLSearchParams(hash.slice(1)).has("attempt");
}

/**
 * Notes the purpose, and returns the page to come back to. The fragment stays behind, since the server replaces it.
 * It throws on a page whose origin the server does not know, which the server would answer with bare JSON.
 */
export function prepareVisit(purpose: Purpose, { origins }: Config): string {
  const { origin, pathname, search } = window.location;
  if (!origins.includes(origin)) throw new Refusal((t) => t.signIn.wrongOrigin(origins.join(", ")));
  rememberInTab("visit", purpose);
  return origin + pathname + search;
}

/** Starts to finish a visit that one of our own buttons began. */
export function noteProviderReturn(client: Client): void {
  const purpose = recallInTab<Purpose>("visit");
  if (!purpose) return;
  rememberInTab("visit", null);
  if (!holdsProviderOutcome()) return;
  // A link is finished by its screen, which may first have to ask for a new sign-in.
  const outcome = purpose === "link" ? Promise.resolve() : client.finishSignIn();
  outcome.catch(() => {});
  returns.set(client, { purpose, outcome });
}

/** Gives the outcome of the visit that has just ended, once. */
export function takeProviderReturn(client: Client, purpose: Purpose): Promise<unknown> | undefined {
  noteProviderReturn(client);
  const found = returns.get(client);
  if (found?.purpose !== purpose) return undefined;
  returns.delete(client);
  return found.outcome;
}
