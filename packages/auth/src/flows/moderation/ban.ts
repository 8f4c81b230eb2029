import { z } from "zod";
import { AuthError, invalidField } from "../../base/errors.ts";
import { fault } from "../../base/faults.ts";
import { blankable, inputObject, integerInput, textInput, timeInput } from "../../base/input.ts";
import { addMs, DAY_MS } from "../../base/time.ts";
import type { Actor } from "../../parts/users/actor.ts";
import { currentBan, NO_BAN, PERMANENT_BAN_END } from "../../parts/users/bans.ts";
import { type Revision, revise } from "../../parts/users/revise.ts";
import type { User } from "../../parts/users/user.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";
import { withdrawInvitationsFrom } from "../teams/open-invitations.ts";
import { actOnTarget, targetInputs } from "./target.ts";

const DEFAULT_DAYS = 7;

export const unbanInput = inputObject({
  ...targetInputs,
  expectedBanHasta: timeInput(fault("BAD_FORMAT", "notABanSeen"))
    .nullable()
    .optional()
    .describe("The banHasta that you saw, or null for no ban. If the user now has another, nothing is changed"),
});
type UnbanInput = z.output<typeof unbanInput>;

export const banInput = inputObject({
  ...unbanInput.shape,
  motivo: blankable(textInput("motivo", 500, { multiline: true })),
  dias: integerInput("dias", 1, 3650).optional(),
  hasta: timeInput(fault("BAD_FORMAT", "notATime")).optional(),
  permanente: z.boolean({ error: fault("WRONG_TYPE", "notPermanentOrNot") }).optional(),
}).refine(({ dias, hasta, permanente }) => [dias, hasta, permanente].filter(Boolean).length <= 1, {
  path: ["dias"],
  error: fault("NOT_ALLOWED", "severalTerms"),
});
type BanInput = z.output<typeof banInput>;

function endOfBan({ dias = DEFAULT_DAYS, hasta, permanente }: BanInput, now: Date): Date {
  if (permanente) return PERMANENT_BAN_END;
  if (!hasta) return addMs(now, dias * DAY_MS);
  const end = new Date(hasta);
  if (end <= now) throw invalidField("hasta", "OUT_OF_RANGE", ({ input }) => input.notInTheFuture);
  return end < PERMANENT_BAN_END ? end : PERMANENT_BAN_END;
}

function writeBan(core: Core, actor: Actor, { id, expectedBanHasta }: UnbanInput, change: Revision): Promise<User> {
  const { users } = core.store;
  return actOnTarget(core, actor, id, (targetId, isOutranked) => {
    if (expectedBanHasta === undefined) return users.update(targetId, change, isOutranked);
    const expected = expectedBanHasta && new Date(expectedBanHasta).toISOString();
    return revise(users, targetId, (account) => {
      if (!isOutranked.rolIn.includes(account.rol)) return null;
      if ((currentBan(account, core.now())?.banHasta ?? null) !== expected) throw new AuthError("BAN_CHANGED");
      return change;
    });
  });
}

export async function ban(core: Core, actor: Actor, input: BanInput): Promise<Usuario> {
  const now = core.now();
  const change = { status: "banned", banHasta: endOfBan(input, now), banReason: input.motivo ?? null } as const;
  const user = await writeBan(core, actor, input, change);
  const until = change.banHasta === PERMANENT_BAN_END ? null : change.banHasta.toISOString();
  await announce(core, "user.banned", actor, user, { reason: change.banReason, until }).finally(() =>
    withdrawInvitationsFrom(core, user.id),
  );
  return showUser(core, user);
}

export async function unban(core: Core, actor: Actor, input: UnbanInput): Promise<Usuario> {
  const user = await writeBan(core, actor, input, NO_BAN);
  await announce(core, "user.unbanned", actor, user);
  return showUser(core, user);
}
