import { parse, serialize } from "cookie";
import type { Core } from "../../flows/core.ts";
import type { Exchange } from "./exchange.ts";
import { isHttps } from "./origins.ts";

/** Our cookies on one request, by their names without the `__Host-` prefix. */
export interface ReceivedCookies {
  names(): string[];
  get(name: string): string | undefined;
}

export interface Cookies extends ReceivedCookies {
  set(name: string, value: string, lifetimeS: number): void;
  clear(name: string): void;
}

/** The `__Host-` prefix keeps a sibling subdomain from planting a cookie of ours. */
export function cookiePrefix(settings: Core["settings"]): string {
  return isHttps(settings) ? "__Host-" : "";
}

export function receivedCookies(settings: Core["settings"], header = ""): ReceivedCookies {
  const prefix = cookiePrefix(settings);
  const received = parse(header);
  return {
    names: () => Object.keys(received).flatMap((name) => (name.startsWith(prefix) ? [name.slice(prefix.length)] : [])),
    get: (name) => received[prefix + name],
  };
}

export function cookiesOf({ settings }: Core, exchange: Exchange): Cookies {
  function set(name: string, value: string, maxAge: number): void {
    const attributes = { httpOnly: true, sameSite: "lax", secure: isHttps(settings), path: "/", maxAge } as const;
    exchange.appendHeader("Set-Cookie", serialize(cookiePrefix(settings) + name, value, attributes));
  }
  return { ...receivedCookies(settings, exchange.headers.cookie), set, clear: (name) => set(name, "", 0) };
}
