import { isPrivateChannel, originOf, ownOrigins } from "../../base/urls.ts";
import type { Core } from "../../flows/core.ts";

/** Whether a URL lies on one of the apps or on this server. */
export function isOwnUrl(settings: Core["settings"], url: string): boolean {
  return ownOrigins(settings).includes(originOf(url) ?? "");
}

/** The path that a proxy strips before a request reaches us, or "". */
export function proxyPath({ backUrl }: Core["settings"]): string {
  return backUrl ? new URL(backUrl).pathname.replace(/\/$/, "") : "";
}

export function isHttps({ backUrl = "" }: Core["settings"]): boolean {
  return /^https:/i.test(backUrl);
}

/** A browser keeps a `Secure` cookie for a page on plain http only when that page is on its own machine. */
export function dropsSecureCookies(origin: string): boolean {
  return /^http:/i.test(origin) && !isPrivateChannel(origin);
}
