import { ApiError, type ApiErrorCode, badReplyError } from "./base/errors.ts";
import { type Locale, messagesFor } from "./base/messages.ts";
import type { Usuario } from "./router-types.ts";

/** The server answers within 5 seconds even when its store is down. */
const TIMEOUT_MS = 10_000;

type VisitorHeaders = { get(name: string): string | null } | Record<string, string | string[] | undefined>;

interface GetUserOptions {
  /** The server's `/api` URL, in full. */
  url: string;
  /** Pass the headers of the visitor's request, as Fetch's `Headers` or as Node's object. */
  headers: VisitorHeaders;
  locale?: Locale;
}

/** Picks out the visitor's token. Other cookies, and a proxy's password, must not reach the auth server. */
function credentialsIn(headers: VisitorHeaders): Record<string, string> {
  const read = (name: string): string =>
    String((typeof headers.get === "function" ? headers.get(name) : (headers as Record<string, unknown>)[name]) ?? "");
  const authorization = read("authorization");
  if (/^Bearer\b/i.test(authorization)) return { authorization };
  const cookie = read("cookie")
    .split(/;\s*/)
    .filter((pair) => /^(__Host-)?eco_token/.test(pair))
    .join("; ");
  return cookie ? { cookie } : {};
}

/**
 * Finds the signed-in user for a page that is rendered on a server. It resolves to null for anyone whom the guard
 * refuses, including a banned user and a user who lacks a required second factor.
 * It rejects with an `ApiError` when the auth server cannot answer.
 */
export async function getUser({ url, headers, locale }: GetUserOptions): Promise<Usuario | null> {
  const messages = messagesFor(locale);
  if (!/^https?:\/\//i.test(url)) throw new TypeError("url: expected a full URL, such as http://localhost:3000/api");
  const credentials = credentialsIn(headers);
  if (Object.keys(credentials).length === 0) return null;

  const reply = await fetch(`${url.replace(/\/+$/, "")}/user/perfil?policy`, {
    headers: { ...credentials, ...(locale && { "accept-language": locale }) },
    cache: "no-store",
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((cause: Error) => {
    throw new ApiError(messages.unreachable, { status: 0, code: "NETWORK", cause });
  });
  const { status } = reply;
  const body = await reply.json().catch(() => null);
  if (reply.ok && body?.data?.id) return body.data;
  const code = reply.headers.get("X-Error-Code") as ApiErrorCode | null;
  if (!code) throw badReplyError(messages, status);
  if (status === 401 || status === 403) return null;
  throw new ApiError(body?.message ?? code, { status, code });
}
