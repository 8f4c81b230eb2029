import { z } from "zod";
import { invalidField } from "../../base/errors.ts";
import { blankable, inputObject, integerInput, rule, textInput, timeInput } from "../../base/input.ts";
import { AUDIT_NOTES } from "../../base/messages/es.ts";
import { addMs, DAY_MS } from "../../base/time.ts";
import type { Actor } from "../../parts/users/actor.ts";
import { NO_BAN, PERMANENT_BAN_END } from "../../parts/users/bans.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";
import { actOnTarget, targetInputs } from "./target.ts";

const DEFAULT_DAYS = 7;

export const banInput = inputObject({
  ...targetInputs,
  motivo: blankable(textInput("motivo", 500, { multiline: true })),
  dias: integerInput("dias", 1, 3650).optional(),
  hasta: timeInput(rule("BAD_FORMAT", ({ input }) => input.notATime)).optional(),
  permanente: z.boolean({ error: rule("WRONG_TYPE", ({ input }) => input.notPermanentOrNot) }).optional(),
}).refine(({ dias, hasta, permanente }) => [dias, hasta, permanente].filter(Boolean).length <= 1, {
  path: ["dias"],
  error: rule("NOT_ALLOWED", ({ input }) => input.severalTerms),
});
type BanInput = z.output<typeof banInput>;

function endOfBan({ dias = DEFAULT_DAYS, hasta, permanente }: BanInput, now: Date): Date {
  if (permanente) return PERMANENT_BAN_END;
  if (!hasta) return addMs(now, dias * DAY_MS);
  const end = new Date(hasta);
  if (end <= now) throw invalidField("hasta", "OUT_OF_RANGE", ({ input }) => input.notInTheFuture);
  return end < PERMANENT_BAN_END ? end : PERMANENT_BAN_END;
}

export async function ban(core: Core, actor: Actor, input: BanInput): Promise<Usuario> {
  const now = core.now();
  const change = { status: "banned", banHasta: endOfBan(input, now), banReason: input.motivo ?? null } as const;
  const user = await actOnTarget(core, actor, input.id, (id, isOutranked) =>
    core.store.users.update(id, change, isOutranked),
  );
  const term =
    change.banHasta === PERMANENT_BAN_END ? AUDIT_NOTES.permanent : AUDIT_NOTES.until(change.banHasta.toISOString());
  await announce(core, "banned", actor, user, input.motivo ? `${input.motivo} (${term})` : term);
  return showUser(core, user);
}

export async function unban(core: Core, actor: Actor, targetId: string): Promise<Usuario> {
  const user = await actOnTarget(core, actor, targetId, (id, isOutranked) =>
    core.store.users.update(id, NO_BAN, isOutranked),
  );
  await announce(core, "unbanned", actor, user);
  return showUser(core, user);
}
