import { AuthError } from "../../base/errors.ts";
import type { Core } from "../../flows/core.ts";
import { TOKEN_LIFETIME_S } from "../../parts/tokens/jwt.ts";
import type { Cookies } from "./cookies.ts";
import { proxyPath } from "./origins.ts";

const PLAIN_NAME = "eco_token";

/** A browser shares its cookies among all ports and paths of a host, so the name tells installations apart by those. */
export function tokenCookieName(settings: Core["settings"]): string {
  const port = settings.backUrl && new URL(settings.backUrl).port;
  return [
    PLAIN_NAME,
    port,
    proxyPath(settings)
      .slice(1)
      .replace(/[^\w-]/g, "."),
  ]
    .filter(Boolean)
    .join("_");
}

/** The cookie that carries the token in cookie mode. */
export class TokenCookie {
  readonly #core: Core;
  readonly #cookies: Cookies;
  readonly #name: string;

  constructor(core: Core, cookies: Cookies) {
    this.#core = core;
    this.#cookies = cookies;
    this.#name = tokenCookieName(core.settings);
  }

  get(): string | undefined {
    return this.#cookies.get(this.#name) || this.#underPlainName();
  }

  set(token: string): void {
    this.#cookies.set(this.#name, token, TOKEN_LIFETIME_S);
    if (this.#underPlainName()) this.#cookies.clear(PLAIN_NAME);
  }

  clear(): void {
    this.#cookies.clear(this.#name);
    if (this.#underPlainName()) this.#cookies.clear(PLAIN_NAME);
  }

  /** A session from before the name had a port or a path. Its signature tells it from a neighbour's. */
  #underPlainName(): string | undefined {
    const token = this.#name === PLAIN_NAME ? undefined : this.#cookies.get(PLAIN_NAME);
    try {
      if (token) this.#core.verifyToken(token, this.#core.now());
    } catch (error) {
      if (!(error instanceof AuthError && error.code === "TOKEN_EXPIRED")) return undefined;
    }
    return token;
  }
}
