import type { IncomingHttpHeaders } from "node:http";
import { isRefusal, localize } from "../../base/errors.ts";
import { type Messages, messagesFor } from "../../base/messages/catalogue.ts";
import type { KeyAccess, TeamAccess } from "../../flows/authorize.ts";
import { requireHostAccess, showKeyAccess, showTeamAccess, teamAccessFor } from "../../flows/authorize.ts";
import type { Core } from "../../flows/core.ts";
import { iterateEvents, type Listener } from "../../parts/events/event-iterator.ts";
import type { LiveEvent } from "../../parts/events/live-event.ts";
import type { Permission } from "../../parts/teams/roles.ts";
import type { Access, Scope } from "../../parts/tokens/access.ts";
import { refusalOfAccess } from "../../parts/tokens/access.ts";
import { authenticate } from "../../parts/tokens/guard.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { showCaller } from "../../parts/tokens/principal.ts";
import type { Usuario } from "../../parts/users/usuario.ts";
import { bearerOf, type Head, tokenOf } from "../http/credentials.ts";

interface HeaderList {
  get(name: string): string | null;
}

/** A token, a Node request, or a Fetch `Request` or `Headers`. */
export type TokenSource =
  string | HeaderList | { method?: string; url?: string; headers: HeaderList | IncomingHttpHeaders } | null | undefined;

/** What `authorize` gives. `key` is null for a signed-in user. */
interface Authorized {
  usuario: Usuario;
  key: KeyAccess | null;
}

export interface CodeGuards {
  /**
   * Runs the guard for a team or for a scope, and rejects with the guard's `AuthError`.
   *
   * @example
   * const { usuario, team } = await auth.authorize(request, { teamId, permission: "entries:write" });
   */
  authorize(
    source: TokenSource,
    need: { teamId: string; permission?: Permission },
  ): Promise<Authorized & { team: TeamAccess }>;
  authorize(source: TokenSource, need: { scope: Scope }): Promise<Authorized>;
  /** The guard, for code. Gives the user, or rejects with the guard's `AuthError`. */
  authenticate(source: TokenSource): Promise<Usuario>;
  /** The same, but null for whoever the guard would refuse. It still rejects when the store is down. */
  getUser(source: TokenSource): Promise<Usuario | null>;
  /** What happens to this session, from `ready` on. It ends after a ban or a sign-out, and throws what the guard would. */
  watch(source: TokenSource, options?: { signal?: AbortSignal }): AsyncIterableIterator<LiveEvent>;
}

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
  const read = (name: string): string | undefined => headers.get(name) ?? undefined;
  const head = {
    method,
    headers: { authorization: read("authorization"), "accept-language": read("accept-language") },
  };
  if (bearerOf(head)) return head;
  // With no Bearer token the cookie counts, and the other headers show whether another site made the browser send it.
  const host = read("host") ?? (URL.canParse(url) ? new URL(url).host : undefined);
  const ofCookie = { cookie: read("cookie"), origin: read("origin"), upgrade: read("upgrade"), host };
  return { method, headers: { ...head.headers, ...ofCookie, "x-auth-mode": read("x-auth-mode") } };
}

/** A need that is empty or misspelt must not leave the route open to every user. */
function accessFor(need: { teamId?: unknown; permission?: string; scope?: string } = {}): Access {
  const { teamId, permission, scope } = need;
  const given = String(Object.keys(need).sort());
  if (given === "scope" && typeof scope === "string") return { scope };
  if (given === "teamId" || (given === "permission,teamId" && typeof permission === "string"))
    return teamAccessFor(teamId, permission);
  throw new TypeError("authorize: expected { teamId }, { teamId, permission } or { scope }");
}

export function codeGuards(core: Core): CodeGuards {
  async function withPrincipal<Result>(
    source: TokenSource,
    access: Access,
    use: (principal: Principal, messages: Messages) => Result | Promise<Result>,
  ): Promise<Result> {
    const head = headOf(source);
    const messages = messagesFor(core.settings.locale, head.headers["accept-language"]);
    try {
      const principal = await authenticate(core, tokenOf(core, head), access.team?.id);
      requireHostAccess(core, principal, access);
      return use(principal, messages);
    } catch (error) {
      throw localize(error, messages);
    }
  }

  /** A promotion can bring the user under the policy, which no event tells of. */
  function follow(principal: Principal, messages: Messages, { onEvent, onEnd }: Listener): () => void {
    return core.watcher.follow(principal, {
      onEnd,
      onEvent,
      onRead(latest) {
        const refusal = refusalOfAccess(core.settings, latest);
        if (refusal) onEnd(localize(refusal, messages));
      },
    });
  }

  const userOf: CodeGuards["authenticate"] = (source) =>
    withPrincipal(source, {}, (principal) => showCaller(core, principal));

  async function authorize(source: TokenSource, need: object): Promise<Authorized & { team?: TeamAccess }> {
    const access = accessFor(need);
    const principal = await withPrincipal(source, access, (found) => found);
    const authorized = { usuario: await showCaller(core, principal), key: showKeyAccess(principal) };
    return access.team ? { ...authorized, team: showTeamAccess(core, principal) } : authorized;
  }

  return {
    authenticate: userOf,
    authorize: authorize as CodeGuards["authorize"],
    getUser: (source) =>
      userOf(source).catch((error: unknown) => {
        if (isRefusal(error)) return null;
        throw error;
      }),
    watch: (source, { signal } = {}) =>
      iterateEvents(
        (listener) => withPrincipal(source, {}, (principal, messages) => follow(principal, messages, listener)),
        signal,
      ),
  };
}
