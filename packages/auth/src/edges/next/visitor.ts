import { parseSetCookie } from "cookie";
import { cookies, headers } from "next/headers";

/** The visitor's headers. The cookies come from `cookies()`, which also shows what a server action has just set. */
export async function visitorHeaders(): Promise<Headers> {
  const copy = new Headers([...(await headers())]);
  // After an action's redirect, Next.js asks itself for the page at localhost, with the visitor's `Origin`. It keeps
  // the host that the visitor asked for in this header, which another site's page cannot send.
  const host = copy.get("x-forwarded-host")?.split(",")[0];
  if (host) copy.set("host", host.trim());
  const jar = (await cookies()).getAll().filter(({ value }) => value);
  copy.set("cookie", jar.map(({ name, value }) => `${name}=${encodeURIComponent(value)}`).join("; "));
  return copy;
}

/**
 * Describes a server action as a request in cookie mode. A form cannot send `X-Auth-Mode`, so the header is added here.
 * The visitor's `Origin` then guards against a forged request.
 */
export async function visitorRequest(): Promise<{ req: Request; resHeaders: Headers }> {
  const [sent, jar] = await Promise.all([visitorHeaders(), cookies()]);
  sent.set("x-auth-mode", "cookie");
  // We append no header but Set-Cookie.
  const append = (_name: string, cookie: string): void => void jar.set(parseSetCookie(cookie));
  return {
    req: new Request("http://localhost/", { method: "POST", headers: sent }),
    resHeaders: Object.assign(new Headers(), { append }),
  };
}
