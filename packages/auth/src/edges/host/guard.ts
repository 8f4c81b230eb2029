import type { IncomingHttpHeaders } from "node:http";
import { AuthError, localize } from "../../base/errors.ts";
import { type Messages, messagesFor } from "../../base/messages/catalogue.ts";
import type { Core } from "../../flows/core.ts";
import { iterateEvents, type Listener } from "../../parts/events/event-iterator.ts";
import type { LiveEvent } from "../../parts/events/live-event.ts";
import { refusalInRole, requireAccess } from "../../parts/tokens/access.ts";
import { authenticate, type Principal } from "../../parts/tokens/guard.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { type Head, tokenOf } from "../http/credentials.ts";

interface HeaderList {
  get(name: string): string | null;
}

/** A token, a Node request, or a Fetch `Request` or `Headers`. */
export type TokenSource =
  string | HeaderList | { method?: string; url?: string; headers: HeaderList | IncomingHttpHeaders } | null | undefined;

export interface CodeGuards {
  /** The guard, for code. Gives the user, or rejects with the guard's `AuthError`. */
  authenticate(source: TokenSource): Promise<Usuario>;
  /** The same, but null for whoever the guard would refuse. It still rejects when the store is down. */
  getUser(source: TokenSource): Promise<Usuario | null>;
  /** What happens to this session, from `ready` on. It ends after a ban or a sign-out, and throws what the guard would. */
  watch(source: TokenSource, options?: { signal?: AbortSignal }): AsyncIterableIterator<LiveEvent>;
}

const READ_HEADERS = ["authorization", "cookie", "origin", "host", "upgrade", "x-auth-mode", "accept-language"];

function isHeaderList(value: unknown): value is HeaderList {
  return typeof (value as Partial<HeaderList> | undefined)?.get === "function";
}

function headOf(source: TokenSource): Head {
  if (!source || typeof source === "string") return { headers: { authorization: `Bearer ${source ?? ""}` } };
  // An Express request has a `get` too, and Next.js's headers have a `headers`, so the method tells them apart.
  const {
    method,
    url = "",
    headers,
  } = isHeaderList(source) && !("method" in source)
    ? { headers: source }
    : (source as Exclude<typeof source, HeaderList>);
  if (!headers) throw new TypeError("expected a token, a request or its headers");
  if (!isHeaderList(headers)) return { method, headers };
  const read = Object.fromEntries(READ_HEADERS.map((name) => [name, headers.get(name) ?? undefined]));
  return { method, headers: { ...read, host: read.host ?? (URL.canParse(url) ? new URL(url).host : undefined) } };
}

export function codeGuards(core: Core): CodeGuards {
  async function withPrincipal<Result>(
    source: TokenSource,
    use: (principal: Principal, messages: Messages) => Result,
  ): Promise<Result> {
    const head = headOf(source);
    const messages = messagesFor(core.settings.locale, head.headers["accept-language"]);
    try {
      const principal = await authenticate(core, tokenOf(core, head));
      requireAccess(core.settings, principal);
      return use(principal, messages);
    } catch (error) {
      throw localize(error, messages);
    }
  }

  /** A promotion can bring the user under the policy, which no event tells of. */
  function follow(principal: Principal, messages: Messages, { onEvent, onEnd }: Listener): () => void {
    return core.watcher.follow(principal, {
      onEnd,
      onEvent(event) {
        onEvent(event);
        const refusal = event.type === "role" && refusalInRole(core.settings, principal, event.rol);
        if (refusal) onEnd(localize(refusal, messages));
      },
    });
  }

  const userOf: CodeGuards["authenticate"] = async (source) =>
    showUser(core, await withPrincipal(source, ({ user }) => user));

  return {
    authenticate: userOf,
    getUser: (source) =>
      userOf(source).catch((error: unknown) => {
        if (error instanceof AuthError && (error.status === 401 || error.status === 403)) return null;
        throw error;
      }),
    watch: (source, { signal } = {}) =>
      iterateEvents(
        (listener) => withPrincipal(source, (principal, messages) => follow(principal, messages, listener)),
        signal,
      ),
  };
}
