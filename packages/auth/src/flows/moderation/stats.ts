import { z } from "zod";
import { addMs, DAY_MS } from "../../base/time.ts";
import type { Core } from "../core.ts";

const CHART_DAYS = 30;

export const stats = z.object({
  totalUsuarios: z.number(),
  nuevosHoy: z.number(),
  baneados: z.number(),
  admins: z.number().describe("Admins and superadmins"),
  registrosPorDia: z
    .array(z.object({ fecha: z.string().meta({ format: "date" }), total: z.number() }))
    .describe(`The last ${CHART_DAYS} days in UTC, ending with today`),
});

export async function readStats(core: Core): Promise<z.infer<typeof stats>> {
  const { users } = core.store;
  const now = core.now();
  const today = addMs(now, -(now.getTime() % DAY_MS));
  const days = Array.from({ length: CHART_DAYS }, (_, index) => addMs(today, (index + 1 - CHART_DAYS) * DAY_MS));
  const [totalUsuarios, baneados, admins, superadmins, registrosPorDia] = await Promise.all([
    users.count({ now }),
    users.count({ now, status: "banned" }),
    users.count({ now, rol: "admin" }),
    users.count({ now, rol: "superadmin" }),
    Promise.all(
      days.map(async (day) => ({
        fecha: day.toISOString().slice(0, 10),
        total: await users.countCreated(day, addMs(day, DAY_MS)),
      })),
    ),
  ]);
  const nuevosHoy = registrosPorDia.at(-1)?.total ?? 0;
  return { totalUsuarios, nuevosHoy, baneados, admins: admins + superadmins, registrosPorDia };
}
