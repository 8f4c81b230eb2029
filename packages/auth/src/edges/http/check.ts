import { invalidField } from "../../base/errors.ts";
import { requireHostAccess, teamAccessFor } from "../../flows/authorize.ts";
import type { Core } from "../../flows/core.ts";
import type { Feature } from "../../parts/features.ts";
import { hasAnyFeature } from "../../parts/features.ts";
import type { Access } from "../../parts/tokens/access.ts";
import { authenticate } from "../../parts/tokens/guard.ts";
import { ROLES, type Role } from "../../parts/users/roles.ts";
import { forwardedTokenOf } from "./credentials.ts";
import type { Exchange } from "./exchange.ts";
import { sendError } from "./replies.ts";
import { searchOf } from "./url.ts";

export const CHECK_PATH = "/check";
export const SCOPED_CHECK_PATH = "/check/scoped";

/** The feature that each parameter of the scoped check needs. */
const SCOPED_PARAMETERS = new Map<string, Feature>([
  ["teamId", "teams"],
  ["permission", "teams"],
  ["scope", "api-keys"],
]);

export function hasScopedCheck(settings: Core["settings"]): boolean {
  return hasAnyFeature(settings, ["check", "teams", "api-keys"]);
}

/** A slip in a proxy's configuration, such as `role=admin` or `rol[]=admin`, must not let every user through. */
function roleAsked({ url }: Exchange): Role | undefined {
  const search = searchOf(url);
  if (!search) return undefined;
  const [first, ...more] = [...new URLSearchParams(search)].filter(([name]) => /^\s*role?s?\b/i.test(name));
  if (!first) return undefined;
  const role = ROLES.find((known) => first[0] === "rol" && first[1] === known);
  if (role && more.length === 0) return role;
  throw invalidField("rol", "NOT_A_CHOICE", ({ input, labels }) => input.notAChoice(labels.rol, ROLES.join(", ")));
}

export function plainAccess(_core: Core, exchange: Exchange): Access {
  return { role: roleAsked(exchange) };
}

/** An empty, repeated or misspelt parameter is a mistake in a proxy's configuration, and must let nobody through. */
export function scopedAccess({ settings }: Core, { url }: Exchange): Access {
  const query = new URLSearchParams(searchOf(url));
  const isUsable = (name: string): boolean =>
    settings.features.some((feature) => feature === SCOPED_PARAMETERS.get(name)) &&
    query.getAll(name).length === 1 &&
    query.get(name) !== "";
  const [teamId, permission, scope] = [...SCOPED_PARAMETERS.keys()].map((name) => query.get(name) ?? undefined);
  const faulty = [...query.keys()].find((name) => !isUsable(name));
  if (faulty !== undefined || (!teamId && (permission || !scope))) {
    const field = faulty && SCOPED_PARAMETERS.has(faulty) ? faulty : "query";
    throw invalidField(field, "NOT_ALLOWED", ({ input }) => input.badCheck);
  }
  return { ...(teamId && teamAccessFor(teamId, permission)), scope };
}

/**
 * Runs only the guard, for a proxy. It skips the common steps, so it spends no rate limit and guards a preflight like
 * any other request.
 */
export async function answerCheck(core: Core, exchange: Exchange, accessFor: typeof plainAccess): Promise<void> {
  try {
    const access = accessFor(core, exchange);
    const principal = await authenticate(core, forwardedTokenOf(core, exchange), access.team?.id);
    requireHostAccess(core, principal, access);
    const { id, rol, email } = principal.user;
    exchange.setHeader("Cache-Control", "no-store");
    exchange.setHeader("X-User-Id", id);
    exchange.setHeader("X-User-Role", rol);
    exchange.setHeader("X-User-Email", encodeURIComponent(email));
    if (principal.membership) exchange.setHeader("X-User-Team-Role", principal.membership.role);
    if (principal.impersonator) exchange.setHeader("X-User-Impersonated-By", principal.impersonator.id);
    exchange.send(200);
  } catch (error) {
    sendError(core, exchange, error);
  }
}
