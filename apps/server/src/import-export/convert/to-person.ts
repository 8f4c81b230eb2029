import { ROLE_NAMES } from "@eco-it/auth/internal";
import { RowFault } from "../faults.ts";
import type { Account } from "../store-context.ts";
import { isMarkedDeleted, readBanStatus } from "./ban-status.ts";
import { type Cell, type Cells, columnFor } from "./columns.ts";
import { type DateOrderOf, readDate } from "./dates.ts";
import { readAddress, readIds, readPasswordHash } from "./identity.ts";
import type { Person } from "./person.ts";
import { isRecord, readBoolean, readChoice, readDigits, readInteger, readJson, readText } from "./values.ts";

const ROLE_WORDS = {
  user: ["usuario", "usuaria"],
  admin: ["administrator", "administrador", "administradora"],
  superadmin: ["superadministrator", "superadministrador", "superadministradora"],
};

/** better-auth keeps several with commas between. The highest counts. */
function readRole(cell: Cell | undefined): Account["rol"] | undefined {
  const parts = readText(cell)?.split(",") ?? [];
  const given = parts.map((value) => readChoice(cell && { name: cell.name, value }, ROLE_WORDS));
  return ROLE_NAMES.findLast((rol) => given.includes(rol));
}

/** A collection that this server has written to holds sign-outs, which must not be undone by a move. */
function readSignOuts(
  cells: Cells,
  values: Record<string, unknown>,
): Partial<Pick<Account, "tokenVersion" | "revokedTokens">> {
  const list = readJson(cells.revokedTokens) ?? [];
  if (!Array.isArray(list) || !list.every(isRecord)) throw new RowFault("revokedTokens is not a list of tokens");
  const part = (value: unknown): string => readText({ name: "revokedTokens", value }) ?? "";
  const version = readInteger(cells.tokenVersion);
  // Compass spreads a list over columns. Ending all of that user's tokens is the safe reading.
  if (values["revokedTokens[0].id"] ?? values["revokedTokens.0.id"]) return { tokenVersion: (version ?? 0) + 1 };
  const revokedTokens = list.map(({ id, exp }) => ({ id: part(id), exp: Number(part(exp)) || 0 }));
  return { tokenVersion: version, revokedTokens: revokedTokens.length > 0 ? revokedTokens : undefined };
}

/** Supabase's users write their own metadata, so only a name is taken from it, and nothing in it is a fault. */
function nameInMetadata({ metadata }: Cells, field: "nombre" | "apellido"): string | undefined {
  const values = readJson(metadata);
  const names = Object.entries(isRecord(values) ? values : {}).flatMap(([key, value]) => {
    const column = columnFor(key);
    const isName = typeof value === "string" && value.trim() !== "" && !/[\p{Cc}\p{Cs}\ufffd]/u.test(value);
    return column?.field === field && isName ? [{ rank: column.rank, name: value.trim() }] : [];
  });
  return names.sort((a, b) => a.rank - b.rank)[0]?.name;
}

/** The column holds a secret, a flag or a list of factors. */
function hasSecondFactor(cell: Cell | undefined): boolean {
  return cell !== undefined && !/^(null|"?(|false|f|0|no|\[\])"?)$/i.test(JSON.stringify(cell.value ?? null));
}

/** Reads one row of another system's file. Throws a `RowFault` for a bad one. */
export function toPerson(cells: Cells, values: Record<string, unknown>, orderOf: DateOrderOf, now: Date): Person {
  if (isMarkedDeleted(cells) || readDate(cells.deletedAt, orderOf)) return deletedPerson(cells);
  const { email, isVerified } = readAddress(cells);
  const { sourceId, id, importedId } = readIds(cells);
  const { status, banHasta } = readBanStatus(cells, readDate(cells.banHasta, orderOf), now);
  const { tokenVersion, revokedTokens } = readSignOuts(cells, values);
  return {
    sourceId,
    isUnverified: !isVerified,
    isAnonymous: readBoolean(cells.isAnonymous),
    hadSecondFactor: hasSecondFactor(cells.secondFactor),
    // No spread: keys that follow one are added the slow way, which took a third of an import's time.
    given: {
      id,
      importedId,
      status,
      banHasta,
      tokenVersion,
      revokedTokens,
      email,
      passwordHash: readPasswordHash(cells),
      passwordExpiresAt: readDate(cells.passwordExpiresAt, orderOf),
      googleId: readDigits(cells.googleId),
      githubId: readDigits(cells.githubId),
      appleId: readText(cells.appleId),
      nombre: readText(cells.nombre) ?? nameInMetadata(cells, "nombre"),
      apellido: readText(cells.apellido) ?? nameInMetadata(cells, "apellido"),
      telefono: readDigits(cells.telefono),
      edad: readInteger(cells.edad),
      rol: readRole(cells.rol),
      perfilCompleto: readBoolean(cells.perfilCompleto),
      authProvider: readChoice(cells.authProvider, { local: ["email", "password"], google: [] }),
      banReason: readText(cells.banReason),
      createdAt: readDate(cells.createdAt, orderOf),
    },
  };
}

/** Sources scramble what they delete, so nothing is checked. The id and the address only find the user in other files. */
function deletedPerson(cells: Cells): Person {
  try {
    return { isDeleted: true, sourceId: readIds(cells).sourceId, given: { email: readText(cells.email) } };
  } catch {
    return { isDeleted: true, given: {} };
  }
}
