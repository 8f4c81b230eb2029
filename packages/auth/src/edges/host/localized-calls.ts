import { localize } from "../../base/errors.ts";
import { messagesFor } from "../../base/messages/catalogue.ts";
import type { Core } from "../../flows/core.ts";
import type { Feature } from "../../parts/features.ts";
import { requireFeature } from "../../parts/features.ts";

/**
 * Wraps calls so that they reject in the installation's language. With `feature`, they reject while that feature is
 * off.
 */
export function withLocalizedErrors<Calls extends object>({ settings }: Core, calls: Calls, feature?: Feature): Calls {
  const messages = messagesFor(settings.locale);
  const entries = Object.entries(calls).map(([name, call]) => [
    name,
    async (...args: unknown[]) => {
      try {
        if (feature) requireFeature(settings, feature);
        return await call(...args);
      } catch (error) {
        throw localize(error, messages);
      }
    },
  ]);
  return Object.fromEntries(entries);
}
