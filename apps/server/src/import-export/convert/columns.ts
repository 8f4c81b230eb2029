import { searchKey } from "@eco-it/auth/internal";
import { quoted, RowFault } from "../faults.ts";

/** The names that each field goes by, without case, accents or punctuation. An earlier name wins over a later one. */
const COLUMN_NAMES = {
  id: ["id", "userid", "uid"],
  importedId: ["importedid"],
  altId: ["altid"],
  email: [
    "email",
    "primaryemailaddress",
    "emailaddress",
    "correo",
    "correoelectronico",
    "direcciondecorreoelectronico",
    "direcciondecorreo",
    "mail",
  ],
  nombre: ["nombre", "nombres", "firstname", "givenname", "name", "fullname", "nombrecompleto", "displayname"],
  apellido: ["apellido", "apellidos", "lastname", "familyname", "surname"],
  telefono: ["telefono", "phone", "phonenumber", "primaryphonenumber", "telephone", "celular", "movil", "mobile"],
  edad: ["edad", "age"],
  password: [
    "passwordhash",
    "encryptedpassword",
    "passworddigest",
    "hashedpassword",
    "password",
    "contrasena",
    "clave",
  ],
  passwordExpiresAt: ["passwordexpiresat"],
  hasher: ["passwordhasher"],
  rol: ["rol", "role"],
  status: ["status", "estado", "accountstatus", "userstatus", "estadodelacuenta", "estadodecuenta", "estatus"],
  isBanned: [
    "banned",
    "isbanned",
    "blocked",
    "isblocked",
    "suspended",
    "issuspended",
    "baneado",
    "bloqueado",
    "suspendido",
  ],
  isDisabled: ["disabled", "isdisabled", "deactivated", "deshabilitado", "inhabilitado", "desactivado"],
  isEnabled: ["active", "isactive", "enabled", "isenabled", "accountenabled", "activo", "activa", "habilitado"],
  banHasta: [
    "banhasta",
    "banneduntil",
    "banuntil",
    "banexpires",
    "baneadohasta",
    "suspendeduntil",
    "blockeduntil",
    "suspendidohasta",
    "bloqueadohasta",
  ],
  banReason: ["banreason", "motivo", "motivodelbaneo"],
  createdAt: ["createdat", "created", "creationdate", "creado", "fechadecreacion", "fechaderegistro", "fechadealta"],
  perfilCompleto: ["perfilcompleto", "profilecomplete"],
  authProvider: ["authprovider"],
  googleId: ["googleid"],
  // Not "Apple ID", which in a spreadsheet is an address.
  githubId: ["githubcom"],
  appleId: ["applecom"],
  tokenVersion: ["tokenversion"],
  revokedTokens: ["revokedtokens"],
  isVerified: ["emailverified", "verified", "correoverificado", "verificado"],
  verifiedAt: ["emailconfirmedat"],
  verifiedEmails: ["verifiedemailaddresses"],
  isDeleted: ["deleted", "isdeleted", "eliminado"],
  deletedAt: ["deletedat"],
  isAnonymous: ["isanonymous", "anonymous"],
  secondFactor: ["totpsecret", "totpenabled", "twofactorenabled", "mfaenabled", "multifactor", "mfafactors", "mfainfo"],
  identifiers: ["identifiers"],
  metadata: ["rawusermetadata"],
};

export type Field = keyof typeof COLUMN_NAMES;

interface Column {
  field: Field;
  key: string;
  rank: number;
}

const COLUMNS = new Map(
  Object.entries(COLUMN_NAMES).flatMap(([field, keys]) =>
    keys.map((key, rank): [string, Column] => [key, { field: field as Field, key, rank }]),
  ),
);

/** Any of these marks a table of Supabase's, whose `role` is a role of its database. */
const SUPABASE_KEYS = new Set(["encryptedpassword", "emailconfirmedat", "rawusermetadata"]);
const SUPABASE_ROLES: unknown[] = ["authenticated", "anon"];

export function normalizeWord(text: string): string {
  return searchKey(text).replace(/[^\p{L}\p{N}]/gu, "");
}

export function columnFor(name: string): Column | undefined {
  return COLUMNS.get(normalizeWord(name));
}

const LINK_COLUMNS = new Map(Object.entries({ google: "googleId", github: "github.com", apple: "apple.com" }));

/** Undefined for a provider whose links do not import. */
export function linkColumn(provider: string): string | undefined {
  return LINK_COLUMNS.get(provider);
}

/** A row of a source that has a shape of its own, put into our columns. */
export interface NormalizedRow {
  values: Record<string, unknown>;
  isPart?: true;
  otherLinks?: number;
  isFromFirebase?: true;
}

/** A field's value, with the name that the file gave it. */
export interface Cell {
  name: string;
  value: unknown;
  /** Our own export wrote the value, so the repairs and refusals for other tools' damage do not apply. */
  isVerbatim?: boolean;
}

export type Cells = Partial<Record<Field, Cell>>;

/** Where two columns give one of these fields, neither may silently win. */
const DECIDES_ACCESS = new Set<Field>([
  "rol",
  "status",
  "isBanned",
  "isDisabled",
  "isEnabled",
  "banHasta",
  "isVerified",
  "isDeleted",
]);

function refuseConflict(field: Field, one: Cell, other: Cell): void {
  if (!DECIDES_ACCESS.has(field) || one.value === null || other.value === null || one.value === other.value) return;
  throw new RowFault(`${one.name} and ${other.name} disagree. Keep one of the two columns`);
}

const BAN_WORD =
  /^(ban(s|ned)?|block(ed)?|suspen[ds]\w*|disabled?|deactivated|inactive|lock(ed)?|lockout|frozen|baja|bane[ao]\w*|bloque\w+|inactiv[oa]s?|desactivad\w+|(in|des)habilitad\w+|vetad\w+|expulsad\w+|sanci\w+)$/;
const STATE_WORD = /^(active|enabled|activ[oa]s?|habilitad[oa]s?|status|estado|access|acceso|revoked)$/;
/** What gives away a column with a plain name, such as `state`. */
const BAN_VALUE = /^(banned|blocked|suspended|(banead|bloquead|suspendid)[oa])$/i;
const FILLER_WORD = /^(is|has|flag|es|esta|account|user|login|member|cuenta|usuario|de|del|la)$/;

function suggestsBan(name: string): boolean {
  const words = searchKey(name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/\p{L}+/gu) ?? [];
  const [only = "", ...others] = words.filter((word) => !FILLER_WORD.test(word));
  return words.some((word) => BAN_WORD.test(word)) || (others.length === 0 && STATE_WORD.test(only));
}

export function ignoreAdvice(name: string): string {
  return `pass --ignore-column ${quoted(name)}`;
}

/** Sorts a row's values into fields, and remembers the columns that it left out. */
export class ColumnMapper {
  readonly #columns = new Map<string, Column | undefined>();
  readonly #used = new Set<string>();
  readonly #ignored: Set<string>;
  readonly #namedLikeBans = new Set<string>();
  /** The fields that some row has had a column for. */
  readonly seen = new Set<Field>();

  constructor(ignored: string[] = []) {
    this.#ignored = new Set(ignored.map(normalizeWord));
  }

  #columnFor(name: string): Column | undefined {
    if (!this.#columns.has(name)) {
      const isIgnored = this.#ignored.has(normalizeWord(name));
      this.#columns.set(name, isIgnored ? undefined : columnFor(name));
      if (!isIgnored && !columnFor(name) && suggestsBan(name)) this.#namedLikeBans.add(name);
    }
    return this.#columns.get(name);
  }

  #mayHoldBans(name: string, value: unknown): boolean {
    if (this.#namedLikeBans.has(name)) return true;
    return typeof value === "string" && BAN_VALUE.test(value) && !this.#ignored.has(normalizeWord(name));
  }

  get unused(): string[] {
    return [...this.#columns.keys()].filter((name) => !this.#used.has(name));
  }

  map(values: Record<string, unknown>, isVerbatim = false): Cells {
    const cells: Partial<Record<Field, Cell & { column: Column }>> = {};
    let isSupabase = false;
    for (const name of Object.keys(values)) {
      const value = values[name];
      const column = this.#columnFor(name);
      if (value !== null && !column && this.#mayHoldBans(name, value)) {
        throw new Error(
          `its column ${quoted(name)} may hold bans. Rename it to banned (yes or no) or banned_until (a date), or ${ignoreAdvice(name)}`,
        );
      }
      if (!column) continue;
      isSupabase ||= SUPABASE_KEYS.has(column.key);
      const rival = cells[column.field];
      if (rival) refuseConflict(column.field, rival, { name, value });
      const wins = !rival || rival.value === null || (column.rank < rival.column.rank && value !== null);
      if (wins) cells[column.field] = { name, value, column, isVerbatim };
    }
    if (cells.rol?.column.key === "role" && (isSupabase || SUPABASE_ROLES.includes(cells.rol.value))) delete cells.rol;
    for (const { name, column } of Object.values(cells)) {
      this.seen.add(column.field);
      // A second factor is counted, and left behind.
      if (column.field !== "secondFactor") this.#used.add(name);
    }
    return cells;
  }
}
