import type { ServerResponse } from "node:http";
import { type AuthError, localize } from "../../base/errors.ts";
import { type Messages, messagesFor } from "../../base/messages/catalogue.ts";
import { type ErrorNeeds, sendError } from "../http/replies.ts";
import { NodeExchange } from "../node/exchange.ts";

/** The command speaks English, whatever the installation's language. */
export function inEnglish<Thrown>(error: Thrown): Thrown | AuthError {
  return localize(error, messagesFor("en"));
}

/** Answers an error outside the router, in the router's shape. */
export function sendNodeError(needs: ErrorNeeds, res: ServerResponse, error: unknown): void {
  sendError(needs, new NodeExchange(res.req, res), error);
  if (!res.writableEnded) res.end();
}

/** The message for a request that Node itself has refused. */
export function protocolFaultText(
  locale: ErrorNeeds["settings"]["locale"],
  name: keyof Pick<Messages["request"], "tooSlow" | "headersTooLong" | "notHttp">,
): string {
  return messagesFor(locale).request[name];
}
