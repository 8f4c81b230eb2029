import { browserWindow } from "../base/browser.ts";
import { waitAtMost } from "../base/timers.ts";
import type { Credentials } from "../session/credentials.ts";

/** These statuses may mean a ban or an ended token. A tRPC batch with mixed results answers 207. */
const REFUSAL_STATUSES = [401, 403, 207];
const MAX_WAIT_MS = 2000;

interface Parts {
  baseUrl: string;
  origins: readonly string[];
  credentials: Credentials;
  fetch: typeof fetch;
  /** Asks our server who is signed in, which brings the client's state up to date. */
  refresh(): Promise<unknown>;
}

/** `URL.origin` would not do, because it is "null" for every custom scheme, such as a mobile app's. */
function originOf(url: string): string | undefined {
  try {
    const { protocol, host } = new URL(url, browserWindow()?.document.baseURI);
    return host ? `${protocol}//${host}` : undefined;
  } catch {
    return undefined;
  }
}

/** A streamed tRPC batch always has the status 200, so a refusal must be found in its body. */
async function streamHasRefusal(reply: Response): Promise<boolean> {
  const reader = reply.clone().body?.getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    text = text.slice(-20) + decoder.decode(part.value);
    if (/"httpStatus":40[13]/.test(text)) {
      reader?.cancel().catch(() => {});
      return true;
    }
  }
  return false;
}

/** Builds `client.fetch`, which adds the credentials to requests for trusted origins. */
export function createAppFetch({ baseUrl, origins, credentials, fetch: send, refresh }: Parts): typeof fetch {
  for (const origin of origins) {
    if (!origin.includes("://") || !originOf(origin))
      throw new TypeError("origins: expected URLs such as https://api.example.com");
  }

  function isTrusted(url: string): boolean {
    const origin = originOf(url);
    return (
      Boolean(origin) &&
      [baseUrl, browserWindow()?.location.href ?? baseUrl, ...origins].some((own) => originOf(own) === origin)
    );
  }

  return async (target, init) => {
    // Outside a browser, a path is resolved against the API's origin.
    const isPath = typeof target === "string" && target.startsWith("/") && !originOf(target) && originOf(baseUrl);
    const input = isPath ? new URL(target, baseUrl).href : target;
    const request = typeof input === "object" && "url" in input ? input : undefined;
    const headers = new Headers(init?.headers ?? request?.headers);
    if (!isTrusted(request?.url ?? String(input)) || headers.has("Authorization")) return send(input, init);
    if (credentials.get() === undefined) await credentials.sync();
    const reply = await send(input, credentials.authorize({ ...init, headers }));
    // The app's routes may refuse for reasons of their own, so the auth server is asked before the state changes.
    if (REFUSAL_STATUSES.includes(reply.status) && credentials.get() !== null) await waitAtMost(MAX_WAIT_MS, refresh());
    if (reply.ok && [headers.get("trpc-accept"), headers.get("accept")].includes("application/jsonl")) {
      streamHasRefusal(reply)
        .then((isRefused) => isRefused && credentials.get() !== null && refresh())
        .catch(() => {});
    }
    return reply;
  };
}
