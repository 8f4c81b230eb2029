import { invalidField } from "../../base/errors.ts";
import type { Core } from "../../flows/core.ts";
import { requireAccess } from "../../parts/tokens/access.ts";
import { authenticate } from "../../parts/tokens/guard.ts";
import { ROLES, type Role } from "../../parts/users/roles.ts";
import { forwardedTokenOf } from "./credentials.ts";
import type { Exchange } from "./exchange.ts";
import { sendError } from "./replies.ts";
import { searchOf } from "./url.ts";

export const CHECK_PATH = "/check";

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

/** The guard alone, for a proxy. It skips the common steps: it spends no limit, and guards a preflight like any request. */
export async function answerCheck(core: Core, exchange: Exchange): Promise<void> {
  try {
    const role = roleAsked(exchange);
    const principal = await authenticate(core, forwardedTokenOf(core, exchange));
    requireAccess(core.settings, principal, { role });
    const { id, rol, email } = principal.user;
    exchange.setHeader("Cache-Control", "no-store");
    exchange.setHeader("X-User-Id", id);
    exchange.setHeader("X-User-Role", rol);
    exchange.setHeader("X-User-Email", encodeURIComponent(email));
    exchange.send(200);
  } catch (error) {
    sendError(core, exchange, error);
  }
}
