import { describeCause } from "../base/logger.ts";

/** One line for an operator. A driver's message can quote the URI, so its credentials are cut out. */
export function failedToOpen(store: string, error: unknown, advice?: string): Error {
  const reason = advice ? `${describeCause(error)}. ${advice}` : describeCause(error);
  return new Error(`Cannot open ${store}: ${reason.replace(/:\/\/\S*@/g, "://").replace(/\s+/g, " ")}`);
}
