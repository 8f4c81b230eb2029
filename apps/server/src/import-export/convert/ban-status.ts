import { RowFault } from "../faults.ts";
import type { Account } from "../store-context.ts";
import { type Cells, type Field, ignoreAdvice } from "./columns.ts";
import { readBoolean, readChoice } from "./values.ts";

export const BAN_FIELDS: Field[] = ["status", "isBanned", "isDisabled", "isEnabled", "banHasta"];

const STATUS_WORDS = {
  active: ["activo", "activa"],
  inactive: ["inactivo", "inactiva"],
  banned: ["baneado", "baneada", "blocked", "bloqueado", "bloqueada", "suspended", "suspendido", "suspendida"],
  deleted: ["eliminado", "eliminada", "borrado", "borrada"],
};

export function isMarkedDeleted(cells: Cells): boolean {
  return readChoice(cells.status, STATUS_WORDS) === "deleted" || Boolean(readBoolean(cells.isDeleted));
}

function isSwitchedOff({ isDisabled, isEnabled }: Cells): boolean {
  const enabled = readBoolean(isEnabled);
  // Some sheets mark only the active, and others only those who are not.
  if (isEnabled && enabled === undefined) {
    throw new RowFault(
      `${isEnabled.name} is blank, which could mean yes or no. Fill it in, or ${ignoreAdvice(isEnabled.name)}`,
    );
  }
  return enabled === false || Boolean(readBoolean(isDisabled));
}

/** Whether a row's user is banned, from all the columns that can say so. An account that is switched off is banned for good. */
export function readBanStatus(
  cells: Cells,
  banHasta: Date | undefined,
  now: Date,
): Partial<Pick<Account, "status" | "banHasta">> {
  if (isSwitchedOff(cells)) return { status: "banned" };
  const status = readChoice(cells.status, STATUS_WORDS);
  const isBanned = readBoolean(cells.isBanned);
  if (isBanned || status === "banned") return { status: "banned", banHasta };
  const denial = status ? cells.status : isBanned === false && cells.isBanned;
  if (!denial) return { status: banHasta && "banned", banHasta };
  if (banHasta && banHasta > now) {
    throw new RowFault(
      `${denial.name} and ${cells.banHasta?.name} disagree: one says not banned, and the other has a ban that has not ended`,
    );
  }
  return { status: status === "inactive" ? status : "active", banHasta };
}
