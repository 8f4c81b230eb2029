import { newId } from "../../base/ids.ts";
import { describeError } from "../../base/logger.ts";
import type { Core } from "../../flows/core.ts";
import type { AuditType } from "./audit-store.ts";

const ACTIONS: Record<AuditType, string> = {
  login: "Inicio de sesión",
  login_failed: "Inicio de sesión fallido",
  register: "Cuenta creada",
  password: "Contraseña cambiada",
  logout: "Sesión cerrada",
  ban: "Usuario baneado",
  unban: "Baneo levantado",
  role_change: "Rol cambiado",
  delete: "Cuenta eliminada",
  import: "Usuarios importados",
  link: "Cuenta vinculada",
};

interface Author {
  id: string | null;
  email: string | null;
  ip: string | null;
}

/**
 * Never rejects. The change it tells of is already made, and an error would tell the caller otherwise,
 * so an entry that the store will not take goes to the log instead.
 */
export async function recordAudit(
  core: Core,
  type: AuditType,
  author: Author,
  target: { id: string; email: string } | null,
  note?: string,
): Promise<void> {
  const createdAt = core.now();
  const entry = {
    id: newId(createdAt),
    type,
    action: ACTIONS[type],
    // The target's email is kept, since the account may be gone by the time someone reads this.
    details: [target?.email, note].filter(Boolean).join(": "),
    user: author.email,
    actorId: author.id,
    targetId: target?.id ?? null,
    ip: author.ip,
    createdAt,
  };
  await core.store.audit.append(entry).catch((error: unknown) => {
    core.logger.error({ entry, cause: describeError(error) }, "An audit entry could not be stored");
  });
}
