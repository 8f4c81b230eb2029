import jwt from "jsonwebtoken";
import { LRUCache } from "lru-cache";
import type { CustomFetch } from "openid-client";
import { isPrivateChannel } from "../../../base/urls.ts";
import { callProvider } from "./call.ts";

const METADATA_KEPT_MS = 60 * 60_000;
/** A key that its issuer has withdrawn stops counting within this time. */
const KEYS_KEPT_MS = 10 * 60_000;

export interface Transport {
  /**
   * Returns the URL to call for one of the provider's URLs, which differs with a stand-in. It throws for a URL that a
   * secret must not go to.
   */
  locate(url: string): string;
  /**
   * Returns a `fetch` for openid-client, for one leg. `keysUrl` returns the URL of the keys once discovery has found
   * it.
   */
  fetchFor(keysUrl: () => string | undefined): CustomFetch;
}

function hasKey(keySet: { keys?: unknown }, kid: string | undefined): boolean {
  return Boolean(kid) && Array.isArray(keySet.keys) && keySet.keys.some((key) => key?.kid === kid);
}

/**
 * Caches one provider's metadata and keys. openid-client has a cache too, but it waits a minute before it fetches an
 * unknown key, so a sign-in just after a key rotation would fail. `standIn` is a mock server that answers in the
 * issuer's place.
 */
export function createTransport(issuer: string, standIn?: string): Transport {
  const { origin, protocol } = new URL(issuer);
  const kept = new LRUCache<string, object>({ max: 4, ttl: METADATA_KEPT_MS, fetchMethod: (url) => callProvider(url) });

  function locate(url: string): string {
    const located = standIn && url.startsWith(`${origin}/`) ? standIn + url.slice(origin.length) : url;
    const isAllowed = url.startsWith("https:") || (protocol === "http:" && isPrivateChannel(url));
    if (!isAllowed) throw new Error("the provider's metadata names a URL that is not https");
    return located;
  }

  return {
    locate,
    fetchFor(keysUrl) {
      let kid: string | undefined;

      async function answer(
        url: string,
        { method, headers, body }: Parameters<CustomFetch>[1],
      ): Promise<object | undefined> {
        const at = locate(url);
        if (url === keysUrl())
          return kept.fetch(at, { ttl: KEYS_KEPT_MS, forceRefresh: !hasKey(kept.get(at) ?? {}, kid) });
        if (url.endsWith("/.well-known/openid-configuration")) return kept.fetch(at);
        const reply: { id_token?: unknown } = await callProvider(at, {
          method,
          headers,
          body: body as RequestInit["body"],
        });
        if (typeof reply.id_token === "string") kid = jwt.decode(reply.id_token, { complete: true })?.header.kid;
        return reply;
      }

      return async (url, request) => Response.json(await answer(url, request));
    },
  };
}
