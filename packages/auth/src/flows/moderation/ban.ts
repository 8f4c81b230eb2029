import { z } from "zod";
import { invalidField } from "../../base/errors.ts";
import { blankable, inputObject, integerField, textField, timeField } from "../../base/input.ts";
import { addMs, DAY_MS } from "../../base/time.ts";
import { recordAudit } from "../../parts/audit/record.ts";
import type { Actor } from "../../parts/users/actor.ts";
import { NO_BAN, PERMANENT_BAN_END } from "../../parts/users/bans.ts";
import { toUsuario, type Usuario } from "../../parts/users/usuario.ts";
import type { Core } from "../core.ts";
import { actOnTarget, targetFields } from "./target.ts";

const DEFAULT_DAYS = 7;

export const banInput = inputObject({
  ...targetFields,
  motivo: blankable(textField("el motivo", 500, { multiline: true })),
  dias: integerField("los días", 1, 3650).optional(),
  hasta: timeField("Escribe hasta en ISO 8601 con zona horaria, como 2030-01-31T12:00:00Z").optional(),
  permanente: z.boolean({ error: "Envía permanente como true o false" }).optional(),
}).refine(({ dias, hasta, permanente }) => [dias, hasta, permanente].filter(Boolean).length <= 1, {
  path: ["dias"],
  error: "Envía solo uno de dias, hasta y permanente",
});
type BanInput = z.output<typeof banInput>;

function endOfBan({ dias = DEFAULT_DAYS, hasta, permanente }: BanInput, now: Date): Date {
  if (permanente) return PERMANENT_BAN_END;
  if (!hasta) return addMs(now, dias * DAY_MS);
  const end = new Date(hasta);
  if (end <= now) throw invalidField("hasta", "Elige en hasta una fecha futura");
  return end < PERMANENT_BAN_END ? end : PERMANENT_BAN_END;
}

export async function ban(core: Core, actor: Actor, input: BanInput): Promise<Usuario> {
  const now = core.now();
  const change = { status: "banned", banHasta: endOfBan(input, now), banReason: input.motivo ?? null } as const;
  const user = await actOnTarget(core, actor, input.id, (id, isOutranked) =>
    core.store.users.update(id, change, isOutranked),
  );
  const term = change.banHasta === PERMANENT_BAN_END ? "permanente" : `hasta ${change.banHasta.toISOString()}`;
  await recordAudit(core, "ban", actor, user, input.motivo ? `${input.motivo} (${term})` : term);
  return toUsuario(user, now);
}

export async function unban(core: Core, actor: Actor, targetId: string): Promise<Usuario> {
  const user = await actOnTarget(core, actor, targetId, (id, isOutranked) =>
    core.store.users.update(id, NO_BAN, isOutranked),
  );
  await recordAudit(core, "unban", actor, user);
  return toUsuario(user, core.now());
}
