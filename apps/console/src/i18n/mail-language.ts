import { holdsProviderOutcome } from "@eco-it/react/parts";
import { client } from "../api.ts";
import { differsFromBrowser } from "./current-language.ts";

/**
 * The server records the language of each profile update, and writes later notices in it. A failure here must not
 * disturb the page.
 */
export function tellServerTheLanguage(): void {
  if (client.user && !client.user.impersonatedBy) client.api.user.update.mutate({}).catch(() => {});
}

/** A provider's sign-in is a navigation, so the server has just noted the browser's language instead of the page's. */
export function correctLanguageAfterProvider(): void {
  if (!holdsProviderOutcome() || !differsFromBrowser()) return;
  const stop = client.on("change", ({ user }) => {
    if (!user) return;
    stop();
    tellServerTheLanguage();
  });
}
