import { isIPv4, isIPv6 } from "node:net";
import ipaddr from "ipaddr.js";
import type { Exchange } from "./exchange.ts";

/** Normalizes an IP address as sockets and proxies write it: `[::1]:443`, `1.2.3.4:80` or `::ffff:1.2.3.4`. */
export function normalizeIp(written: string | undefined): string | null {
  if (!written) return null;
  if (isIPv4(written)) return written;
  const bare = written.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2").replace(/%.*/, "");
  return isIPv4(bare) || (isIPv6(bare) && ipaddr.isValid(bare)) ? ipaddr.process(bare).toString() : null;
}

/**
 * Returns the visitor's IP address from the header `ipHeader`, or else as the host reports it. Only the header's last
 * entry is used, since a visitor can write the earlier ones.
 */
export function clientIp({ ipHeader }: { ipHeader?: string }, exchange: Exchange): string | null {
  const listed = ipHeader && exchange.headers[ipHeader];
  return (listed && normalizeIp(String(listed).split(",").at(-1)?.trim())) || exchange.ip;
}
