import type { Request, RequestHandler } from "express";
import { invalidField } from "../../base/errors.ts";
import type { Core } from "../../flows/core.ts";
import { requireAccess } from "../../parts/tokens/access.ts";
import { authenticate } from "../../parts/tokens/guard.ts";
import { ROLES, type Role } from "../../parts/users/roles.ts";
import { forwardedTokenOf } from "./credentials.ts";
import { sendError } from "./replies.ts";

export const CHECK_PATH = "/check";

/** A slip in a proxy's configuration, such as `role=admin` or `rol[]=admin`, must not let every user through. */
function roleAsked({ url }: Request): Role | undefined {
  const start = url.indexOf("?");
  if (start < 0) return undefined;
  const [first, ...more] = [...new URLSearchParams(url.slice(start))].filter(([name]) => /^\s*role?s?\b/i.test(name));
  if (!first) return undefined;
  const role = ROLES.find((known) => first[0] === "rol" && first[1] === known);
  if (role && more.length === 0) return role;
  throw invalidField("rol", "NOT_A_CHOICE", ({ input, labels }) => input.notAChoice(labels.rol, ROLES.join(", ")));
}

/** The guard alone, for a proxy. It passes no entrance: it spends no limit, and a preflight is guarded like any request. */
export function checkHandler(core: Core): RequestHandler {
  return async (req, res) => {
    try {
      const role = roleAsked(req);
      const session = await authenticate(core, forwardedTokenOf(core, req));
      requireAccess(core.settings, session, { role });
      const { id, rol, email } = session.user;
      res.setHeader("Cache-Control", "no-store");
      res.setHeader("X-User-Id", id);
      res.setHeader("X-User-Role", rol);
      res.setHeader("X-User-Email", encodeURIComponent(email));
      res.end();
    } catch (error) {
      sendError(core, res, error);
    }
  };
}
