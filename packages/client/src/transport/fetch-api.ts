import { AUTH_EXPIRED_EVENT, dispatchOnWindow, USER_BANNED_EVENT } from "../base/browser.ts";
import { createTokenStore, type TokenStorage } from "../session/token-storage.ts";

export interface FetchAPIOptions {
  method?: string;
  headers?: HeadersInit;
  /** The body is JSON that is already a string. */
  body?: string;
  signal?: AbortSignal;
  /** Keeps a 401 from dispatching `auth-expired`. */
  skipAuthError?: boolean;
}

/** Rejects with an `Error` that has the reply's `status` and `data`. */
type FetchAPI = <Reply = unknown>(endpoint: string, options?: FetchAPIOptions) => Promise<Reply>;

/** Returns null for a body that is not JSON, such as a proxy's page. */
async function parseBody(reply: Response): Promise<Record<string, unknown> | null> {
  const text = await reply.text();
  try {
    return text ? JSON.parse(text) : {};
  } catch {
    return null;
  }
}

function failure(status: number, data: Record<string, unknown>): Error {
  const message = [data.message, data.mensaje, data.error].find((text) => text && typeof text === "string");
  return Object.assign(new Error(String(message ?? "Error en la petición")), { status, data });
}

/** Creates the original Eco-It app's `fetchAPI` helper, for the server whose `/api` URL is `baseUrl`. */
export function createFetchAPI({ baseUrl, storage }: { baseUrl: string; storage?: TokenStorage }): FetchAPI {
  const tokens = createTokenStore(storage);

  return async <Reply>(endpoint: string, { skipAuthError, ...init }: FetchAPIOptions = {}): Promise<Reply> => {
    await tokens.sync();
    const token = tokens.get();
    const headers = new Headers(init.headers);
    if (!headers.has("Content-Type")) headers.set("Content-Type", "application/json");
    if (token && !headers.has("Authorization")) headers.set("Authorization", `Bearer ${token}`);

    let status: number | undefined;
    try {
      const reply = await fetch(`${baseUrl.replace(/\/+$/, "")}/${endpoint.replace(/^\//, "")}`, { ...init, headers });
      status = reply.status;
      const data = await parseBody(reply);
      if (reply.ok && data !== null) return data as Reply;
      if (status === 401 && !skipAuthError) {
        const isAboutToken = data?.code !== "INVALID_CREDENTIALS" && tokens.get() === token;
        if (isAboutToken && token) tokens.set(null, token);
        await tokens.sync();
        dispatchOnWindow(AUTH_EXPIRED_EVENT);
      }
      if (status === 403 && data?.banned) dispatchOnWindow(USER_BANNED_EVENT, data);
      throw failure(status, data ?? {});
    } catch (error) {
      const isExpected = status === 403 || (status === 401 && skipAuthError);
      // The query is left out of the log, since it may hold a secret.
      if (!isExpected) console.error("fetchAPI", endpoint.split("?")[0], error);
      throw error;
    }
  };
}

/** Calls a server that is mounted at `/api` on the page's own origin. */
export const fetchAPI: FetchAPI = /* @__PURE__ */ createFetchAPI({ baseUrl: "/api" });
