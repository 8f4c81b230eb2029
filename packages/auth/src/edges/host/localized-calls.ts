import { localize } from "../../base/errors.ts";
import { messagesFor } from "../../base/messages/catalogue.ts";
import type { Core } from "../../flows/core.ts";

/** The same calls, which reject in the installation's language. */
export function withLocalizedErrors<Calls extends object>({ settings }: Core, calls: Calls): Calls {
  const messages = messagesFor(settings.locale);
  const entries = Object.entries(calls).map(([name, call]) => [
    name,
    (...args: unknown[]) => call(...args).catch((error: unknown) => Promise.reject(localize(error, messages))),
  ]);
  return Object.fromEntries(entries);
}
